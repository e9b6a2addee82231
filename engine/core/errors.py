"""The failures that are not findings about an input."""


class UsageError(ValueError):
    """An option or argument cannot be used, whatever the input holds."""
