"""Bounds on a calculation."""

from ..basics.limits import Limit

DEPTH = Limit(30, "the depth of brackets, signs and powers in a calculation")
MAGNITUDE = Limit(999, "the power of ten, up or down, of each step of a calculation")
UNIT_ROOT = Limit(12, "the degree of a root of a unit")
UNCERTAIN_INPUTS = Limit(200, "the values with an uncertainty or tolerance behind one result")
LINES = Limit(20_000, "the lines of a calculation")
