"""Source files: what in them is prose, role or code, and checking and mending them without a build."""
