"""A method as JavaScript, C or Python that people can read: one printer of the core, and a dialect for each."""
