"""The numpy back end: one block of evaluations at a time, with each value an array.

It settles values, failed checks and refusals itself. An evaluation that meets anything else is handed to the
ordinary evaluator, so there is one source for errors and their messages.
"""
