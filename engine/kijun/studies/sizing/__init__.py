"""Varying a design: `sweep` shows what an input does, and `solve` finds the least value that will do."""
