"""One host-neutral table model, and the directives that fill it."""
