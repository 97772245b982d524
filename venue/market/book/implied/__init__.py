"""Matching in books that a spread ties together (X2-X4). `model.routes` says which books those are."""
