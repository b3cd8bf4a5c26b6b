"""Set siunitx's commands. Most builds have none, so ``formulas`` imports this only when it meets one."""
