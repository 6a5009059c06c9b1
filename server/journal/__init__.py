"""The append-only journal, the one way into it, and the sync API."""
