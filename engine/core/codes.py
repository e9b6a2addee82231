"""The findings that the foundation's calculations can make."""

from .findings import Code

OUTSIDE_DATES = Code("outside-dates", "error", "A rule was asked for on a date on which it does not hold.")
