"""The layout stage: turns a sheet as it is kept into its declared table, keeping each value's own cell."""
