"""Holds a subject's result against what its case expects."""

import pytest
from running import findings, worst

KEYS = {
    "at",
    "is",
    "about",
    "check",
    "where",
    "actual",
    "limit",
    "ratio",
    "steps",
    "missing",
    "within",
    "advisory",
    "via",
    "reading",
    "note",
    "sources",
}


def assert_expected(result, case):
    for expected in case.expect:
        assert set(expected) <= KEYS
        assert set(expected) - {"at", "about", "check", "where", "within"}, "the case expects nothing"
        if "at" not in expected:
            assert result["verdict"] == expected["is"]
        else:
            _compare(result, expected)


def _compare(result, expected):
    provision = (
        expected["at"]
        if expected["at"].split("/")[0] in {f["provision"].split("/")[0] for f in result["findings"]}
        else f"{next(iter(result['works']))}/{expected['at']}"
    )
    found = findings(result, provision, expected.get("about"), expected.get("check"), **expected.get("where", {}))
    assert found, f"no finding for {expected}"
    seen = [(f["about"]["en"], f["where"], f["verdict"], f["actual"], f["limit"], f["missing"]) for f in found]
    within = expected.get("within", 0.002)
    if "is" in expected:
        assert worst(found) == expected["is"], seen
    if "missing" in expected:
        assert {name for finding in found for name in finding["missing"]} == set(expected["missing"]), seen
    for key in {"advisory", "via"} & set(expected):
        assert {finding[key] for finding in found} == {expected[key]}
    if "reading" in expected:
        assert expected["reading"] in [reading["key"] for finding in found for reading in finding["readings"]]
    if "note" in expected:
        notes = [finding["note"]["en"] for finding in found if finding["note"]]
        assert any(expected["note"] in note for note in notes), notes
    steps = [step for finding in found for step in finding["steps"]]
    assert set(expected.get("sources", ())) <= {step["source"] for step in steps}
    for symbol, value in expected.get("steps", {}).items():
        values = [step["value"] for step in steps if step["symbol"] == symbol]
        assert pytest.approx(value, rel=within) in values, (symbol, values)
    for key in {"actual", "limit", "ratio"} & set(expected):
        assert len(found) == 1, f"say which of these is meant: {seen}"
        number = found[0][key] if key == "ratio" else found[0][key]["value"]
        assert number == pytest.approx(expected[key], rel=within), seen
