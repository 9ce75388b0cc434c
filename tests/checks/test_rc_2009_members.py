"""What the cases cannot say about RC members: the solver against others, notes, drawings and refused input."""

import random
from xml.etree import ElementTree

import pytest
from konkyo.checks.authoring import constant, fact
from konkyo.checks.subjects.rc_beam import RcBeam
from konkyo.checks.subjects.rc_column import RcColumn
from konkyo.checks.works.rc_2009._materials import bond_stress
from konkyo.checks.works.rc_2009.rc_beam.section import allowable_moment
from konkyo.checks.works.rc_2009.rc_column.section import ColumnSection
from konkyo.ontology.errors import KonkyoError
from konkyo.workspace import Workspace
from running import check, findings

D25, N = 506.7, 15
BEAM = {
    "concrete": "Fc24",
    "width": 400,
    "depth": 700,
    "effective_depth": 630,
    "tension_bars": "4-D25",
    "compression_bars": "2-D25",
    "compression_bar_depth": 70,
    "bar_grade": "SD345",
}
COLUMN = {"concrete": "Fc24", "width": 600, "depth": 600, "face_bars": "4-D25", "bar_depth": 60, "bar_grade": "SD345"}


def _their_moment(tension, compression, flange):
    """The neutral axis and long-term allowable moment of BEAM's outline, by concreteproperties."""
    pytest.importorskip("concreteproperties", reason="concreteproperties is not installed")
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import rectangular_section

    modulus = 14_000
    block = profiles.RectangularStressBlock(24, 0.85, 0.85, 0.003)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinearNoTension(modulus), "grey", block, 0)
    steel = SteelBar("steel", 0, profiles.SteelElasticPlastic(345, N * modulus, 0.3), "black")
    width, thickness = flange or (400, 100)
    slab = rectangular_section(thickness, width, concrete).shift_section(200 - width / 2, 700 - thickness)
    geometry = rectangular_section(700 - thickness, 400, concrete) + slab
    # It takes a bar's area out of the concrete, so a compressed one counts n - 1 times unless it is enlarged.
    for count, area, level in ((tension, D25, 70), (compression, D25 * N / (N - 1), 630)):
        for index in range(count):
            geometry = add_bar(geometry, area, steel, 400 * (index + 0.5) / count, level)
    cracked = ConcreteSection(geometry).calculate_cracked_properties()
    x, second = cracked.d_nc, cracked.e_iuu_cr / modulus
    return x, min(8 * second / x, 215 * second / (N * (630 - x))) / 1e6


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("tension", "compression", "flange"),
    [(3, 0, None), (8, 0, None), (4, 2, None), (8, 4, None), (4, 2, (1600, 150)), (8, 3, (1000, 120))],
)
def test_a_beam_agrees_with_concreteproperties(tension, compression, flange):
    bars = {"tension_bars": f"{tension}-D25", "compression_bars": f"{compression}-D25" if compression else "none"}
    slab = {"flange_width": flange[0], "slab_thickness": flange[1], "slab_in_compression": True} if flange else {}
    ours = allowable_moment(RcBeam.read(BEAM | bars | slab), "long")
    assert ours.cracked
    found = (ours.cracked.neutral_axis.nominal, ours.capacity.value.nominal)
    assert found == pytest.approx(_their_moment(tension, compression, flange), rel=5e-4)


def _by_strips(section, x):
    """N (kN) and M (kN.m) when the first limit is reached with the neutral axis at x, summed over thin strips."""
    width, depth, inset, area, n, f_c, f_t = (value.nominal for value in section.inputs)
    gradient = min(f_c / x if x > 0 else 1e9, *(f_t / n / abs(x - y) for y in (inset, depth - inset)))
    thickness = min(max(x, 0), depth) / 400
    fibres = [((index + 0.5) * thickness, width * thickness) for index in range(400)]
    forces = [(y, gradient * (x - y) * size) for y, size in (*fibres, (inset, n * area), (depth - inset, n * area))]
    return sum(force for _, force in forces) / 1e3, sum(force * (depth / 2 - y) for y, force in forces) / 1e6


