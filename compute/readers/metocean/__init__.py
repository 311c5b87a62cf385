"""Metocean formats: records against calendar time, spectra and scatter diagrams."""
