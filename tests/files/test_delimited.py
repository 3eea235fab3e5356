"""Text that is merely split gives the rows that the csv module would."""

import csv
import io
from pathlib import Path
from types import SimpleNamespace

from hypothesis import given
from hypothesis import strategies as st

from settlespec.files import delimited, streaming

CELLS = st.sampled_from(["", "a", "1.5", "a", "1.5", "", " b", "c\x1f", "\xa0d", '"e,\nf"'])


@given(st.lists(st.lists(CELLS, max_size=3), max_size=8), st.sampled_from(",\t"), st.integers(1, 20))
def test_rows_and_their_lines_are_the_csv_modules(grid, separator, size):
    text = "\n".join(map(separator.join, grid))
    reader = csv.reader(io.StringIO(text), delimiter=separator)
    parsed = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    pieces = (text[start : start + size] for start in range(0, len(text), size))
    source = SimpleNamespace(blocks=lambda: streaming.blocks(pieces, Path()))
    assert list(delimited.rows(source, separator)) == [row for row in parsed if any(row[1])]
