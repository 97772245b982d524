"""Each module here declares reports with `@report`. `export.py` lists them."""
