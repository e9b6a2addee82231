"""The studies that need a network case. Only `case.py` touches pypowsybl."""
