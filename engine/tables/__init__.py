"""How an input table is declared, and how it is held once it is read."""
