"""Quantities in unmarked text."""
