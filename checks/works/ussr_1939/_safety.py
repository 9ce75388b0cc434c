"""Clauses 6, 46 and 48: the load cases that a member is checked for, and their safety factors."""

from collections.abc import Iterator
from typing import Generic, Literal, NamedTuple, TypeVar

from ...authoring import Value, Where, choose
from ...subjects._ussr import Member
from ._tables import by_choice, entry

M = TypeVar("M", bound=Member)
Failure = Literal["column", "other", "principal"]


class Loading(NamedTuple, Generic[M]):
    """The combination that was given, or the basic loads within it."""

    member: M
    is_basic_part: bool = False

    @property
    def where(self) -> Where:
        return {"loads": "basic" if self.is_basic_part else self.member.loads.key or "given"}

    def pick(self, given: Value, basic: Value) -> Value:
        return basic if self.is_basic_part else given

    def safety_factor(self, failure: Failure) -> Value:
        member, table, erection = self.member, entry("table2"), entry("art48")
        lifting = erection.figure("principal" if failure == "principal" else "other")
        if member.loads.key == "erection":
            return lifting.named("k", "", erection, reading=erection.reading("fixed"))
        rows = {key: table.figure(f"{key}.{failure}") for key in ("basic", "wind", "all")}
        factor = rows["basic"] if self.is_basic_part else by_choice(member.loads, rows)
        factor = choose(member.structure_class.is_("1"), factor * (1 + entry("art6").figure("first_class")), factor)
        factor = choose(member.production.is_("factory"), factor * (1 - entry("art46").figure("reduction")), factor)
        if member.loads.key is None:
            factor = choose(member.loads.is_("erection"), lifting, factor)
        return factor.named("k", "", entry("art6"))

    def allowable(self, at_failure: Value, symbol: str, failure: Failure) -> Value:
        return (at_failure / self.safety_factor(failure)).named(f"{symbol}_a", source=entry("eq21"))


def loadings(member: M) -> Iterator[Loading[M]]:
    yield Loading(member)
    if member.loads.is_("wind", "all"):
        yield Loading(member, is_basic_part=True)
