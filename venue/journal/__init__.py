"""What the venue keeps durably: one hash-chained record for each turn of the loop."""
