"""A list as an editable grid. Every column is text, so a paste from Excel is never dropped for its spelling."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

import streamlit as st

from ....checks.inputs.fields import Spec
from ..session import language
from .guidance import heading
from .shapes import as_cell

Member = Mapping[str, Any]
_MOST_ROWS_IN_VIEW = 14
_ROW_HEIGHT = 30


@dataclass
class Grid:
    """Streamlit reports all edits since a grid appeared, so the members that it started with are kept."""

    first: Sequence[Member]
    columns: Sequence[str]
    key: str = field(default_factory=lambda: f"grid-{uuid4().hex}")
    row_numbers: Sequence[int] = ()  # of the members, which leave out blank rows

    def edited(self, edits: Mapping[str, Any]) -> list[Member]:
        changed = {int(row): cells for row, cells in edits["edited_rows"].items()}
        rows = [
            (_with_cells(member, changed.get(row, {})), bool(self.first) and row not in changed)
            for row, member in enumerate(self.first or [{}])
            if row not in edits["deleted_rows"]
        ]
        rows += [(_with_cells({}, cells), False) for cells in edits["added_rows"]]
        kept = {number: member for number, (member, is_untouched) in enumerate(rows, 1) if member or is_untouched}
        self.row_numbers = list(kept)
        return list(kept.values())

    def row_number(self, index: int) -> int:
        return self.row_numbers[index] if index < len(self.row_numbers) else index + 1


def _with_cells(member: Member, cells: Mapping[str, Any]) -> Member:
    typed = {name: str(cell or "").strip() for name, cell in cells.items()}
    return {name: value for name, value in {**member, **typed}.items() if name not in typed or value}


def show_grid(
    key: str,
    members: Sequence[Member],
    specs: Mapping[str, Spec],
    helps: Mapping[str, str | None],
    on_change: Callable[[list[Member]], None],
) -> Grid:
    import pandas as pd

    grid: Grid | None = st.session_state.get(key)
    if not grid or grid.key not in st.session_state or grid.columns != list(specs):
        grid = st.session_state[key] = Grid(members, list(specs))
    # An empty grid has no cell to paste into.
    rows = [[as_cell(s, m.get(name), language()) or None for name, s in specs.items()] for m in grid.first or [{}]]
    st.data_editor(
        pd.DataFrame(rows, columns=list(specs), dtype="string"),
        key=grid.key,
        num_rows="dynamic",
        hide_index=True,
        placeholder="",
        row_height=_ROW_HEIGHT,
        height="auto" if len(rows) < 9 else _ROW_HEIGHT * (min(len(rows), _MOST_ROWS_IN_VIEW) + 2) + 8,
        column_config={name: st.column_config.TextColumn(heading(s), help=helps[name]) for name, s in specs.items()},
        on_change=lambda: on_change(grid.edited(st.session_state[grid.key])),
    )
    return grid
