"""The forms of the services, by subject."""
