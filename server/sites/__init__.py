"""Shelters and gauges: the places that records are about."""
