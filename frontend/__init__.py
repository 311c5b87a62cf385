"""The frame of every page, API route and PDF. It knows no app."""
