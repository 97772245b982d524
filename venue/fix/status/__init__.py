"""The trading status of instruments and of the venue."""
