"""Organisations, people, roles, who may see what, and notifications."""
