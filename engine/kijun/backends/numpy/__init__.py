"""The core on numpy's arrays, for a block of evaluations at a time.

It gives values, absences and refusals. Any other stop it only marks as a fault, and leaves the words to the evaluator.
"""
