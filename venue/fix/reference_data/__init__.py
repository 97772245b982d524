"""The security list and security definitions."""
