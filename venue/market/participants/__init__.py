"""Admitting participants, and their means of access."""
