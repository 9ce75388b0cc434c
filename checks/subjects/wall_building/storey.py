"""One storey: its floor, its walls, and the beams and slab over them."""

from collections.abc import Iterator

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Choice, Cond, Items, Part, Value
from ...inputs.declare import bars, choice, count, flag, items, part, quantity
from .concrete import ConcreteStorey, GirderBars
from .lines import overlaps
from .wall import Opening, Wall, WallDetails

SLABS = {
    "cast-rc": ("現場打ち鉄筋コンクリート造", "Cast-in-place reinforced concrete", "RC", "RC造", "鉄筋コンクリート造"),
    "rigid-precast": ("剛な組立鉄筋コンクリート造", "Rigid precast concrete"),
    "flexible": ("剛でない床・屋根（木造など）", "Not rigid (timber, say)", "木造", "timber"),
}


class _BeamSection(Part):
    continuous: Cond = flag(
        "耐力壁の頂部に鉄筋コンクリート造のはりが連続している", "A continuous RC beam tops the bearing walls"
    )
    depth: Value = quantity("がりょうのせい", "Bond beam depth", "D", "cm", (5, 199))
    width: Value = quantity("がりょうの幅", "Bond beam width", "b", "cm", (5, 99))
    flange_width: Value = quantity(
        "フランジの幅",
        "Flange width",
        "B",
        "cm",
        (0, 199),
        help=("L形・T形断面の全幅。長方形断面なら 0。", "The whole width of an L or T section; 0 for a rectangle."),
    )
    flange_thickness: Value = quantity("フランジの厚さ", "Flange thickness", "t_f", "cm", (0, 99))
    block_formed: Cond = flag("がりょうの型わくにブロックを使う", "Blocks are the bond beam's formwork")
    cast_width: Value = quantity(
        "がりょうの打込みコンクリートの厚さ", "Width of concrete cast in the bond beam", "b_c", "cm", (3, 89)
    )
    opening_width: Value = quantity("がりょうが渡る開口部の幅", "Widest opening that it spans", "l_o", "m", (0.3, 20))
    tributary_width: Value = quantity(
        "がりょうの負担幅",
        "Width of floor that it carries",
        "b_t",
        "m",
        (0.1, 15),
        help=(
            "床面積を、床を支えるがりょうの全長で割った A/L。",
            "A/L: the floor area over the length of the beams under it.",
        ),
    )
    tension_bars: Bars = bars("上端・下端の主筋（片側）", "Main bars along the top or the bottom", count=None)
    side_bars: Bars = bars("側面の主筋（片側）", "Main bars along one side", count=None)
    bar_depth: Value = quantity(
        "表面から主筋の中心まで", "From the face to the centre of the bars", "d_t", "cm", (1, 19)
    )


class BondBeam(GirderBars, _BeamSection):
    """Where a storey's beams differ, the least of each dimension."""

    def problems(self) -> Iterator[Problem]:
        if (self.flange_thickness > self.depth).holds:
            yield Problem(("flange_thickness",), Text("せいを超えています。", "exceeds the beam's depth"))
        if (self.cast_width > self.width).holds:
            yield Problem(("cast_width",), Text("がりょうの幅を超えています。", "exceeds the beam's width"))


