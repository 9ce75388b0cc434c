"""Storeys and walls in their place in the building, as checks take them through `each=`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from ....ontology.text import Text
from ...authoring import Cond, Value, Where, fact, total
from ...tracing.values import Name, given, unknown
from .building import WallBuilding
from .storey import Storey
from .wall import Wall, WallDetails


@dataclass(frozen=True, eq=False)
class Level:
    building: WallBuilding
    storey: Storey

    @property
    def where(self) -> Where:
        return {"storey": self.storey.number}

    @property
    def is_basement(self) -> bool:
        return self.storey.number < 0

    @cached_property
    def storeys_above_ground(self) -> int:
        return max(storey.number for storey in self.building.storeys)

    @cached_property
    def from_top(self) -> int:
        """1 for the top storey, or the only one."""
        return sum(storey.number >= self.storey.number for storey in self.building.storeys)

    @property
    def position(self) -> Cond:
        """Says in a trace why a table's row was taken."""
        count, place = self.storeys_above_ground, self.from_top
        if self.is_basement:
            return fact(True, "地下階", "A basement")
        if count == 1:
            return fact(True, "平家", "A single-storey building")
        return fact(True, f"{count}階建の、上から{place}つめの階", f"Storey {place} from the top, of {count}")

    @property
    def below(self) -> "Level | None":
        return next((level for level in levels(self.building) if level.from_top == self.from_top + 1), None)

    @property
    def above(self) -> "Level | None":
        return next((level for level in levels(self.building) if level.from_top == self.from_top - 1), None)

    @cached_property
    def thinnest(self) -> Value:
        return self._thickness(min, Name("t", Text("最も薄い壁の厚さ", "Thickness of the thinnest wall")))

    @cached_property
    def thickest(self) -> Value:
        return self._thickness(max, Name("t", Text("最も厚い壁の厚さ", "Thickness of the thickest wall")))

    def _thickness(self, pick: Callable[[list[float]], float], name: Name) -> Value:
        values = [wall.thickness for wall in self.storey.walls.given]
        if not values:
            return unknown("cm", name, "walls")
        return unknown("cm", name, "thickness", pick([v.low for v in values]), pick([v.high for v in values]))

    @cached_property
    def walls(self) -> list["PlacedWall"]:
        """Raises `Undecided` where they are not given."""
        return [PlacedWall(self, wall, number) for number, wall in enumerate(self.storey.walls, 1)]


@dataclass(frozen=True, eq=False)
class PlacedWall:
    level: Level
    wall: Wall
    number: int

    @property
    def where(self) -> Where:
        """`wall` is its place in the storey's list, from 1."""
        direction = {"direction": self.wall.direction.key} if self.wall.direction.key else {}
        mark = {"mark": self.wall.name} if self.wall.name else {}
        return {**self.level.where, **direction, "wall": self.number, **mark}

    @cached_property
    def details(self) -> WallDetails:
        """Each from the wall or from its storey, whichever states it."""
        storey = self.level.storey
        stated = {name: getattr(storey if storey.states(name) else self.wall, name) for name in WallDetails.specs}
        return WallDetails.model_construct(None, **stated)


@dataclass(frozen=True, eq=False)
class Side:
    """A storey's walls in one direction."""

    level: Level
    direction: str

    @property
    def where(self) -> Where:
        return {**self.level.where, "direction": self.direction}

    @property
    def walls(self) -> list[PlacedWall]:
        """With those whose direction is unknown."""
        return [placed for placed in self.level.walls if placed.wall.direction.key in (None, self.direction)]


def levels(building: WallBuilding) -> list[Level]:
    """From the lowest up."""
    return [Level(building, storey) for storey in sorted(building.storeys, key=lambda storey: storey.number)]


def sides(building: WallBuilding) -> Iterator[Side]:
    return (Side(level, direction) for level in levels(building) for direction in "xy")


def storey_count(building: WallBuilding, with_basements: bool = False) -> Value:
    name = Name("n", Text("階数", "Number of storeys"))
    if not building.storeys.is_given:
        return unknown("", name, "storeys", 1)
    return given(sum(with_basements or storey.number > 0 for storey in building.storeys), "", name)


def total_floor_area(building: WallBuilding) -> Value:
    if not building.storeys.is_given:
        return unknown("m2", Name("ΣA"), "storeys")
    areas = (storey.floor_area for storey in building.storeys)
    return total(areas, "m2").named("ΣA", label=("延べ面積", "Total floor area"))
