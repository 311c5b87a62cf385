"""The REST resources, by subject."""
