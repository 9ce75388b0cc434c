"""What differs between two runs: the inputs, and the findings' verdicts and figures."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from .store import AnyRun, AnySubject

Json = dict[str, Any]
T = TypeVar("T")


def run_changes(earlier: "AnyRun", later: "AnyRun") -> list[Json]:
    """An entry for each subject that differs, with `before` and `after`: None where it is absent from that run."""
    changes = []
    for old, new in _paired(earlier.subjects, later.subjects, lambda subject: (subject.kind, subject.name)):
        subject = new or old
        assert subject
        change = {
            "name": subject.name,
            "kind": subject.kind,
            "before": old and old.verdict,
            "after": new and new.verdict,
            "inputs": list(_inputs(old.input, new.input)) if old and new else [],
            "findings": list(_findings(old, new)) if old and new else [],
        }
        if change["before"] != change["after"] or change["inputs"] or change["findings"]:
            changes.append(change)
    return changes


def _paired(old: Iterable[T], new: Iterable[T], key: Callable[[T], Hashable]) -> Iterator[tuple[T | None, T | None]]:
    """Namesakes pair up in their order."""

    def keyed(members: Iterable[T]) -> dict[Hashable, T]:
        seen: Counter[Hashable] = Counter()
        found = {}
        for member in members:
            seen[name := key(member)] += 1
            found[name, seen[name]] = member
        return found

    before, after = keyed(old), keyed(new)
    return ((before.get(name), after.get(name)) for name in after | before)


def _leaves(typed: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(typed, Mapping):
        for key, inner in typed.items():
            yield from _leaves(inner, f"{path}.{key}".lstrip("."))
    elif isinstance(typed, list) and typed:
        for index, inner in enumerate(typed):
            yield from _leaves(inner, f"{path}[{index}]")
    else:
        yield path, typed


def _inputs(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Json]:
    before, after = dict(_leaves(old)), dict(_leaves(new))
    for field in after | before:
        # A table's row repeats the fields that were read from it.
        if before.get(field) != after.get(field) and not field.startswith("source_row."):
            yield {"field": field, "before": before.get(field), "after": after.get(field)}


def _findings(old: "AnySubject", new: "AnySubject") -> Iterator[Json]:
    def identity(finding: Json) -> Hashable:
        return (
            finding["work"],
            finding["check"],
            finding["via"],
            tuple(finding["where"].items()),
            finding["about"]["en"],
        )

    def gist(finding: Json | None) -> Any:
        return finding and [finding[key] for key in ("verdict", "actual", "limit")]

    for before, after in _paired(*([f.to_json() for f in subject.findings] for subject in (old, new)), key=identity):
        if gist(before) != gist(after):
            yield {"before": before, "after": after}
