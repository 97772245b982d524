"""What all routes are built from, whoever calls: the context, request bodies, paging and errors."""
