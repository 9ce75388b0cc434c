"""How a work declares its checks, scopes, exemptions, borrowings and drawings for one kind of subject."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar

from ..ontology.ids import is_within
from ..ontology.text import Text
from .inputs.models import Subject
from .outcomes import Outcomes, Words
from .provision import Provision
from .tracing.conditions import Cond

if TYPE_CHECKING:
    from .results import Finding


class Drawing(NamedTuple):
    title: Text
    svg: str


CheckFunction = TypeVar("CheckFunction", bound=Callable[[Any, Provision], Outcomes])
GateFunction = TypeVar("GateFunction", bound=Callable[[Any, Provision], Cond])
Draw = Callable[[Any, Sequence["Finding"]], Iterable[Drawing]]


class Drafter(NamedTuple):
    draw: Draw
    marks_every_work: bool


@dataclass(frozen=True, eq=False)
class Rule:
    provision: str
    function: Callable[[Any, Provision], Any] | None  # None: an attested provision, straight from the catalogue
    role: Literal["check", "scope", "exemption"] = "check"
    governs: tuple[str, ...] = ()
    each: Callable[[Any], Iterable[Any]] | None = None
    about: Words | None = None
    advisory: bool = False
    via: str | None = None

    @property
    def id(self) -> str:
        return f"{self.provision}:{self.function.__name__ if self.function else 'attestation'}"

    def covers(self, node_id: str) -> bool:
        """Advice in the commentary on a provision is governed with that provision."""
        explained = node_id.replace("/commentary/", "/")
        return any(is_within(node_id, scope) or is_within(explained, scope) for scope in self.governs)


class Borrowing(NamedTuple):
    provisions: tuple[str, ...]
    via: str


class Rulebook:
    """Ids are written without the work; `.` is the whole work."""

    def __init__(self, work: str, subject: type[Subject]) -> None:
        self.work = work
        self.subject = subject
        self.rules: list[Rule] = []
        self.borrowings: list[Borrowing] = []
        self.drawings: list[Drafter] = []

    def _id(self, name: str) -> str:
        return self.work if name == "." else f"{self.work}/{name}"

    def check(
        self,
        provision: str,
        each: Callable[[Any], Iterable[Any]] | None = None,
        about: Words | None = None,
        advisory: bool = False,
        via: str = "",
    ) -> Callable[[CheckFunction], CheckFunction]:
        """With `each`, the function runs once for each object that `each(subject)` gives, and its `where` is used.

        A check on commentary is always advisory. `via` is a provision of the same work that borrows this one.
        """
        is_advice = advisory or provision.startswith("commentary")

        def register(function: CheckFunction) -> CheckFunction:
            borrower = self._id(via) if via else None
            rule = Rule(self._id(provision), function, each=each, about=about, advisory=is_advice, via=borrower)
            self.rules.append(rule)
            return function

        return register

    def scope(self, provision: str, *governs: str) -> Callable[[GateFunction], GateFunction]:
        """The governed provisions (by default, its own) apply where the condition holds. Undecided, so are they."""
        return self._gate("scope", provision, governs)

    def exemption(self, provision: str, *governs: str) -> Callable[[GateFunction], GateFunction]:
        """The governed provisions are lifted where the condition holds. Undecided, only their passes stand."""
        return self._gate("exemption", provision, governs)

    def _gate(
        self, role: Literal["scope", "exemption"], provision: str, governs: tuple[str, ...]
    ) -> Callable[[GateFunction], GateFunction]:
        def register(function: GateFunction) -> GateFunction:
            self.rules.append(Rule(self._id(provision), function, role, tuple(map(self._id, governs or (provision,)))))
            return function

        return register

    def borrow(self, via: str, *provisions: str) -> None:
        """準用: runs what another work has for this kind within `provisions` (full ids), with this work's roles."""
        self.borrowings.append(Borrowing(provisions, self._id(via)))

    def drawing(self, function: Draw, marks_every_work: bool = False) -> Draw:
        """`function(subject, findings)` yields drawings. It runs only when someone looks.

        The findings are this work's, or with `marks_every_work` those of all the works that were run.
        """
        self.drawings.append(Drafter(function, marks_every_work))
        return function
