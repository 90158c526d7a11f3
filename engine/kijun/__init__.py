"""A rules engine for engineering design standards."""
