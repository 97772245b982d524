"""What several subjects share: the versions' differences, and parties and other common fields."""
