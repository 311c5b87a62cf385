"""windIO turbine files, versions 1 and 2. Version 2 renamed the keys and went from radians to degrees."""
