"""The transitions of design review, by subject."""
