"""Runs a list of jobs unattended."""
