"""Clauses 53 to 57: thin-walled structures."""

from ...authoring import Cond, Outcomes, Provision, Rulebook, choose, require
from ...subjects.ussr_shell import UssrShell
from ._elsewhere import list_details
from ._general import add_concrete_rules, plate_cover
from ._tables import strength

rules = Rulebook("ussr-1939", UssrShell)
add_concrete_rules(rules)
list_details(rules, "art13", "art58")


@rules.scope("art13")
def has_splices(shell: UssrShell, item: Provision) -> Cond:
    return ~shell.splices.is_("none")


@rules.check("art15")
def shell_cover(shell: UssrShell, item: Provision) -> Outcomes:
    return plate_cover(shell, shell.thickness)


@rules.check("art53")
def shell_grade(shell: UssrShell, item: Provision) -> Outcomes:
    least = choose(shell.form.is_("long"), item.figure("long"), item.figure("other"))
    return require(shell.grade >= least, ~shell.is_lightweight)


@rules.check("art54")
def stresses(shell: UssrShell, item: Provision) -> Outcomes:
    tensile, may_crack = strength(shell, "R_p"), shell.hairline_cracks_accepted
    tension = choose(may_crack, item.figure("cracked_tension"), item.figure("tension")) * tensile
    yield require(shell.tensile_stress <= tension, about=("引張応力度", "Tensile stress"))
    shear = choose(may_crack, item.figure("cracked_shear") * tensile, tensile)
    yield require(shell.shear_stress <= shear, about=("せん断応力度", "Shear stress"))


@rules.check("art55")
def bars(shell: UssrShell, item: Provision) -> Outcomes:
    yield require(shell.steel_takes_tension, about=("引張の負担", "Bars carry the tension"))
    yield require(shell.distributed_share >= item.figure("share"), about=("応力に合わせた縦筋", "Distributed share"))
    has_rest = shell.distributed_share < 1
    yield require(shell.rest_in_edge_members, has_rest, about=("残りの縦筋", "The rest in the edge members"))
    yield require(shell.least_spacing >= item.figure("least"), about=("間隔の下限", "Least spacing"))
    yield require(shell.greatest_spacing <= item.figure("most"), about=("間隔の上限", "Greatest spacing"))


@rules.check("art56")
def splices(shell: UssrShell, item: Provision) -> Outcomes:
    yield require(shell.splices_staggered, ~shell.splices.is_("none"), about=("継手の分散", "Staggered splices"))
    is_lapped = shell.splices.is_("lapped")
    yield require(
        shell.main_bar.largest <= item.figure("diameter"), is_lapped, about=("重ねる鉄筋の径", "Lapped bar size")
    )
    reach = item.figure("distance") * shell.span
    yield require(shell.lap_distance <= reach, is_lapped, about=("重ね継手の位置", "Position of the laps"))
