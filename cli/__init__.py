"""The command line. It holds no arithmetic."""
