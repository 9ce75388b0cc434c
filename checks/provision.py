"""A check's view of the catalogue."""

from fractions import Fraction
from functools import cache

from ..ontology import catalogue
from ..ontology.catalogue.schema import exact
from ..ontology.ids import work_of
from .tracing.values import Name, Reading, Value, given


class Provision:
    """A provision, table or equation, as read on behalf of `work`: its own, or one that borrows it."""

    def __init__(self, entry: catalogue.Entry, work: str) -> None:
        self.entry = entry
        self.id = entry.id
        self.work = work
        self._figures: dict[str, Value] = {}

    def has(self, figure: str) -> bool:
        return figure in self.entry.figures

    def figure(self, name: str) -> Value:
        if name not in self._figures:
            figure = self.entry.figures[name]
            source = f"{self.id}/{figure.cell}" if figure.cell else self.id
            reading = self.reading(figure.reading) if figure.reading else None
            number: Fraction = exact(figure.value)
            described = Name(figure.symbol, figure.label, source, reading, figure.value)
            self._figures[name] = given(float(number), figure.unit, described, "figure")
        return self._figures[name]

    def reading(self, key: str) -> Reading:
        if key not in self.entry.readings:
            raise KeyError(f"{self.id} has no reading {key!r}")
        return Reading(self.id, key)

    def ref(self, name: str) -> "Provision":
        """Another entry: by its role (the borrower's first), its id within this work, or its full id."""
        if found := find(name, work_of(self.id), self.work):
            return found
        raise KeyError(f"{name!r} is no role or id that {self.id} can reach")


@cache
def find(name: str, own_work: str, for_work: str) -> Provision | None:
    entry = (
        catalogue.roles(for_work).get(name)
        or catalogue.roles(own_work).get(name)
        or catalogue.find(own_work if name == "." else f"{own_work}/{name}")
        or catalogue.find(name)
    )
    return _provision(entry.id, for_work) if entry else None


@cache
def _provision(node_id: str, for_work: str) -> Provision:
    return Provision(catalogue.entries(work_of(node_id))[node_id], for_work)


def provision(node_id: str, for_work: str = "") -> Provision:
    """An entry by its full id, for code that several checks or a drawing share."""
    return _provision(node_id, for_work or work_of(node_id))
