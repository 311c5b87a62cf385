"""Towers, platforms, rotors, soil, load cases and stresses."""
