"""The trading day, which drives the other subjects from midnight to midnight."""
