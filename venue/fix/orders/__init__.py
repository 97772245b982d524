"""Order entry, mass actions and execution reports."""
