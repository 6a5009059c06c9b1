"""Telling people of danger."""
