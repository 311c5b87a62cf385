"""Conformity statements, certificates and the gates before them."""
