"""What a page remembers about the run that it shows."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar
from uuid import uuid4

from ....workspace.store import AnyRun
from ..session import language

T = TypeVar("T")


class Actions(NamedTuple):
    """What can be done about an undecided finding. Each takes the subject's index first."""

    lead_to_field: Callable[[int, str, Mapping[str, Any]], None]  # a name in `missing`, and the finding's `where`
    attest: Callable[[int, str, Mapping[str, Any] | None], None]  # a provision, and the attestation or None


@dataclass(eq=False)
class Shown:
    run: AnyRun
    subject: int | None = None
    finding: Hashable = None  # an identity, which outlasts a new run
    id: str = field(default_factory=lambda: uuid4().hex[:8])
    _made: dict[Hashable, Any] = field(default_factory=dict)

    def once(self, name: Hashable, make: Callable[[], T]) -> T:
        """Keeps what is costly to make from the run, in each language."""
        if (key := (name, language())) not in self._made:
            self._made[key] = make()
        return self._made[key]
