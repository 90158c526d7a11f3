"""The core as Python: for the evaluator, which keeps a trace, and for `function`, which is fast."""
