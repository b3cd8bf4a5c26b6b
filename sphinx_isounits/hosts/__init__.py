"""Thin adapters between the engine and each documentation tool."""
