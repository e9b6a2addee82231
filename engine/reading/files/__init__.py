"""Turns files of every supported format into grids of raw cells."""
