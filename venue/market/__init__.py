"""The market as a pure state machine: commands and the time go in, events come out.

`subjects` lists its parts and builds a `Market`. Each folder is one subject, and imports only those below it
in the order that pyproject.toml gives.
"""
