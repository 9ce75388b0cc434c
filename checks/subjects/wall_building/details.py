"""What is given once for the whole building. Where its parts differ, the least favourable one."""

from collections.abc import Iterator

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Cond, Items, Part, Value
from ...inputs.declare import bars, flag, items, quantity
from .anchorage import BarEnds
from .concrete import LightweightCover, WebBars


class _FoundationSection(Part):
    width: Value = quantity(
        "基礎ばりの幅",
        "Foundation beam width",
        "b_F",
        "cm",
        (5, 119),
        help=("布基礎では立上り部分の幅。", "For a strip footing, of its stem."),
    )
    depth: Value = quantity("基礎ばりのせい", "Foundation beam depth", "D_F", "cm", (5, 299))
    footing_width: Value = quantity("フーチングの幅", "Footing width", "B_F", "cm", (10, 500))
    tributary_width: Value = quantity(
        "布基礎の負担幅",
        "Width of floor that the footing carries",
        "b_t",
        "m",
        (0.1, 15),
        help=("床面積を布基礎の全長で割った A/L。", "A/L: the floor area over the length of the footings."),
    )
    soil_capacity: Value = quantity("短期許容地耐力度", "Short-term allowable soil pressure", "f_e", "t/m2", (1, 200))


class Foundation(WebBars, _FoundationSection):
    """Its section, then its bars."""


class Lintels(Part):
    present: Cond = flag(
        "まぐさがある",
        "There are lintels",
        help=("どの開口部もがりょうに直接接していれば「なし」。", "No, where every opening reaches the bond beam."),
    )
    bearing: Value = quantity("まぐさ受けの長さ", "Length of bearing", "l_b", "cm", (0, 99))
    cells_filled: Cond = flag(
        "まぐさ受けの下に、てん充していない空洞がない",
        "No cell under a bearing is left unfilled, down to the beam below",
    )

    def problems(self) -> Iterator[Problem]:
        if self.present.holds is False and (self.bearing.is_given or self.cells_filled.holds is not None):
            yield Problem(
                ("present",), Text("まぐさ受けについて書かれています。", "is false, yet their bearing is described")
            )


class Splice(Part):
    bar: Bars = bars("鉄筋", "Bar", help=("径の違う鉄筋の継手では細いほう。", "The thinner one, where two sizes lap."))
    length: Value = quantity("重ね長さ・定着長さ", "Lap or anchorage length", "l_a", "cm", (0, 199))
    key_location: Cond = flag(
        "主要箇所である",
        "It is at a key location",
        help=(
            "ぐう角部や開口部の周囲の継手、そこの縦筋の定着、開口部の上下の横筋の定着。",
            "A lap at a corner or around an opening, or the anchorage of the bars there.",
        ),
    )
    hooked: Cond = flag("末端にフックがある", "The bar ends in a hook")
    around_vertical: Cond = flag(
        "壁の端部で、横筋のフックを縦筋に掛けている",
        "It is a horizontal bar hooked around a vertical one at a wall's end",
    )

    def problems(self) -> Iterator[Problem]:
        if self.bar.present.holds is False:
            yield Problem(("bar",), Text("鉄筋の径を書いてください。", "give the size of the bar"))


class Splices(BarEnds):
    welded: Cond = flag("継手と定着はすべて溶接による", "All splices and anchorages are welded")
    lapped_in_cells: Cond = flag(
        "縦筋をブロックの空洞部内で重ね継ぎする", "Vertical bars are lapped inside block cells"
    )
    cell_width: Value = quantity("その空洞部の小径", "Smaller dimension of those cells", "w", "cm", (2, 45))
    laps: Items[Splice] = items(
        "継手・定着",
        "Laps and anchorages",
        Splice,
        help=("溶接しないものを、種類ごとに1つ。", "One for each kind that is not welded."),
    )

    def problems(self) -> Iterator[Problem]:
        has_laps = bool(self.laps.given or self.lapped_in_cells.holds)
        if self.welded.holds and has_laps:
            yield Problem(("welded",), Text("溶接しない継手が書かれています。", "is true, yet laps are described"))
        elif self.laps.is_given and not self.laps.given and (has_laps or self.welded.holds is False):
            yield Problem(
                ("laps",), Text("溶接しない継手・定着を挙げてください。", "is empty, yet not all bars are welded")
            )


class _MemberCover(Part):
    wall: Value = quantity(
        "耐力壁のかぶり厚さ",
        "Cover in bearing walls",
        "c",
        "cm",
        (0, 9.9),
        help=("ブロックの肉厚は含めません。", "Without the block's shell."),
    )
    bond_beam: Value = quantity(
        "がりょうのかぶり厚さ",
        "Cover in bond beams",
        "c",
        "cm",
        (0, 9.9),
        help=("仕上げのある室内側を除いた面。", "On every face but a finished indoor one."),
    )
    bond_beam_finished: Value = quantity(
        "がりょうの室内側（仕上げあり）のかぶり厚さ",
        "Cover on a bond beam's finished indoor face",
        "c",
        "cm",
        (0, 9.9),
        help=(
            "鉄筋を保護する仕上げのある面。そのような面がなければ、ほかの面と同じ値。",
            "Where a finish protects the bars. With no such face, the same as on the others.",
        ),
    )
    foundation: Value = quantity("基礎のかぶり厚さ", "Cover in the foundation", "c", "cm", (0, 19))
    foundation_underside: Value = quantity(
        "基礎底面のかぶり厚さ",
        "Cover under the foundation",
        "c",
        "cm",
        (0, 25),
        help=("捨てコンクリートは含めません。", "Without the blinding."),
    )


class Cover(LightweightCover, _MemberCover):
    """The least on each kind of face."""


class FormBlocks(Part):
    shell_thickness: Value = quantity("ブロックの最小肉厚", "Least shell thickness", "t_s", "cm", (0.5, 9))
    face_strengths: Items[Value] = items(
        "面圧縮による4週圧縮強度",
        "Four-week strengths in face compression",
        quantity("面圧縮強度", "Face-compression strength", "F_b", "kg/cm2", (40, 1000)),
        help=("抜き取ったブロック1個ごとの値。", "One for each block sampled."),
    )
    concrete_strength: Value = quantity(
        "打込みコンクリートの4週圧縮強度", "Four-week strength of the cast concrete", "F", "kg/cm2", (50, 1000)
    )
    all_filled: Cond = flag("中空部をすべてコンクリートで充てんする", "Every cavity is filled with concrete")
    web_share: Value = quantity(
        "ウェブシェルの断面積の割合",
        "Share of the section taken by webs",
        "p_w",
        "%",
        (1, 80),
        help=(
            "コンクリート中のウェブシェルの断面積を、壁の断面積で割ったもの。",
            "The area of the webs within the concrete, over the wall's section.",
        ),
    )
