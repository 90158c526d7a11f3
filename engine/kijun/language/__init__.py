"""What the language is: the tree of a formula, a method as data, the functions, tolerance, units and errors."""
