"""The registry of units and prefixes."""