def _random_sections(count):
    chance = random.Random(14)
    for _ in range(count):
        typed = {
            "concrete": f"Fc{chance.randint(18, 60)}",
            "width": chance.randint(250, 1200),
            "depth": chance.randint(300, 1200),
            "face_bars": f"{chance.randint(2, 8)}-D{chance.choice((13, 19, 25, 32))}",
            "bar_depth": chance.randint(40, 110),
            "bar_grade": chance.choice(("SD295A", "SD345", "SD490")),
        }
        x = typed["depth"] * chance.uniform(-0.5, 2)
        yield ColumnSection(RcColumn.read(typed), chance.choice(("long", "short"))), x


def test_a_column_agrees_with_a_sum_over_strips():
    for section, x in _random_sections(200):
        axial, moment = _by_strips(section, x)
        assert section.allowable_moment(constant(axial, "kN")).moment.nominal == pytest.approx(moment, rel=1e-3)


def test_the_drawn_curve_is_the_one_that_decides():
    for section, _ in _random_sections(10):
        for moment, axial in section.interaction_curve():
            assert section.allowable_moment(constant(axial, "kN")).moment.nominal == pytest.approx(moment, abs=1e-4)


@pytest.mark.parametrize(
    ("subject", "provision", "words"),
    [
        (BEAM | {"tension_bars": "3-D25"}, "art13/p2", "tension bars govern"),
        (BEAM | {"tension_bars": "9-D25"}, "art13/p2", "concrete's compressed edge governs"),
        (COLUMN | {"short_term": {"axial": 500}}, "art14/p2", "tension bars govern"),
        (COLUMN | {"short_term": {"axial": 2000}}, "art14/p2", "concrete's compressed edge governs"),
        (
            COLUMN | {"concrete": "Fc48", "bar_grade": "SD295A", "short_term": {"axial": 6500}},
            "art14/p2",
            "compression bars",
        ),
        (COLUMN | {"short_term": {"moment": 10, "shear": 100}}, "art15/p2/i2", "α is capped at 1.5"),
        (COLUMN | {"short_term": {"moment": 900, "shear": 100}}, "art15/p2/i2", "α is at its floor of 1"),
        (COLUMN | {"hoops": "6-D13@100"}, "art15/p2/i3", "p_w is capped at 1.2 %"),
        (COLUMN | {"hoop_grade": "SD490"}, "art15/p2/i2", "wf_t is capped at 390"),
    ],
)
def test_a_result_names_what_governed(subject, provision, words):
    result = check({"kind": "rc-column" if "face_bars" in subject else "rc-beam", **subject})
    [finding] = findings(result, f"rc-2009/{provision}", term="short")
    assert words in finding["note"]["en"]


@pytest.mark.parametrize(
    ("stirrups", "grade", "reading", "is_shown"),
    [
        ("2-D10@178.325", "SD295A", "below-minimum", False),  # 142.66 / (400 × 178.325) is 0.2% exactly
        ("2-D10@179", "SD295A", "below-minimum", True),
        ("2-D13@100", "SD390", "uncapped-stress", False),  # at the 390 N/mm2 of eq 15.3
        ("2-D13@100", "SD490", "uncapped-stress", True),
    ],
)
def test_a_reading_on_shear_shows_only_past_its_limit(stirrups, grade, reading, is_shown):
    result = check({"kind": "rc-beam", **BEAM, "stirrups": stirrups, "stirrup_grade": grade})
    [finding] = findings(result, "rc-2009/art15/p2/i3")
    assert (reading in [shown["key"] for shown in finding["readings"]]) is is_shown


def test_thin_cover_lowers_the_bond_stress():
    beam = RcBeam.read({"concrete": "Fc30", "tension_bars": "2-D32"})
    stress = bond_stress(beam.concrete, "short", fact(False, "", ""), beam.tension_bars, constant(40, "mm"))
    assert stress.nominal == pytest.approx(3.188, rel=2e-3)


def test_compression_bars_count_even_where_they_shorten_the_lever_arm():
    # 200 x^2 + 22801.5 (x - 160) = 22801.5 (630 - x) gives x = 207.03. Without them the beam is good for 182.4.
    bars = {"tension_bars": "3-D25", "compression_bars": "3-D25", "compression_bar_depth": 160}
    result = check({"kind": "rc-beam", **BEAM, **bars, "long_term": {"moment": 181}})
    [finding] = findings(result, "rc-2009/art13/p2", term="long")
    assert (finding["verdict"], finding["limit"]["value"]) == ("fail", pytest.approx(180.04, rel=1e-4))


