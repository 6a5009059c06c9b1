"""The four ways of setting a standard, as plain calculations. See docs/rain-standards.md."""
