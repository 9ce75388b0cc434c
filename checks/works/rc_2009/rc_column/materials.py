"""Articles 1 to 6 and 12: a column's materials."""

from ....authoring import Outcomes, Placed, Provision, Rulebook, report
from ....subjects.rc_column import RcColumn
from .._material_rules import add_concrete_rules, allowable_stresses, concrete_modulus, standard_bars
from .._materials import modular_ratio
from .._terms import each_term, term_of
from .detailing import main_bars

rules = Rulebook("rc-2009", RcColumn)
add_concrete_rules(rules)


@rules.check("art4")
def column_bars(column: RcColumn, item: Provision) -> Outcomes:
    for bars in main_bars(column):
        yield from standard_bars(bars, column.bar_grade, item)
    for hoops in (column.hoops, *([column.end_hoops] if column.end_hoops.is_given else [])):
        yield from standard_bars(hoops, column.hoop_grade, item)


@rules.check("art5", advisory=True)
def column_modulus(column: RcColumn, item: Provision) -> Outcomes:
    return report(concrete_modulus(column.concrete), about=("コンクリートのヤング係数", "Young's modulus of concrete"))


@rules.check("art6", each=each_term, advisory=True)
def column_stresses(placed: Placed[RcColumn], item: Provision) -> Outcomes:
    column = placed.part
    return allowable_stresses(column.concrete, term_of(placed), column.face_bars, column.bar_grade, column.hoop_grade)


@rules.check("art12/i3", advisory=True)
def column_modular_ratio(column: RcColumn, item: Provision) -> Outcomes:
    return report(modular_ratio(column.concrete))