def test_results_say_that_the_work_is_a_draft():
    run = Workspace().check({"subjects": [{"kind": "rc-beam", **BEAM}]}).to_json()
    assert run["standing"] == {"rc-2009": "draft"}
    assert "July 2008, not the published edition" in run["cautions"]["rc-2009"]["en"]


def _pictures(subject):
    return [ElementTree.fromstring(drawing["svg"]) for drawing in check(subject)["drawings"]]


def test_a_beam_is_drawn_with_each_bar_and_its_neutral_axis():
    [picture] = _pictures({"kind": "rc-beam", **BEAM, "tension_bars": "3-D25", "compression_bars": "none"})
    assert len(picture.findall("{*}circle")) == 3
    assert "xn = 217 mm" in "".join(picture.itertext())


@pytest.mark.parametrize(("moment", "is_marked"), [(447, False), (449, True)])
def test_a_column_is_drawn_with_its_loads(moment, is_marked):
    section, diagram = _pictures({"kind": "rc-column", **COLUMN, "short_term": {"axial": 500, "moment": moment}})
    assert len(section.findall("{*}circle")) == 8
    assert "xn = 207 mm" in "".join(section.itertext())
    words = "".join(diagram.itertext())
    assert f"N = 500, M = {moment}" in words
    assert ("Fails" in words) is is_marked


@pytest.mark.parametrize(
    ("typed", "strength", "is_lightweight"),
    [
        ("Fc24", 24, False),
        ("ＦＣ２７", 27, False),
        (30, 30, False),
        ("LC1-24", 24, True),
        ("LC21", 21, True),
        ("軽量2種 21", 21, True),
        ("210 kg/cm2", 20.594, False),
    ],
)
def test_concrete_is_read_as_people_write_it(typed, strength, is_lightweight):
    concrete = RcBeam.read({"concrete": typed}).concrete
    assert concrete.strength.nominal == pytest.approx(strength, rel=1e-4)
    assert concrete.is_lightweight.holds is is_lightweight


@pytest.mark.parametrize(
    ("kind", "fields", "named"),
    [
        ("rc-beam", {"concrete": "Fc210"}, "210 kg/cm2"),
        ("rc-beam", {"concrete": "LC3-24"}, "concrete"),
        ("rc-beam", {"concrete": "strong"}, "Fc24"),
        ("rc-beam", {"tension_bars": "D25"}, "number of bars"),
        ("rc-beam", {"stirrups": "D10+D13@200"}, "number of bars"),
        ("rc-beam", {"depth": 600, "effective_depth": 600}, "effective_depth"),
        ("rc-beam", {"effective_depth": 300, "compression_bar_depth": 300}, "compression_bar_depth"),
        ("rc-beam", {"effective_depth": 300, "slab_thickness": 300}, "slab_thickness"),
        ("rc-beam", {"width": 400, "flange_width": 399}, "flange_width"),
        ("rc-beam", {"slab_spans": [2000], "flange_width": 900}, "not both"),
        ("rc-beam", {"slab_spans": [2000, 2000, 2000]}, "two sides"),
        ("rc-beam", {"side_cover": 40, "clear_spacing": 50}, "not both"),
        ("rc-beam", {"span": 6000, "clear_span": 6001}, "clear_span"),
        ("rc-column", {"depth": 400, "bar_depth": 200}, "bar_depth"),
        ("rc-column", {"face_bars": "4-D25", "total_bars": "7-D25"}, "total_bars"),
        ("rc-column", {"hoops": "D13@100", "end_hoops": "D13@150"}, "end_hoops"),
        ("rc-column", {"length": 3000, "clear_height": 3001}, "clear_height"),
        ("rc-joint", {"shape": "L", "other_beam": {"span": 6000}}, "other_beam"),
        ("rc-joint", {"shape": "T", "column_above": {"height": 3000}}, "column_above"),
        ("rc-joint", {"column_width": 600, "beam_width": 400, "beam_inset": 201}, "beam_inset"),
        ("rc-frame", {"slab_short_span": 5, "slab_long_span": 4}, "slab_short_span"),
    ],
)
def test_contradictory_or_unreadable_input_is_refused(kind, fields, named):
    with pytest.raises(KonkyoError, match=named):
        check({"kind": kind, **fields})
