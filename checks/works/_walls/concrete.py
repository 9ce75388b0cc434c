"""What the works on concrete walls state alike: steel ratios, and beams as wide as their walls."""

from typing import NamedTuple

from ...authoring import Bars, Cond, Outcome, Provision, Value, choose, constant, judgement, maximum, require
from ...outcomes import Words
from ...subjects.wall_building import Level, WallBuilding, levels
from ...subjects.wall_building.concrete import WebBars
from ...subjects.wall_building.wall import WallDetails

Mesh = WallDetails | WebBars
UNVERIFIED = (
    "構造計算に頼っています。Konkyo はその計算を確かめていません。",
    "It relies on a calculation, which Konkyo has not verified.",
)


class Run(NamedTuple):
    """The bars of a mesh that run one way. The spacing is that on one face."""

    mesh: Mesh
    bar: Bars
    spacing: Value

    def about(self, ja: str, en: str) -> Words:
        return f"{self.bar.label.ja}の{ja}", f"{self.bar.label.en}: {en}"

    def steel(self, is_double: Cond) -> Value:
        """In one spacing. Sizes written together (D10+D13) alternate; a count (2-D10) is the set across both faces."""
        bar, layers = self.bar, choose(is_double, 2, 1)
        is_mixed = len(bar.groups or ()) > 1
        return layers * bar.total_area / bar.count if is_mixed else maximum(layers, bar.count) * bar.area

    def ratio(self, thickness: Value) -> Value:
        if self.bar.present.holds is False:
            return constant(0, "%")
        area = self.steel(has_two_layers(self.mesh))
        return (area / (thickness.to("mm") * self.spacing.to("mm"))).named("p_s", "%", label=("鉄筋比", "Steel ratio"))


def runs(mesh: Mesh) -> tuple[Run, Run]:
    return Run(mesh, mesh.vertical_bar, mesh.vertical_spacing), Run(mesh, mesh.horizontal_bar, mesh.horizontal_spacing)


def has_two_layers(mesh: Mesh) -> Cond:
    return mesh.layers.is_("double", "staggered")


def _as_wide_as_walls(width: Value, thinnest: Value, thickest: Value, about: Words) -> Outcome:
    """`width` is the least among the beams, so between two thicknesses it depends on which wall that beam meets."""
    suits_some, suits_all = width >= thinnest, width >= thickest
    if suits_all.holds is not False or suits_some.holds is False:
        return require(suits_all, about=about)
    if suits_some.holds is None:
        return require(suits_some, about=about, show=[suits_all])
    note = (
        "壁の厚さが一様ではありません。厚い壁に接するはりが、その厚さ以上か確かめてください。",
        "The walls differ in thickness. Check that the beams at the thicker ones are as wide as they are.",
    )
    return judgement(about=about, note=note, show=[suits_all])


def girder_width(level: Level) -> Outcome:
    thinnest, thickest = level.thinnest, level.thickest
    if level.above:
        thinnest, thickest = maximum(thinnest, level.above.thinnest), maximum(thickest, level.above.thickest)
    return _as_wide_as_walls(level.storey.bond_beam.width, thinnest, thickest, ("壁ばりの幅", "Girder width"))


def foundation_width(building: WallBuilding) -> Outcome:
    lowest, about = levels(building)[0], ("基礎ばりの幅", "Foundation beam width")
    return _as_wide_as_walls(building.foundation.width, lowest.thinnest, lowest.thickest, about)


def is_ultimate(building: WallBuilding, item: Provision) -> Cond:
    return building.calculation.is_("ultimate").shown()


def calculation(building: WallBuilding, item: Provision) -> Outcome:
    """Keeps a building from passing on the rules that its ultimate-strength calculation lifts."""
    relied_on = is_ultimate(building, item)
    return judgement(relied_on, note=UNVERIFIED) if relied_on else judgement(relied_on)


def has_rigid_slab(level: Level) -> Cond:
    return level.storey.slab.is_("cast-rc", "rigid-precast")


def continuous_beam(level: Level, when: Cond | None = None) -> Outcome:
    continuous = level.storey.bond_beam.continuous
    return judgement(when) if continuous.holds is None else require(continuous, when)
