"""The forms of design review, by subject."""
