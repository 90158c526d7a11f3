"""Tools for those who maintain rule files: proofs, warnings, coverage, mutation and diff."""
