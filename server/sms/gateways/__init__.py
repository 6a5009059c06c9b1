"""One adapter for each way of sending SMS."""
