"""Headcounts and the relief that they call for."""
