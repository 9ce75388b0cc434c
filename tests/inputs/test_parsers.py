import contextlib
import math
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from konkyo.checks.inputs.bars import read_bars
from konkyo.checks.inputs.declare import quantity
from konkyo.checks.inputs.fields import read_flag
from konkyo.checks.inputs.quantities import is_unknown, read_quantity, with_unit
from konkyo.workspace import KonkyoError

seeded = settings(max_examples=300, derandomize=True, deadline=None, database=None)


def field(unit):
    return quantity("量", "Amount", "x", unit, (0, 1e6))


@pytest.mark.parametrize(
    ("typed", "unit", "amount"),
    [
        ("1.8 m", "m", 1.8),
        ("180cm", "m", 1.8),
        ("１８０㎝", "m", 1.8),
        ("２．１ｍ", "cm", 210),
        ("1,200 mm", "m", 1.2),
        ("15センチ\u200b", "mm", 150),
        (1.8, "m", 1.8),
        ("48.7㎡", "m2", 48.7),
        ("48.7 m²", "m2", 48.7),
        ("135 kg/cm2", "N/mm2", 13.2389775),  # 135 × 9.80665 / 100
        ("24 MPa", "N/mm2", 24),
        ("120 N・m", "N.mm", 120_000),
        ("2 tf m", "kN.m", 19.6133),
        ("1/200", "", 0.005),
        ("0.25%", "", 0.0025),
    ],
)
def test_quantity(typed, unit, amount):
    assert field(unit).read(typed).exact(unit) == amount


@pytest.mark.parametrize(
    "typed",
    [
        "1.2m未満",
        "1.2以上",
        "<1.2",
        "1〜2",
        "1-2",
        "1,8",
        "1.2.3",
        "1 8",
        "10³",
        "1½",
        "1m80",
        "6 ft",
        "nan",
        "inf",
        "1/0",
        True,
    ],
)
def test_what_is_no_definite_length_is_refused(typed):
    with pytest.raises(KonkyoError):
        field("m").read(typed)


@pytest.mark.parametrize("typed", ["約2m", "2m程度", "about 2 m", "≒200cm"])
def test_an_approximate_value_is_a_range(typed):
    value = field("m").read(typed)
    assert (value.low, value.nominal, value.high) == (1.8, 2, 2.2)


@pytest.mark.parametrize("typed", [None, "", " ", "不明", "-", "－", "ー", "―", "？", "N/A", "測定不可"])
def test_unknown(typed):
    assert is_unknown(typed) and not field("m").read(typed).is_given


@pytest.mark.parametrize(
    ("yes", "no"), [("有", "無"), ("あり", "なし"), ("○", "×"), ("TRUE", "False"), ("✔️", "ＮＯ"), (1, 0)]
)
def test_flag(yes, no):
    assert (read_flag(yes), read_flag(no)) == (True, False)


@pytest.mark.parametrize("typed", ["△", "一部あり", "有?", "2"])
def test_a_doubtful_flag_is_refused(typed):
    with pytest.raises(KonkyoError):
        read_flag(typed)


@pytest.mark.parametrize(
    ("typed", "area", "spacing"),
    [
        ("D10", 71.33, None),
        ("９φ", math.pi * 81 / 4, None),
        ("4-D25", 4 * 506.7, None),
        ("２－Ｄ１３＠２００", 2 * 126.7, 200),
        ("2-D25+2-D22", 2 * 506.7 + 2 * 387.1, None),
        ("D10@40cm", 71.33, 400),
        ("なし", 0, None),
    ],
)
def test_bars(typed, area, spacing):
    groups, found = read_bars(typed, 1, 50)
    assert (sum(group.number * group.area for group in groups), found) == (pytest.approx(area), spacing)


@pytest.mark.parametrize("typed", ["D11", "10", "0-D10", "D10@40", "D10@", "D10@2kg", "D10@約400", "D10@200@400", "有"])
def test_unclear_bars_are_refused(typed):
    with pytest.raises(KonkyoError):
        read_bars(typed, 1, 50)


PIECES = [*"0019.,-+/eE @Dφ×^²約〜%m", "cm", "kN", "kg", "程度", "10", "25", "400", "本"]
anything = (
    st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=120) | st.floats() | st.integers()
)


@seeded
@given(anything)
def test_anything_gives_a_plausible_value_or_a_clear_error(typed):
    with contextlib.suppress(KonkyoError):
        value = field("m").read(typed)
        assert not value.is_given or 0 <= value.nominal <= 1e6
    with contextlib.suppress(KonkyoError):
        groups, spacing = read_bars(typed, 1, 50)
        assert all(group.number > 0 < group.area for group in groups) and (spacing is None or spacing > 0)


@seeded
@given(st.integers(0, 10**6), st.sampled_from(["{}", "約{}", "{} 程度"]), st.booleans())
def test_a_number_with_its_columns_unit_is_exact(thousandths, form, is_full_width):
    typed = form.format(f"{thousandths // 1000}.{thousandths % 1000:03}")
    typed = typed.translate(str.maketrans("0123456789.", "０１２３４５６７８９．")) if is_full_width else typed
    number, unit, is_approximate = read_quantity(with_unit(typed, "cm"))
    assert (number, unit.name, is_approximate) == (Fraction(thousandths, 1000), "cm", form != "{}")
