"""Proofs about rules, with z3: a program as logic, questions put to it, and answers replayed in the evaluator."""
