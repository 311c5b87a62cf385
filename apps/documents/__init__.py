"""Stored files, documents, revisions and the datasets read from them."""
