"""Submissions, review records, comments and the compliance matrix."""
