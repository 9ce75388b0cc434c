"""The waiver that several works of 1964 grant to a design based on special study."""

from typing import Protocol

from ..authoring import Cond, Outcomes, Provision, judgement


class Studied(Protocol):
    @property
    def special_study(self) -> Cond: ...


def waiver(subject: Studied, item: Provision) -> Outcomes:
    return judgement(
        subject.special_study.shown(),
        note=(
            "どの規定を外せるかは人が判断します。ほかの判定は、どの規定も外さずに行っています。",
            "A person must decide which rules the study sets aside. The other findings set none aside.",
        ),
    )
