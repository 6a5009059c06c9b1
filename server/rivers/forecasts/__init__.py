"""Crest and categorical forecasts from tables that BPBD imports."""
