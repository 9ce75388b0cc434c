"""Joins the findings of a subject's sections. What several of them say alike is said once, with all their places."""

from collections.abc import Hashable, Sequence
from functools import lru_cache

from .inputs.models import Where
from .results import Finding

Place = tuple[tuple[str, str | int], ...]


class Joiner:
    """Members of one run repeat their findings, so each is compared and placed once."""

    def __init__(self) -> None:
        self._headlines: dict[Finding, Hashable] = {}
        self._placed: dict[tuple[Finding, Place], Finding] = {}

    def join(self, places: Sequence[Where], by_section: Sequence[Sequence[Finding]]) -> list[Finding]:
        alike: dict[Hashable, dict[Finding, set[int]]] = {}
        for index, findings in enumerate(by_section):
            for finding in findings:
                others = alike.setdefault(self._headline(finding), {})
                same = next((f for f in others if f is finding or f.to_json() == finding.to_json()), finding)
                others.setdefault(same, set()).add(index)
        every = tuple(tuple(place.items()) for place in places)
        return [
            self._at(finding, place)
            for others in alike.values()
            for finding, indexes in others.items()
            for place in _shortest(every, frozenset(indexes))
        ]

    def _headline(self, finding: Finding) -> Hashable:
        """Cheaper than the working, which is compared only where these agree."""
        if finding not in self._headlines:
            self._headlines[finding] = repr(finding.brief_json())
        return self._headlines[finding]

    def _at(self, finding: Finding, place: Place) -> Finding:
        if place and (finding, place) not in self._placed:
            outcome = finding.outcome._replace(where={**dict(place), **(finding.outcome.where or {})})
            self._placed[finding, place] = Finding(finding.check, outcome, finding.attestation, finding.gates)
        return self._placed[finding, place] if place else finding


@lru_cache(4096)
def _shortest(every: tuple[Place, ...], meant: frozenset[int]) -> list[Place]:
    """Names just the meant sections: `face: top` for all three of its positions, `position: "start, end"` for two."""

    def covered(place: Place) -> set[int]:
        return {index for index, other in enumerate(every) if set(place) <= set(other)}

    found: dict[tuple[str, Place], list[str | int]] = {}
    named: set[int] = set()
    for index in sorted(meant):
        if index in named:
            continue
        place = every[index]
        for part in reversed(every[index]):
            if covered(shorter := tuple(other for other in place if other != part)) <= meant:
                place = shorter
        if not place:
            return [()]
        named |= covered(place)
        found.setdefault((place[0][0], place[1:]), []).append(place[0][1])
    return [
        ((key, ", ".join(map(str, values)) if values[1:] else values[0]), *rest)
        for (key, rest), values in found.items()
    ]
