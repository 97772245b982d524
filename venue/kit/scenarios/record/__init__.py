"""`venue scenario record`: from a FIX log to a scenario."""
