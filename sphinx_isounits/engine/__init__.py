"""The stages put together for one project. Nothing here or below imports a host."""
