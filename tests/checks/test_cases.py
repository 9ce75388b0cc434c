import pytest
from cases import all_cases
from expectations import assert_expected
from konkyo.ui.field_names import field_label
from running import check, evaluate


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.id)
def test_case(case):
    result = check(case.subject, case.works)
    assert_expected(result, case)
    missing = {name for finding in result["findings"] for name in finding["missing"]}
    assert [name for name in missing if field_label(result["kind"], name, "ja") == name] == [], "these are no fields"
    for step in (step for finding in result["findings"] for step in finding["steps"]):
        if step["value"] is not None and "?" not in step["substituted"]:
            assert evaluate(step["substituted"]) == pytest.approx(step["value"], rel=1e-4, abs=1e-6), step
