"""A wall's panel, bars, frame and forces."""

from collections.abc import Iterator
from typing import Any, Unpack

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Choice, Cond, Items, Part, Value, fact
from ...inputs.declare import Common, bars, choice, count, flag, items, quantity
from ...inputs.models import PartSpec
from .. import _rc_member as member
from .._faults import unless_less
from .._rc_materials import Concrete, concrete_field, grade_field
from .parts import FrameBeam, FrameColumn, Opening

FORMS = {
    "framed": ("両側柱型付き壁", "Between columns", "a", "耐震壁", "耐力壁"),
    "wing": ("袖壁付き柱", "Column with wing walls", "b", "柱型付き壁", "袖壁"),
    "plain": ("柱型なし壁", "Plain panel", "c", "壁板", "雑壁"),
    "spandrel": ("腰壁・垂壁付き梁", "Beam with spandrels", "d", "梁型付き壁", "腰壁", "垂壁"),
}
LAYERS = {
    "single": ("シングル", "Single", "単配筋", "1"),
    "double": ("ダブル", "Double", "複配筋", "複筋", "2"),
    "staggered": ("千鳥", "Staggered", "チドリ", "zigzag"),
}
_COLUMN_COUNTS = {"framed": range(2, 100), "wing": range(1, 2), "plain": range(1), "spandrel": range(1)}
_SHORT_TERM = ("長期の応力を含めた短期の値。", "Short-term, with the long-term part.")


def _wall_bars(ja: str, en: str) -> Any:
    words = (
        "D10@200 のように、片面の間隔で。交互配筋は D10+D13@200。",
        "Like D10@200, with the spacing on one face. D10+D13@200 means that they alternate.",
    )
    return bars(ja, en, help=words, primary=True)


def _axial(ja: str, en: str, symbol: str) -> Any:
    words = (
        "柱の分を含めた部材全体の値。圧縮が正。",
        "On the whole member, columns included. Compression is positive.",
    )
    return quantity(ja, en, symbol, "kN", (-200_000, 500_000), help=words)


def _moment(ja: str, en: str, symbol: str) -> Any:
    words = ("壁の面内、全断面の図心まわり。", "In the wall's plane, about the centroid of the whole section.")
    return quantity(ja, en, symbol, "kN.m", (-2_000_000, 2_000_000), help=words)


def _above(ja: str, en: str, symbol: str, words: tuple[str, str]) -> Any:
    return quantity(ja, en, symbol, "mm", (0, 300_000), help=words)


def _members(name: str, ja: str, en: str, model: type[Part], **common: Unpack[Common]) -> Any:
    """Their fields are missed by dotted names, since the panel, a column and an opening each have a size."""
    return items(ja, en, PartSpec(part=model, path=name, label=Text(ja, en)).model, **common)


def _is_paired(wall_bars: Bars) -> bool:
    return [group.number for group in wall_bars.groups or ()] == [2]


