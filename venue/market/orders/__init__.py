"""The life of an order once it is accepted: its state, its expiry and its cancellation."""
