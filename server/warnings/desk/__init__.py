"""The chain at the desk."""
