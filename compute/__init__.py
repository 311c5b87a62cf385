"""Readers, physics, rulebooks and checks. No Django, database or network: usable from a notebook."""
