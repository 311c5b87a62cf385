"""Readers of load series. Each decodes its files into a `Recording`, which makes the series."""
