"""What the data-driven cases cannot say: refusals, the branch that governed, units and drawings."""

import pytest
from cases import all_cases
from konkyo.ontology.errors import KonkyoError
from running import check, findings


def case(name, **changes):
    subject = next(c.subject for c in all_cases() if c.id.startswith("ussr-1939/") and f": {name}" in c.id)
    return {**subject, **changes}


@pytest.mark.parametrize(
    ("name", "changes", "field"),
    [
        ("20a", {"main_bars": "4-20φ"}, "steel_area"),
        ("20a", {"ends": "cantilever"}, "effective_length"),
        ("20a", {"loads": "erection"}, "loads"),
        ("20a", {"basic_axial": 10}, "basic_axial"),
        ("20a", {"spiral": "8φ"}, "spiral"),
        ("20a", {"axial": 100000}, "axial"),
        ("21a", {"core_diameter": 46}, "core_diameter"),
        ("21a", {"spiral": "none"}, "spiral"),
        ("22a", {"effective_depth": 50}, "effective_depth"),
        ("22a", {"stirrups": "none", "has_bent_bars": False, "web_steel_share": 80}, "web_steel_share"),
        ("23b", {"flange_width": 24}, "flange_width"),
        ("24a", {"tension_bar_depth": 20, "depth": 40}, "tension_bar_depth"),
        ("22a", {"effective_depth": 47.5}, "effective_depth"),
        ("22c", {"compression_bar_depth": 2.5}, "compression_bar_depth"),
        ("24a", {"tension_bar_depth": 2.5}, "tension_bar_depth"),
        ("a row that just fills", {"bottom_gap": 4.01}, "bottom_gap"),
        ("laps are listed", {"least_spacing": 26}, "least_spacing"),
        ("fillers count", {"topping": 1}, "topping"),
        ("a strip", {"effective_depth": 9.5}, "effective_depth"),
        ("a strip", {"short_span": 7}, "short_span"),
        ("a strip", {"main_bar": "2-8φ"}, "main_bar"),
    ],
)
def test_contradictory_input_is_refused(name, changes, field):
    with pytest.raises(KonkyoError, match=rf"\.{field}:"):
        check(case(name, **changes))


@pytest.mark.parametrize(
    ("name", "field", "millimetres"),
    [
        ("20a", "width", 250),
        ("20a", "bar_gap", 30),
        ("20a", "cover", 8),
        ("20d", "steel_area", 452),
        ("20d", "concrete_area", 22500),
        ("22a", "bottom_gap", 20),
        ("22a", "top_gap", 20),
        ("22a", "support_extension", 150),
        ("22a", "cross_extension", 300),
        ("23b", "flange_width", 600),
        ("23b", "flange_thickness", 40),
        ("a strip", "thickness", 50),
        ("topping with fillers block, at", "topping", 25),
        ("laps are listed", "least_spacing", 40),
        ("moduli of grade 200", "member_depth", 250),
        ("moduli of grade 200", "splice_length", 100),
        ("moduli of grade 200", "bend_radius", 60),
        ("moduli of grade 200", "hook_diameter", 25),
        ("moduli of grade 200", "tail", 100),
        ("moduli of grade 200", "extension", 150),
        ("moduli of grade 200", "thickness", 12),
        ("moduli of grade 200", "gap", 20),
    ],
)
def test_bare_millimetres_that_would_pass_as_centimetres_need_their_unit(name, field, millimetres):
    with pytest.raises(KonkyoError, match=rf"\.{field}: {millimetres} could be mm"):
        check(case(name, **{field: millimetres}))


@pytest.mark.parametrize(("action", "via"), [("compression", "art43"), ("tension", "art45")])
def test_an_eccentric_member_borrows_clause_20(action, via):
    result = check(case("ties follow clause 20, past it", action=action))
    for paragraph in range(2, 9):
        found = findings(result, f"ussr-1939/art20/p{paragraph}")
        assert {f["via"] for f in found if f["verdict"] != "not-applicable"} <= {f"ussr-1939/{via}"}
    assert [f["via"] for f in findings(result, "ussr-1939/art20/p5") if f["verdict"] == "fail"] == [f"ussr-1939/{via}"]


@pytest.mark.parametrize(
    ("name", "provision", "symbol", "governs"),
    [
        ("21a", "art21", "N_s", "N_2"),
        ("21b", "art21", "N_s", "N_cap"),
        ("21c", "art21", "N_s", "N_1"),
        ("22c", "art27", "α'", "α'_0"),
        ("22d", "art27", "α'", "α'_max"),
        ("24b", "art40/i1", "α'", "0"),
    ],
)
def test_the_trace_names_what_governed(name, provision, symbol, governs):
    steps = findings(check(case(name)), f"ussr-1939/{provision}")[0]["steps"]
    assert [step["governs"] for step in steps if step["symbol"] == symbol] == [governs]


@pytest.mark.parametrize("name", ["20b", "20d", "21b", "22d", "23c", "24c", "a strip", "fillers count"])
def test_si_changes_the_units_and_no_verdict(name):
    old, new = (check(case(name, result_units=system))["findings"] for system in ("kg-cm", "si"))
    assert [f["verdict"] for f in new] == [f["verdict"] for f in old]
    assert [f["ratio"] or 0 for f in new] == pytest.approx([f["ratio"] or 0 for f in old])
    shown = {f[side]["unit"] for f in new for side in ("actual", "limit") if f[side]}
    assert shown <= {"", "%", "degC", "m", "mm", "mm2", "mm2/m", "kN", "kN.m", "N/mm2"}


def test_the_drawings_show_the_compression_zone_and_the_load():
    (beam,) = check(case("22a"))["drawings"]
    assert "93 mm" in beam["svg"]  # 0.2024 × 460
    section, diagram = check(case("24a"))["drawings"]
    assert "194 mm" in section["svg"]  # 0.3461 × 560
    assert "N = 40, M = 18" in diagram["svg"]
    assert "Fails" not in diagram["svg"]
    assert "Fails" in check(case("24b"))["drawings"][1]["svg"]


@pytest.mark.parametrize(
    ("name", "changes", "bars", "label"),
    [
        ("a splice is listed", {}, 4, "h = 400 mm"),
        ("a splice is listed", {"main_bars": "4-25φ+5-20φ"}, 9, "4-25φ+5-20φ"),
        ("21a", {}, 6, "dk = 400 mm"),
        ("20a", {}, 0, "b = 400 mm"),
    ],
)
def test_an_axial_column_is_drawn_with_each_bar_that_it_lists(name, changes, bars, label):
    (section,) = check(case(name, **changes))["drawings"]
    assert section["svg"].count("<circle") == bars
    assert label in section["svg"]
