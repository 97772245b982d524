"""What only a test venue stores and does."""
