"""Uploaded PDFs: their pages as images, their text, overlays and stamps."""
