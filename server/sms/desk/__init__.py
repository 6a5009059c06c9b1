"""The SMS pages of the desk."""
