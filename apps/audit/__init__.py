"""Append-only events, and the bases of every stored record."""
