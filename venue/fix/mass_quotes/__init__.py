"""MassQuote, its acknowledgement, and QuoteCancel for the quotes in the book (B22)."""
