"""Turns a user's files into declared tables."""
