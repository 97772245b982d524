"""The routes, one module for each subject. Each has a `router`, which `app.py` lists."""
