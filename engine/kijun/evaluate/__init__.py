"""From a compiled method and inputs to values, findings and the trace."""
