"""Which tables govern a storey, and which of their rows. Each table groups the storeys in its own way."""

from dataclasses import dataclass, replace
from functools import cached_property

from .....ontology import catalogue
from ....authoring import Cond, Provision, Reading, Value, fact
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding
from ..._walls.quantity import is_long_enough, scaled_quantity, tabled_thickness

_QUANTITY_ROWS = ("upper", "upper", "upper", "fourth")


def is_strong(building: WallBuilding, item: Provision) -> Cond:
    """Whether lightweight concrete is shown to be good enough to follow the rules for ordinary concrete."""
    rule, strength = item.ref("gateway"), building.concrete_strength.to("kg/cm2")
    least = (rule.figure("times") * building.lightweight.specific_gravity).with_unit("kg/cm2")
    return ((strength >= rule.figure("strength")) & (strength > least.named("F_ρ", "kg/cm2", rule))).shown()


def is_lightweight(item: Provision) -> bool:
    return "gateway" in catalogue.roles(item.work)


@dataclass(frozen=True, eq=False)
class Tables:
    """Tables 1 and 2 as they apply to one storey."""

    level: Level
    item: Provision
    quantities: Provision
    thicknesses: Provision
    reasons: tuple[Cond, ...] = ()
    readings: tuple[Reading, ...] = ()

    @property
    def is_beyond(self) -> Cond:
        beyond = not self.level.is_basement and self.level.from_top > len(_QUANTITY_ROWS)
        return fact(beyond, "表1にない階", "A storey that table 1 lacks")

    @property
    def required_quantity(self) -> Value:
        level = self.level
        row = "basement" if level.is_basement else _QUANTITY_ROWS[min(level.from_top, len(_QUANTITY_ROWS)) - 1]
        figure = self.quantities.figure("all" if self.quantities.has("all") else row)
        return figure.named("L_0", "cm/m2", self.quantities, label=("必要な壁量", "Required wall quantity"))

    @property
    def thickness_row(self) -> str:
        level, count = self.level, self.level.storeys_above_ground
        if level.is_basement:
            return "basement"
        return "single" if count == 1 else "upper" if count == 2 or level.from_top == 1 else "other"

    @cached_property
    def least_thickness(self) -> Value:
        least = tabled_thickness(self.thicknesses, self.thickness_row, self.level.storey.wall_height)
        return least.named("t_0", "cm", self.thicknesses)

    def counts(self, placed: PlacedWall) -> Cond:
        return is_long_enough(placed, self.item) & (placed.wall.thickness >= self.least_thickness)

    def quantity(self, side: Side) -> Value:
        return scaled_quantity(side, self.item.ref("art3/p2"), self.counts, self.least_thickness)


def own_tables(level: Level, item: Provision) -> Tables:
    return Tables(level, item, item.ref("wall-quantity"), item.ref("wall-thickness"))


def tables(level: Level, item: Provision) -> Tables:
    own = own_tables(level, item)
    if not is_lightweight(item):
        return own
    ordinary = Tables(level, item, item.ref("wall-rc-1964/table1"), item.ref("wall-rc-1964/table2"))
    if level.is_basement:
        return replace(ordinary, readings=(own.quantities.reading("basement"),))
    strong = is_strong(level.building, item)
    return replace(ordinary if strong else own, reasons=(strong,))


def ratio_row(level: Level) -> str:
    return "basement" if level.is_basement else {1: "top", 2: "second"}.get(level.from_top, "other")


def edge_row(level: Level) -> str:
    if level.is_basement or level.from_top > 2:
        return "other"
    return "single" if level.storeys_above_ground == 1 else "upper"
