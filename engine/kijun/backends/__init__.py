"""Each back end prints or runs the core, and knows nothing of how a rule was written."""
