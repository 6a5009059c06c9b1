"""River and crack gauges, observers' signs, and flood forecasts."""
