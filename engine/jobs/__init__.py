"""Whole jobs: a run and its output, batches, scenarios, comparisons, explanations and the catalogue of rules."""
