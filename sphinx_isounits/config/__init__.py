"""Settings: their one declaration, and reading them from files."""
