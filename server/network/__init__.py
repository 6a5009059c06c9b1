"""Automatic gauges, and the health of the whole observing network."""
