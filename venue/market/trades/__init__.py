"""Booking a trade, whether the book, a broker or an RFQ made it."""
