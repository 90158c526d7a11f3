"""From the checked tree to the core, which is all that a back end sees."""
