"""Articles 5 and 7 to 9: constants and loads for the analysis. Its assumptions are attested."""

from ...authoring import Outcomes, Provision, Rulebook, report
from ...subjects.rc_frame import RcFrame
from ._material_rules import add_concrete_rules, concrete_modulus, listed_weight

rules = Rulebook("rc-2009", RcFrame)
add_concrete_rules(rules)


@rules.check("art5", advisory=True)
def constants(frame: RcFrame, item: Provision) -> Outcomes:
    figure = item.ref("table5.1").figure
    yield report(figure("poisson"), about=("コンクリートのポアソン比", "Poisson's ratio of concrete"))
    yield report(figure("expansion"), about=("コンクリートの線膨張係数", "Thermal expansion of concrete"))
    yield report(figure("steel_expansion"), about=("鉄筋の線膨張係数", "Thermal expansion of steel"))


@rules.check("art7/p2", advisory=True)
def unit_weight(frame: RcFrame, item: Provision) -> Outcomes:
    if frame.unit_weight.is_given:
        return report(frame.unit_weight, note=("調査した値です。", "As surveyed."))
    return report(listed_weight(frame.concrete))


@rules.check("art8/p1/i2", advisory=True)
def moduli(frame: RcFrame, item: Provision) -> Outcomes:
    yield report(item.ref("table5.1").figure("steel"), about=("鉄筋のヤング係数", "Young's modulus of steel"))
    yield report(
        concrete_modulus(frame.concrete, frame.dry_unit_weight),
        about=("コンクリートのヤング係数", "Young's modulus of concrete"),
        note=("クリープの影響は含みません。", "It makes no allowance for creep."),
    )


@rules.check("art9/p1", advisory=True)
def slab_loads(frame: RcFrame, item: Provision) -> Outcomes:
    short, long = frame.slab_short_span, frame.slab_long_span
    peak = (frame.slab_load * short / 2).named("w_0", "kN/m", item, label=("線荷重の最大値", "Peak line load"))
    trapezoid, triangle = peak * (long - short / 2), peak * short / 2
    yield report(
        trapezoid.named("W_y", "kN", item), about=("長辺の梁への荷重（台形）", "Load on a long beam (trapezoid)")
    )
    yield report(
        triangle.named("W_x", "kN", item), about=("短辺の梁への荷重（三角形）", "Load on a short beam (triangle)")
    )
