"""Calls, and the auctions that end them (A1-A5). What an order may do in a call is in `book.in_call`."""
