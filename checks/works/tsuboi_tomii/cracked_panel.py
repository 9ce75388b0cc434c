"""The elastic constants and stresses of a cracked panel. The paper gives no pass or fail."""

from ...authoring import Cond, Outcome, Outcomes, Provision, Rulebook, Value, report
from ...subjects.cracked_panel import CrackedPanel

rules = Rulebook("tsuboi-tomii", CrackedPanel)


def _step(panel: CrackedPanel, stress: Value, symbol: str, equation: Provision) -> Value:
    return stress.named(symbol, panel.shown("kg/cm2"), equation)


def _advice(item: Provision, result: Value, ja: str, en: str) -> Outcome:
    return report(result, about=(ja, en), readings=[item.reading("our-link")])


@rules.scope("art5")
def is_cracked_and_solid(panel: CrackedPanel, item: Provision) -> Cond:
    return panel.cracked & ~panel.has_openings


@rules.check("art5", advisory=True)
def elastic_constants(panel: CrackedPanel, item: Provision) -> Outcomes:
    across = _step(panel, panel.diagonal_ratio * panel.steel_modulus, "E_1", item.ref("eq1"))
    along = _step(panel, panel.concrete_modulus, "E_2", item.ref("eq1"))
    yield _advice(item, across, "引張方向のヤング係数", "Modulus in the direction of tension")
    yield _advice(item, along, "圧縮方向のヤング係数", "Modulus in the direction of compression")
    lesser = (panel.poisson_ratio * across / along).named("ν_1", "", item.ref("eq2"))
    greater = panel.poisson_ratio.named("ν_2", "", item.ref("eq2"))
    yield _advice(item, lesser, "引張方向のポアソン比", "Poisson's ratio in the direction of tension")
    yield _advice(item, greater, "圧縮方向のポアソン比", "Poisson's ratio in the direction of compression")


@rules.check("art5", advisory=True)
def stresses(panel: CrackedPanel, item: Provision) -> Outcomes:
    steel, concrete, strain = panel.steel_modulus, panel.concrete_modulus, panel.strain
    orthogonal = _step(panel, steel * strain, "σ_sHV", item.ref("eq3"))
    yield _advice(item, orthogonal, "縦横筋の応力度", "Stress in the orthogonal bars")
    diagonal = _step(panel, steel * (strain + panel.shear_strain / 2), "σ_sD", item.ref("eq5"))
    yield _advice(item, diagonal, "斜め筋の応力度", "Stress in the diagonal bars")
    restraint = panel.orthogonal_ratio * (steel / concrete).named("n", "") + panel.frame_restraint
    normal = _step(panel, -(restraint * concrete * strain), "σ", item.ref("eq4"))
    yield _advice(item, normal, "縦横方向のコンクリートの応力度", "Vertical and horizontal concrete stress")
    strut = _step(panel, normal - panel.shear_stress, "σ_cD", item.ref("eq6"))
    yield _advice(item, strut, "斜め方向のコンクリートの応力度", "Diagonal concrete stress")
    reaction = _step(panel, -(panel.frame_restraint * concrete * strain), "σ_0", item.ref("eq7"))
    yield _advice(item, reaction, "周辺の拘束反力", "Reaction of the frame")
