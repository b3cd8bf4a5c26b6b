"""No fix adds a cell to docutils' csv-table, or joins two."""

from textwrap import indent

import pytest

from ..prose.support import fixed


def table(format, options, row):
    if format == "md":
        return f"```{{csv-table}} Parts\n{options}\n{row}\n```\n"
    return ".. csv-table:: Parts\n" + indent(f"{options}\n{row}\n", "   ")


@pytest.mark.parametrize("format", ["md", "rst"])
@pytest.mark.parametrize(
    ("options", "row", "mended"),
    [
        ("", "bolt,5mm", "bolt,5 mm"),
        ("", "1,500,300 mm", "1,500,300 mm"),
        (":delim: space\n", "bolt 5mm", "bolt 5mm"),
        (":delim: ;\n", "bolt;5mm", "bolt;5 mm"),
    ],
)
def test_cells_stay_as_many(format, options, row, mended):
    assert fixed(table(format, options, row), format=format) == table(format, options, mended)
