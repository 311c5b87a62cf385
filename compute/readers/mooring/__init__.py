"""Mooring systems."""