class Wall(Part):
    form: Choice = choice("壁の形式", "Form", FORMS, primary=True, aliases=("形式", "分類"))
    concrete: Concrete = concrete_field()
    thickness: Value = quantity("壁厚", "Thickness", "t", "mm", (50, 3000), primary=True, aliases=("厚さ",))
    length: Value = quantity(
        "壁板の内法長さ",
        "Clear length",
        "l'",
        "mm",
        (100, 100_000),
        help=(
            "柱を除いた水平の長さ。壁板が複数あれば合計。",
            "Horizontal, without the columns; the total of several panels.",
        ),
        primary=True,
        aliases=("長さ", "内法長さ"),
    )
    height: Value = quantity(
        "壁板の内法高さ",
        "Clear height",
        "h'",
        "mm",
        (100, 30_000),
        help=(
            "梁を除いた高さ。腰壁と垂壁があれば合計。",
            "Without the beams; the total of a spandrel and a hanging wall.",
        ),
        primary=True,
        aliases=("高さ", "内法高さ"),
    )
    vertical_bars: Bars = _wall_bars("縦筋", "Vertical bars")
    horizontal_bars: Bars = _wall_bars("横筋", "Horizontal bars")
    layers: Choice = choice("配筋", "Layers", LAYERS, primary=True)
    bar_grade: Choice = grade_field(
        "壁筋の種類",
        "Grade of wall bars",
        help=("補強筋にも使います。違えば低いほう。", "For trim bars too; the lowest, where they differ."),
        primary=True,
    )
    has_openings: Cond = flag("開口がある", "The panel has openings", primary=True, aliases=("開口の有無",))
    shear: Value = quantity(
        "設計用せん断力",
        "Design shear",
        "Q_D",
        "kN",
        (-200_000, 200_000),
        help=_SHORT_TERM,
        primary=True,
        aliases=("せん断力",),
    )

    columns: Items[FrameColumn] = _members(
        "columns", "柱", "Columns", FrameColumn, help=("左から順に。", "From left to right.")
    )
    beams: Items[FrameBeam] = _members("beams", "梁", "Beams", FrameBeam)
    openings: Items[Opening] = _members(
        "openings",
        "開口",
        "Openings",
        Opening,
        help=("矩形でなければ、それを囲む矩形。", "For another shape, the rectangle round it."),
    )
    storey_height: Value = member.length_field(
        "梁の中心間距離", "Distance between beam centres", "h", ("ふつうは階高。", "Usually the storey height."), "階高"
    )
    height_above: Value = _above(
        "上に続く壁の高さ",
        "Height of the wall above",
        "h_u",
        ("連層壁の上階の階高の和。続かなければ 0。", "The storeys above in a continuous wall; 0 where it ends."),
    )
    opening_height_above: Value = _above(
        "上階の開口の高さの和",
        "Height of the openings above",
        "h_0u",
        ("鉛直面への投影の和。", "The sum of their projections."),
    )
    openings_above: Value = count("上階で縦に並ぶ開口の数", "Openings in line above", "N_u", (0, 200))

    moment: Value = _moment("短期の曲げモーメント", "Short-term moment", "M_S")
    axial: Value = _axial("短期の軸方向力", "Short-term axial force", "N_S")
    long_term_moment: Value = _moment("長期の曲げモーメント", "Long-term moment", "M_L")
    long_term_axial: Value = _axial("長期の軸方向力", "Long-term axial force", "N_L")

    end_bars: Bars = bars(
        "壁端部の補強筋",
        "Bars at a free end",
        None,
        help=("柱や梁のない端に沿う、片側の本数。", "Along one end that has no column or beam."),
    )
    end_bar_depth: Value = quantity(
        "壁端部の補強筋の位置",
        "Depth of the end bars",
        "d_e",
        "mm",
        (15, 2000),
        help=("壁の端から重心まで。", "From the end to their centroid."),
    )
    ends_confined: Cond = flag("壁の端部に拘束域がある", "The panel's ends are confined")
    lever_from_depth: Cond = flag(
        "柱の応力中心距離を全せいから求めてよい",
        "A column's lever arm may come from its whole depth",
        help=("省くと、有効せいから求めます。", "Otherwise it comes from the effective depth."),
    )
    opening_moments_checked: Cond = flag(
        "開口のまわりの曲げを許容モーメントで確かめた", "Allowable moments show the parts round the openings to be safe"
    )
    special_study: Cond = member.special_study_field()

    @property
    def is_pierced(self) -> Cond:
        if self.openings.is_given:
            return fact(bool(self.openings.given), *self.specs["has_openings"].label)
        return self.has_openings

    @property
    def is_single(self) -> Cond:
        """`2-D10@200` both ways says that there are two layers."""
        if self.layers.key is None and _is_paired(self.vertical_bars) and _is_paired(self.horizontal_bars):
            return fact(False, "配筋がシングル", "Layers: Single")
        return self.layers.is_("single")

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if (self.height > self.storey_height).holds:
            yield Problem(
                ("height",), Text("梁の中心間距離より大きくはなりません。", "cannot exceed the storey_height")
            )
        if (self.opening_height_above > self.height_above).holds:
            yield Problem(("opening_height_above",), Text("上の壁の高さを超えています。", "exceeds the height_above"))
        if ((self.opening_height_above > 0) & (self.openings_above <= 0)).holds:
            cause = Text("opening_height_above と食い違っています。", "contradicts the opening_height_above")
            yield Problem(("openings_above",), cause)
        run = self.height if self.form.key == "spandrel" else self.length
        yield from unless_less("end_bar_depth", self.end_bar_depth, run / 2, "壁板の半分", "half the panel")
        yield from self._bar_problems()
        yield from self._frame_problems(run)
        yield from self._opening_problems()

    def _bar_problems(self) -> Iterator[Problem]:
        most = 1 if self.layers.key == "single" else 2
        for name, wall_bars in (("vertical_bars", self.vertical_bars), ("horizontal_bars", self.horizontal_bars)):
            if len(wall_bars.groups or ()) == 1 and (wall_bars.count > most).holds:
                yield Problem(
                    (name,), Text("本数が配筋の層数より多くなっています。", "counts more bars than there are layers")
                )

    def _frame_problems(self, run: Value) -> Iterator[Problem]:
        form = self.form.key
        if form and self.columns.is_given and len(self.columns) not in _COLUMN_COUNTS[form]:
            cause = Text(
                "柱の数が形式に合いません。framed は 2 本以上、wing は 1 本、ほかは柱なしです。",
                "do not suit the form: framed has two or more, wing has one, and the others none",
            )
            yield Problem(("columns",), cause)
        if form == "spandrel" and self.beams.is_given and len(self.beams) != 1:
            yield Problem(("beams",), Text("腰壁・垂壁付き梁の梁は 1 本です。", "a spandrel has exactly one beam"))
        name, members = ("beams", self.beams.given) if form == "spandrel" else ("columns", self.columns.given)
        for index, one in enumerate(members if form else ()):
            if (one.position > run).holds:
                yield Problem((name, index, "position"), Text("壁板の外にあります。", "lies outside the panel"))

    def _opening_problems(self) -> Iterator[Problem]:
        if self.openings.is_given and self.has_openings.holds is (not self.openings.given):
            yield Problem(("has_openings",), Text("openings と食い違っています。", "contradicts the list of openings"))
        for index, opening in enumerate(self.openings.given):
            is_outside = (opening.left + opening.width > self.length) | (opening.bottom + opening.height > self.height)
            if (is_outside | (opening.height > self.storey_height)).holds:
                yield Problem(("openings", index), Text("壁板からはみ出しています。", "reaches outside the panel"))
