"""Bringing in what an office already has in files: whole, or not at all."""
