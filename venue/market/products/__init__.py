"""The catalogue of energy products, and their delivery periods."""
