"""How specimens decide for their lot. Too few of them never pass it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ....authoring import (
    Cond,
    Items,
    Outcome,
    OutOfRange,
    Provision,
    Undecided,
    Value,
    Words,
    all_of,
    choose,
    fact,
    mean,
    merged,
    require,
    solved,
    sqrt,
)
from ....subjects.block_lot import BlockLot


class Sample(NamedTuple):
    """One test's results, and the field in which more of them would be given."""

    field: str
    results: Sequence[Value]

    @classmethod
    def of(cls, typed: Items[Value]) -> "Sample":
        return cls(typed.path, typed.given)


def is_sigma_known(lot: BlockLot) -> Cond:
    if lot.sigma_known.holds is None and lot.strength_sigma.is_given:
        return fact(True, "標準偏差が入力されている", "A standard deviation is given")
    return lot.sigma_known


def enough(reaches: Cond, field: str) -> Cond:
    """A shortfall says nothing of the blocks that were not tested, so it leaves the lot undecided."""
    missing = merged(((field,), reaches.missing))
    return fact(reaches.holds or None, "試験体の数が足りている", "There are enough specimens", missing)


def _size(sample: Sample) -> Value:
    return solved("n", sum(result.is_given for result in sample.results), "", ("試験体の数", "Specimens tested"))


def _size_needed(lot: BlockLot, item: Provision) -> Value:
    rule = item.ref("art7.2")
    return choose(is_sigma_known(lot), rule.figure("known"), rule.figure("unknown"))


def every_specimen(
    lot: BlockLot,
    item: Provision,
    sample: Sample,
    passes: Callable[[Value], Cond],
    about: Words,
    when: Cond | None = None,
) -> Outcome:
    reaches = _size(sample) >= _size_needed(lot, item)
    condition = all_of((*map(passes, sample.results), enough(reaches, sample.field)))
    return require(condition, when, about=about, show=[reaches])


def mean_and_sigma(lot: BlockLot, item: Provision, sample: Sample, sigma: Value) -> tuple[Value, Value]:
    """The formulas hold for samples of exactly the stated size; `sigma` is the factory's figure."""
    size, needed = _size(sample), _size_needed(lot, item)
    if (is_enough := enough(size >= needed, sample.field)).holds is None:
        raise Undecided(is_enough.missing)
    if size > needed:
        raise OutOfRange(
            "判定式は、試験体が規定どおりの個数のときのものです。抜き取った規定数の結果だけを入れてください。",
            "The formula is for exactly the stated number of specimens. Give the results of that sample alone.",
        )
    unit = sigma.unit.name
    results = [result.to(unit) for result in sample.results]
    average = mean(results, unit).named("X_m", unit, label=("平均値", "Mean"))
    if is_sigma_known(lot):
        return average, sigma
    # The printed mean of squares less the squared mean, in the form that rounding cannot make negative.
    variance = mean(((result - average).number(unit) ** 2 for result in results), "")
    equation = item.ref("eq10")
    estimate = (equation.figure("factor") * sqrt(variance)).with_unit(unit)
    return average, estimate.named("σ", unit, equation, reading=item.ref("art7.2").reading("mean-of-seven"))
