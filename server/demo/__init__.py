"""A demonstration with invented people and counts."""
