"""What every subject shares: numbers, records, events, the state and its timers. No trading rule is here."""
