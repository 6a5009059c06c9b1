"""What all printed sheets share."""
