"""What the agencies hold, promise and deliver, and what is still missing."""
