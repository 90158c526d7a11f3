"""The engine's version, which records and reports state."""

VERSION = "0.1.0"
