"""Home pages, search and the demo."""
