"""The look-up tables against geometry, and what the appendices' kinds refuse."""

from math import pi

import pytest
from konkyo.checks.project import read_case
from konkyo.ontology import catalogue
from konkyo.ontology.errors import KonkyoError
from running import check, findings, konkyo


def figures(table):
    return {name: float(figure.value) for name, figure in catalogue.find(f"aids-1964/{table}").figures.items()}


@pytest.mark.parametrize("size", [4, 6, 8, 9, 12, 13, 16, 19, 22, 25, 28, 32])
def test_the_bar_tables_agree_with_geometry(size):
    bars, lengths, d = figures("table1"), figures("table2"), size / 10
    area = pi * d**2 / 4
    assert bars[f"d{size}.weight"] == pytest.approx(0.785 * area, abs=0.001)
    for n in range(1, 11):
        assert bars[f"d{size}.area{n}"] == pytest.approx(n * area, abs=0.015)  # some are truncated
        assert bars[f"d{size}.perimeter{n}"] == pytest.approx(n * pi * d, abs=0.051)
    for multiple in (1.5, 2, 3, 4, 5, 15, 20, 25, 30, 40):
        assert lengths[f"d{size}.x{multiple}"] == pytest.approx(multiple * d)


def test_the_wire_table_agrees_with_geometry():
    wires = figures("table4")
    for gauge in range(4, 24):
        d = wires[f"swg{gauge}.diameter"]
        assert wires[f"swg{gauge}.inches"] * 25.4 == pytest.approx(d, abs=0.06)
        assert wires[f"swg{gauge}.area"] == pytest.approx(pi * d**2 / 4, abs=0.06)
        assert wires[f"swg{gauge}.perimeter"] == pytest.approx(pi * d, abs=0.07)


def test_a_look_up_table_can_be_read_without_its_source(tmp_path):
    (table,) = konkyo("show", "aids-1964/table1", "--json", "--home", tmp_path).json
    assert next(row for row in table["rows"] if row[0] == "22")[1:3] == ["2.984", "3.80 6.91"]


def test_no_attestation_passes_a_lot_with_too_few_specimens():
    provisions = [f"jis-a5406/{name}" for name in ("art4.1", "art4.2", "art5.2", "art6.4", "art7.2")]
    lot = {"kind": "block-lot", "block_class": "A", "shape": "basic", "thickness": 100, "waterproof": True}
    results = {"strength_sigma": "2 kg/cm2", "strengths": [50, 50], "lengths": [390, 390], "water_drops": [1, 1]}
    result = check({**lot, **results, "attested": dict.fromkeys(provisions, True)})
    for provision in provisions:
        assert "needs-input" in {f["verdict"] for f in findings(result, provision) if not f["advisory"]}


def test_an_aggregate_is_told_its_class_whatever_was_declared():
    result = check({"kind": "lightweight-aggregate", "fraction": "coarse", "specific_gravity": 1.3})
    (finding,) = findings(result, "jis-a5002/art2.1", "type by")
    assert "Type 3" in finding["note"]["en"]


@pytest.mark.parametrize(
    ("kind", "fields", "named"),
    [
        ("block-lot", {"strengths": [40], "crushing_loads": ["20 t"]}, "crushing_loads"),
        ("block-lot", {"sigma_known": False, "strength_sigma": "3 kg/cm2"}, "sigma_known"),
        ("block-lot", {"so3_test_omitted": True, "so3": 0.9}, "so3_test_omitted"),
        ("block-lot", {"steam_cured": False, "steam_peak": 90}, "steam_cured"),
        ("block-lot", {"blocks_inspected": 3, "blocks_defective": 4}, "blocks_defective"),
        ("block-lot", {"gross_area": 390, "basic_net_area": 500}, "basic_net_area"),
        ("block-lot", {"absorption_tests": [{"saturated": 10, "dry": 11}]}, "saturated"),
        ("block-lot", {"grading": {"sieve_5": 20, "sieve_0_3": 80}}, "retained"),
        ("lightweight-aggregate", {"nacl": 0, "titration": {"titrant": 9}}, "titration"),
        ("lightweight-aggregate", {"strength_ratio": 90, "light_trials": [{"strength": 50}]}, "strength_ratio"),
        ("lightweight-aggregate", {"light_trials": [{"cement": 350}, {"cement": 350}]}, "different cement"),
        ("lightweight-aggregate", {"soundness_test": {"before": 500, "after": 510}}, "exceeds before"),
        ("lightweight-aggregate", {"pycnometer": {"soaked_level": 90, "oil_level": 99, "water_level": 9}}, "volume"),
        ("block-lot", {"steam_peak": 60, "curing_log": [{"temperature": 80}]}, "curing_log"),
        ("block-lot", {"initial_curing": 5000, "total_curing": 4000}, "total_curing"),
        ("block-lot", {"shape": "special", "thickness": 100, "thicknesses": [150]}, "thicknesses"),
        ("block-lot", {"solid": True, "cavity_widths": [3]}, "cavity_widths"),
        ("lwc-structure", {"covers": []}, "at least one"),
        ("lwc-structure", {"laps": []}, "at least one"),
        ("lwc-structure", {"laps": [{"bar": "2-D22+2-D13"}]}, "one pair"),
        ("lwc-structure", {"long_term": {"shear": "3 kg/cm2"}, "short_term": {"shear": "2 kg/cm2"}}, "includes"),
        ("housing-slab", {"load": 0.18}, "dead load"),
        ("lwc-structure", {"water_cement_ratio": 0.6}, "not plausible"),
        ("housing-slab", {"short_span": 4, "long_span": 3}, "long_span"),
        ("housing-slab", {"bar": "9φ@300"}, "short_spacing"),
    ],
)
def test_contradictory_input_is_refused(kind, fields, named):
    with pytest.raises(KonkyoError, match=named):
        read_case({"kind": kind, **fields})


@pytest.mark.parametrize(
    ("kind", "fields", "meant"),
    [
        ("lwc-structure", {"laps": [{"length": 250}]}, "250 mm"),
        ("lwc-structure", {"covers": [{"cover": 15}]}, "15 mm"),
        ("lwc-structure", {"long_term": {"compression": 8}}, "8 N/mm2"),
        ("lwc-structure", {"short_term": {"shear": 0.9}}, "0.9 N/mm2"),
        ("block-lot", {"crushing_loads": [120000]}, " N"),
        ("block-lot", {"strength_sigma": 0.5}, "0.5 N/mm2"),
        ("block-lot", {"cavity_widths": [25]}, "25 mm"),
        ("block-lot", {"groove_sizes": [25]}, "25 mm"),
    ],
)
def test_a_bare_number_that_would_pass_in_the_wrong_unit_is_refused(kind, fields, meant):
    with pytest.raises(KonkyoError, match=f"add the unit.*{meant}"):
        read_case({"kind": kind, **fields})
