"""Voice trades and indications of interest."""
