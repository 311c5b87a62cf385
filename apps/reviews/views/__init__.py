"""The pages of design review, by subject."""
