"""Reads an ST-Bridge model (.stb, versions 2.0 and 1.3): a subject for each RC girder, beam, column and wall."""

from collections.abc import Sequence
from pathlib import PurePath

from ....checks.project import Case, Project
from ....ontology.text import Language, Text
from ..limits import refusal
from ..sheets import Sheet
from .cases import CaseReader
from .elements import parse
from .members import Described, describe_members
from .model import Model
from .warnings import member_warnings, unchecked

__all__ = ["forces_template", "read_model"]

_NO_FORCES = Text(
    "モデルに応力はないため、構造規定の判定と許容応力だけを示します。応力の表（--forces）を添えると耐力も判定します。",
    "A model holds no forces, so only detailing is judged, with capacities. A table of forces (--forces) completes it.",
)


def read_model(name: str, text: str, table: tuple[str, Sequence[Sheet]] | None = None) -> Project:
    """`table` is the name and the sheets of a table of member forces."""
    model, members = _members(name, text)
    warnings = [unchecked(model)] if model.unchecked else []
    lost: list[Case] = []
    if table:
        from .forces import add_forces

        warnings += add_forces(members, *table, lost)
    else:
        warnings.append(_NO_FORCES)
    cases = [*map(CaseReader().case, members), *lost]
    return Project(
        model.common["project_name"] or PurePath(name).stem, (), cases, (*warnings, *member_warnings(members))
    )


def forces_template(name: str, text: str, file_format: str, language: Language) -> bytes:
    from .template import write_forces_template

    return write_forces_template(_members(name, text)[1], file_format, language)


def _members(name: str, text: str) -> tuple[Model, list[Described]]:
    model = Model(name, parse(name, text))
    if not model.members:
        others = unchecked(model) if model.unchecked else Text("", "")
        raise refusal(
            name, f"RC の梁・柱・壁がありません。{others.ja}", f"has no RC beams, columns or walls. {others.en}".strip()
        )
    return model, describe_members(model)
