"""What the market tells people: alerts for supervision, and news for participants."""
