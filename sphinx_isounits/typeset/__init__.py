"""Values to styled text, and styled text to plain text, HTML and TeX."""
