"""From YAML nodes to the typed tree as written."""
