"""Articles 16 and 17: a beam's bond, laps and anchorage are left to kinds of their own."""

from ....authoring import Rulebook
from ....subjects.rc_beam import RcBeam
from .._bar_ends import add_bond_and_anchorage

rules = Rulebook("rc-2009", RcBeam)
add_bond_and_anchorage(rules)
