"""Which contracts are listed, under what names, at what closing prices, and whether they are halted."""