class _StoreyOutline(Part):
    level: Value = count(
        "階",
        "Level",
        "i",
        (-5, 30),
        help=("1 が1階、-1 が地下1階。", "1 is the ground storey, -1 a basement."),
        primary=True,
    )
    floor_area: Value = quantity("床面積", "Floor area", "A", "m2", (1, 20000), primary=True)
    wall_height: Value = quantity(
        "壁の高さ",
        "Wall height",
        "h",
        "cm",
        (50, 1200),
        help=(
            "壁厚の表の h。ブロック造はブロック積み部分の高さ、壁式構造は鉛直支点間の距離。",
            "The h of the thickness table: the height of the blockwork, or between a concrete wall's supports.",
        ),
        primary=True,
    )
    walls: Items[Wall] = items("耐力壁", "Bearing walls", Wall, primary=True)
    openings: Items[Opening] = items(
        "開口部",
        "Openings",
        Opening,
        help=(
            "壁を端点で与えるとき、壁の通りのうち、がりょうだけが渡る区間。",
            "Where walls are given by their end points: the stretches of a wall line that only the beam spans.",
        ),
    )
    enclosed_area: Value = quantity(
        "耐力壁で囲まれた最大の面積",
        "Largest area enclosed by bearing walls",
        "A_e",
        "m2",
        (0.5, 20000),
        help=("壁の中心線で測ります。平面図があれば計算します。", "Between centre lines. A plan gives it by itself."),
    )
    slab: Choice = choice(
        "この階の上の床・屋根",
        "Floor or roof over this storey",
        SLABS,
        help=(
            "がりょうと一体でないスラブは「剛でない」とします。",
            "A slab that is not integral with the beams counts as not rigid.",
        ),
    )
    bond_beam: BondBeam = part("がりょう・壁ばり", "Bond beam or wall girder", BondBeam)


class Storey(ConcreteStorey, WallDetails, _StoreyOutline):
    """What `WallDetails` says here holds for each of its walls."""

    @property
    def number(self) -> int:
        return int(self.level.nominal)

    def problems(self) -> Iterator[Problem]:
        if not self.level.is_given or self.number == 0:
            cause = Text(
                "階を書いてください（1 が1階、-1 が地下1階）。", "give the level: 1 is the ground storey, -1 a basement"
            )
            yield Problem(("level",), cause)
        yield from self.height_problems("edge_height")
        for index, wall in enumerate(self.walls.given):
            for name in WallDetails.specs:
                if self.states(name) and wall.states(name):
                    cause = Text(
                        "階にも書かれています。階（すべての壁に共通）か、それぞれの壁か、どちらかに書いてください。",
                        "is given for the storey too: give it either there, for all its walls, or wall by wall",
                    )
                    yield Problem(("walls", index, name), cause)
            if ((self if self.states("core_thickness") else wall).core_thickness > wall.thickness).holds:
                cause = Text(
                    "打込みコンクリートの厚さより薄くなっています。", "is less than the thickness of the cast core"
                )
                yield Problem(("walls", index, "thickness"), cause)
            if ((self if self.states("edge_height") else wall).edge_height < wall.opening_height).holds:
                cause = Text("最も高い開口縁の高さを超えています。", "exceeds the height of the tallest opening edge")
                yield Problem(("walls", index, "opening_height"), cause)
        if self.has_plan or self.openings.given:
            yield from self._plan_problems()

    @property
    def has_plan(self) -> bool:
        return any(wall.start for wall in self.walls.given)

    def _plan_problems(self) -> Iterator[Problem]:
        computed = Text("平面図から計算するので、書かないでください。", "is computed from the plan: leave it out")
        yield from (Problem((name,), computed) for name in ("enclosed_area", "cross_wall_spacing") if self.states(name))
        places = [("openings", index) for index in range(len(self.openings.given))]
        gaps = [opening.stretch for opening in self.openings.given]
        stretches = list(gaps)
        for index, wall in enumerate(self.walls.given):
            if wall.states("cross_wall_spacing"):
                yield Problem(("walls", index, "cross_wall_spacing"), computed)
            if wall.stretch and wall.opening_height.high == 0 and any(map(wall.stretch.adjoins, gaps)):
                cause = Text("0 ですが、この壁は開口部に接しています。", "is 0, yet this wall is beside an opening")
                yield Problem(("walls", index, "opening_height"), cause)
            if wall.stretch:
                places.append(("walls", index))
                stretches.append(wall.stretch)
            else:
                cause = Text(
                    "平面図のある階では、すべての壁に始点と終点が必要です。",
                    "needs its start and end, as does every wall of a storey that has a plan",
                )
                yield Problem(("walls", index), cause)
        for one, other in overlaps(stretches):
            name = "{}[{}]".format(*places[other])
            yield Problem(places[one], Text(f"{name} と重なっています。", f"overlaps {name}"))
