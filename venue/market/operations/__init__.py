"""What operators bring to the market: its configuration, and a record of their own actions."""
