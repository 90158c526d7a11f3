"""A study's rows through the numpy back end: columns in, and values and findings out.

An evaluation that meets a fault is handed to the ordinary evaluator, so errors and their messages have one source.
"""
