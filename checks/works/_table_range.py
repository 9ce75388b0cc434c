"""What becomes of a table's findings for a subject that lies beyond its last row or column."""

from collections.abc import Iterable, Iterator

from ..authoring import Cond, Outcome, judgement


def unless_beyond(is_beyond: Cond, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
    """Beyond a table nothing passes by it, but what falls short of its heaviest entry still fails."""
    yield from (outcome for outcome in outcomes if not is_beyond.holds or outcome.verdict == "fail")
    if is_beyond:
        yield judgement(
            is_beyond,
            about=("表の範囲", "Range of the table"),
            note=(
                "表の範囲をこえているため、別途の検討が必要です。",
                "It is beyond the table, and needs its own design.",
            ),
        )
