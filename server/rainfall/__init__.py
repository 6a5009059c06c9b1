"""Rain gauges: indices, standards and status."""
