"""The browser console and the public page: their files in `static/`, and the routes that only they use."""
