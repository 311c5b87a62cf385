"""The API of design review, by subject."""
