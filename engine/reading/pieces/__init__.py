"""Cuts a sheet that holds several tables into pieces, each of which is then recognised like a sheet."""
