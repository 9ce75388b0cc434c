"""Holds a sieve analysis against a table whose figures are named `PREFIX` + `FIELD.min` and `FIELD.max`."""

from collections.abc import Iterator

from ..authoring import Cond, Outcome, Part, Provision, Value, all_of, require


def within_bands(
    grading: Part, table: Provision, prefix: str = "", when: Cond | None = None, of: tuple[str, str] = ("", "")
) -> Iterator[Outcome]:
    """One finding for each sieve that the table limits. `of` leads its wording."""
    for field, spec in grading.specs.items():
        passing: Value = getattr(grading, field)
        least, most = f"{prefix}{field}.min", f"{prefix}{field}.max"
        bounds = [passing >= table.figure(least)] if table.has(least) else []
        bounds += [passing <= table.figure(most)] if table.has(most) else []
        if bounds:
            yield require(all_of(bounds), when, about=(of[0] + spec.label.ja, of[1] + spec.label.en))
