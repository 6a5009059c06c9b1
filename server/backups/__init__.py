"""Backing up and restoring, while the server runs."""
