"""The Flask application, one package for each feature."""
