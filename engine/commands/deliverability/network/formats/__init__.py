"""Reads case files as text or data, and puts them in the form that pypowsybl models in full."""
