"""Each module here ends with a `SUBJECT`: its tables, and what fills them. `schema.py` lists them."""
