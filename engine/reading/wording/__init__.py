"""What headings, titles and sheet names say: which table or column, in what unit, and on which clock."""
