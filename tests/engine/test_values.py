"""Traced arithmetic: exact limits, units, and unknowns that spread without undoing what is decided."""

import math
import operator

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from konkyo.checks.tracing import values
from konkyo.checks.tracing.conditions import Undecided, fact
from konkyo.checks.tracing.functions import choose, maximum, minimum
from konkyo.checks.tracing.render import formula
from konkyo.checks.tracing.values import Name, constant, unknown
from konkyo.ontology.units import UnitError
from running import evaluate


def test_a_limit_is_included_or_not_as_written_whatever_the_rounding():
    reached = constant(0.2, "m") * 6
    limit = constant(120, "cm")
    assert [c.holds for c in (reached <= limit, reached >= limit, reached < limit, reached > limit)] == [
        True,
        True,
        False,
        False,
    ]
    assert (constant(1200.001, "mm") <= limit).holds is False


def test_each_millimetre_is_the_same_length_in_any_unit():
    assert all(constant(n, "mm").equals(constant(n / 1000, "m")).holds for n in range(1, 3001))


def test_units_follow_the_arithmetic():
    assert (constant(135, "kg/cm2")).to("N/mm2").nominal == pytest.approx(135 * 0.0980665)
    assert (constant(30, "kN") * constant(250, "cm")).to("kN.m").nominal == pytest.approx(75)
    with pytest.raises(UnitError):
        _ = constant(1, "m") <= constant(1, "kN")


def test_an_unknown_names_its_field_and_leaves_decided_what_it_cannot_change():
    height = unknown("m", Name("H"), "height")
    open_question = height / 5 <= constant(40, "cm")
    assert (open_question.holds, open_question.missing) == (None, ("height",))
    with pytest.raises(Undecided):
        bool(open_question)
    assert (open_question & fact(False, "", "")).holds is False
    assert (open_question | fact(True, "", "")).holds is True
    assert open_question.shown().holds is False
    limit = choose(open_question, constant(10, "cm"), constant(15, "cm"))
    assert [(constant(t, "cm") >= limit).holds for t in (9, 12, 15)] == [False, None, True]
    assert (constant(10, "cm") >= maximum(height, constant(15, "cm"))).holds is False


OPERATIONS = [
    (operator.add, operator.add),
    (operator.sub, operator.sub),
    (operator.mul, operator.mul),
    (operator.truediv, operator.truediv),
    (maximum, max),
    (minimum, min),
    (lambda a, b: abs(a) - b, lambda a, b: abs(a) - b),
    (lambda a, b: -a * b**2, lambda a, b: -a * b**2),
]
NUMBERS = st.integers(-40, 40).map(lambda n: n / 4)
TREES = st.recursive(
    st.just("x") | NUMBERS, lambda inner: st.tuples(st.sampled_from(OPERATIONS), inner, inner), max_leaves=7
)


def worked(tree, x, is_traced):
    if isinstance(tree, tuple):
        return tree[0][not is_traced](worked(tree[1], x, is_traced), worked(tree[2], x, is_traced))
    return x if tree == "x" else constant(tree) if is_traced else tree


@settings(derandomize=True, max_examples=400, deadline=None)
@given(TREES, NUMBERS, st.booleans())
def test_the_true_result_lies_in_the_range_and_the_shown_formula_gives_it(tree, x, may_be_negative):
    x = x if may_be_negative else abs(x)
    try:
        true = worked(tree, x, is_traced=False)
    except ZeroDivisionError:
        assume(False)
    left_out = worked(tree, unknown("", Name("x"), "x", -math.inf if may_be_negative else 0), is_traced=True)
    slack = 1e-9 * max(1, abs(true))
    assert left_out.low - slack <= true <= left_out.high + slack
    typed = worked(tree, values.given(x, "", Name("x")), is_traced=True)
    assert evaluate(formula(typed, in_numbers=True)) == pytest.approx(true)
