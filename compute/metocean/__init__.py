"""Statistics of wind, waves, currents and water levels. Arrays in, arrays out."""
