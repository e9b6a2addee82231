"""Reads sheets that are given as text, as a command would, but with none of its checks."""

import pytest

from nyrules.engine.core.findings import Findings, Refused
from nyrules.engine.jobs import registry
from nyrules.engine.reading.doubts import doubt_tables
from nyrules.engine.reading.maps.file import read_map
from nyrules.engine.reading.reader import cross_check, read_table
from nyrules.engine.reading.recognise import recognise
from nyrules.engine.tables.grid import Grid, Source, columns_of


class Sheets:
    """In a sheet's text, `|` parts the rows and `,` the cells."""

    def __init__(self, command, sheets, map_file):
        command, self.all, self.tables = registry.load(command), Findings(), {}
        grids = [Grid("in.xlsx", n, columns_of(row.split(",") for row in t.split("|"))) for n, t in sheets.items()]
        try:
            sheet_map = map_file and read_map(map_file, command)
        except Refused as refusal:
            self.all.extend(refusal.findings)
            return
        sources = [Source("in.xlsx", "", grids, named=False)]
        self.recognised = recognise(sources, command.tables, command.name, self.all, command.others, sheet_map)
        found = self.recognised.found
        tables = {t: read_table(t, [f for f in found if f.headings.table is t], self.all) for t in command.tables}
        cross_check(tables)
        doubt_tables(tables)
        self.tables = {table.table_name: data for table, data in tables.items()}

    @property
    def grave(self):
        return [f"{one.code} {one.place.cell}".strip() for one in self.all if one.severity != "note"]

    @property
    def said(self):
        return " ".join(one.message for one in self.all)

    def rows(self, table, columns):
        """Each row as text, with its filled values parted by spaces."""
        data = self.tables[table]
        wanted = [data.table.table_columns[name] for name in columns.split()]
        values = ([data.stored(column, at) for column in wanted] for at in range(len(data)))
        return [" ".join(str(value) for value in row if value is not None) for row in values]

    def cell(self, table, column, position):
        data = self.tables[table]
        return data.place(data.table.table_columns[column], position).cell


@pytest.fixture
def read(tmp_path):
    def reading(command, sheets, map_text=None):
        if map_text:
            (tmp_path / "map.yaml").write_text(map_text, encoding="utf-8")
        return Sheets(command, sheets, map_text and tmp_path / "map.yaml")

    return reading
