"""The agency that runs this installation."""
