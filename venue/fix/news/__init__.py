"""News for participants."""
