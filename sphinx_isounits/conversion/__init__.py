"""Values to values: exact conversion and its rounding."""
