"""Reviews and corrections of trades."""
