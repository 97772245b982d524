"""The market's objects as JSON, with only what each caller may see. Routes of several subjects share them."""
