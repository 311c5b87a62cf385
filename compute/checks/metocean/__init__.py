"""Checks of a site's wind, waves, currents and water levels."""
