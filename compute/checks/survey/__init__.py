"""A surveyor's readings against the design."""
