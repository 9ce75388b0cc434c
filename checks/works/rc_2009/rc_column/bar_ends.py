"""Articles 16 and 17: a column's bond, laps and anchorage are left to kinds of their own."""

from ....authoring import Rulebook
from ....subjects.rc_column import RcColumn
from .._bar_ends import add_bond_and_anchorage

rules = Rulebook("rc-2009", RcColumn)
add_bond_and_anchorage(rules)
