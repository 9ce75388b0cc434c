"""An eccentric member's section, and in compression its N-M diagram with the loads on it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from .....ontology.text import Text
from ....authoring import Drawing, Rulebook, Undecided, Value
from ....subjects.ussr_eccentric import UssrEccentric
from ..._drawing import TERM_COLOURS, Point
from ..._interaction_diagram import Curve, interaction_picture
from ..._section_picture import SectionPicture
from .._drawing import SECTION, mark_zone
from .._safety import Loading, loadings
from .equilibrium import in_compression, is_case_1
from .strength import crushing_load

rules = Rulebook("ussr-1939", UssrEccentric)
# Eccentricities, in depths, at which the curve is worked out.
_SAMPLES = (0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.75, 1, 1.3, 1.8, 3, 8, 100)


@rules.drawing
def eccentric_section(member: UssrEccentric, findings: Sequence[object]) -> Iterator[Drawing]:
    width, depth = member.width.exact("mm"), member.depth.exact("mm")
    near, far = member.compression_bar_depth.exact("mm"), member.tension_bar_depth.exact("mm")
    picture = SectionPicture(width, depth)
    with suppress(Undecided, ArithmeticError):
        # In case 2 the formulas give no depth.
        if member.action.is_("compression") and is_case_1(solution := in_compression(member, member.eccentricity)):
            mark_zone(picture, solution.zone * member.effective_depth)
    picture.bars(member.compression_bars, near, min(near, width / 4))
    picture.bars(member.tension_bars, depth - far, min(far, width / 4))
    yield picture.drawing(SECTION)


def _point(member: UssrEccentric, axial: Value, eccentricity: Value) -> Point:
    moment_unit, force_unit = _units(member)
    return (axial * eccentricity).exact(moment_unit), axial.exact(force_unit)


def _units(member: UssrEccentric) -> tuple[str, str]:
    return ("kN.m", "kN") if member.result_units.key == "si" else ("t.m", "t")


def _allowable(load: Loading[UssrEccentric], eccentricity: Value) -> Value:
    return load.allowable(crushing_load(load.member, in_compression(load.member, eccentricity)), "N", "column")


@rules.drawing
def interaction_diagram(member: UssrEccentric, findings: Sequence[object]) -> Iterator[Drawing]:
    if not member.action.is_("compression"):
        return
    samples, curves = [member.depth * share for share in _SAMPLES], []
    for load, colour in zip(loadings(member), TERM_COLOURS.values(), strict=False):
        points, acting, fails = [_point(member, _allowable(load, e), e) for e in samples], None, False
        axial = load.pick(member.axial, member.basic_axial)
        eccentricity = load.pick(member.eccentricity, member.basic_eccentricity)
        with suppress(Undecided):
            acting, fails = _point(member, axial, eccentricity), bool(axial > _allowable(load, eccentricity))
        name = "基本荷重 Basic loads" if load.is_basic_part else "設計荷重 Design loads"
        curves.append(Curve(name, colour, load.is_basic_part, points, acting, fails))
    moment_unit, force_unit = _units(member)
    picture = interaction_picture(curves, f"M = N·e0 ({moment_unit})", f"N ({force_unit})")
    yield picture.drawing(Text("偏心圧縮材の許容 N-M 図", "Allowable N-M diagram"))
