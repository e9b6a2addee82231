"""The report and the statements: web pages that stand alone."""
