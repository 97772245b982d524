"""`GET /api/stream`: what happens in the market, pushed as server-sent events."""
