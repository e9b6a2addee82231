# The figures of these results that were wrong: command, table, why.
