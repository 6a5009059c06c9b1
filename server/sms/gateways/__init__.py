"""One adapter for each way of sending and receiving SMS."""
