"""What an order or a deal must pass before it may trade, whichever way it arrives."""
