"""Article 14, paragraphs 2 and 3: a column under axial force and bending."""

from ....authoring import Outcomes, Placed, Provision, Rulebook, constant, merged, needs, report, require
from ....subjects._rc_member import ColumnForces
from ....subjects.rc_column import RcColumn
from .._bending import (
    AXIAL_FORCE_TOO_GREAT,
    WITHOUT_AXIAL_FORCE,
    gross_properties,
)
from .._terms import Term, each_term, term_of
from .section import ColumnSection

rules = Rulebook("rc-2009", RcColumn)


def forces_of(column: RcColumn, term: Term) -> ColumnForces:
    return column.long_term if term == "long" else column.short_term


@rules.check("art8/p2/i1", advisory=True)
def gross_column_section(column: RcColumn, item: Provision) -> Outcomes:
    area, second = column.width * column.depth, column.width * column.depth**3 / 12
    return gross_properties(area, second, item)


@rules.check("art14", each=each_term, advisory=True)
def capacities(placed: Placed[RcColumn], item: Provision) -> Outcomes:
    section = ColumnSection(placed.part, term_of(placed))
    yield report(section.most_compression, about=("許容圧縮力", "Allowable axial compression"))
    yield report(section.most_tension, about=("許容引張力", "Allowable axial tension"))
    unloaded = section.allowable_moment(constant(0, "kN"))
    yield report(unloaded.moment, about=WITHOUT_AXIAL_FORCE, note=unloaded.note)


@rules.check("art14/p2", each=each_term)
def axial_and_bending(placed: Placed[RcColumn], item: Provision) -> Outcomes:
    column, term = placed.part, term_of(placed)
    section, forces = ColumnSection(column, term), forces_of(column, term)
    axial, demand = forces.axial, abs(forces.moment)
    is_carried = -axial <= section.most_tension if (axial < 0).holds else axial <= section.most_compression
    missing = merged(value.missing for value in (*section.inputs, axial))
    if is_carried.holds is False:
        if missing or not (demand > 0).holds:
            return require(is_carried, note=AXIAL_FORCE_TOO_GREAT)
        return require(demand <= section.allowable_moment(axial).moment, note=AXIAL_FORCE_TOO_GREAT, show=[is_carried])
    if missing:
        return needs(*merged((missing, demand.missing)), show=[section.most_compression, section.most_tension])
    found = section.allowable_moment(axial)
    return require(demand <= found.moment, note=found.note, show=[is_carried])


@rules.check("art14/p3", advisory=True)
def axial_stress(column: RcColumn, item: Provision) -> Outcomes:
    stress = (column.short_term.axial / (column.width * column.depth)).named("σ_N", "N/mm2", item)
    note = (
        "地震時に曲げが特に増えうる柱への推奨です。",
        "Advice for a column whose moment may rise sharply in an earthquake.",
    )
    return require(stress <= item.figure("share") * column.concrete.strength, note=note, where={"term": "short"})
