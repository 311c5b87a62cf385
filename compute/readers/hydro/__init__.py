"""Readers of hydrodynamic coefficients and of hulls."""
