"""One file for each order type: what it may ask for, and what becomes of it around the matcher's plan."""
