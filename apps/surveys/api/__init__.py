"""Surveys in the REST API."""
