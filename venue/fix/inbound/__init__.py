"""What the venue does with each field that it receives, and the checks that follow from that."""
