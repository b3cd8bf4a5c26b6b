"""What every layer needs: findings, limits, lazy patterns, and reading a user's file."""
