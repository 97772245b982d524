"""The test venue: open logons, any symbol and behaviours. A real venue builds none of it."""
