"""Articles 16 and 17 for a beam or column. A section says nothing of where its bars end, so each is one open finding."""

from ...authoring import Outcomes, Provision, Rulebook, Subject, judgement


def add_bond_and_anchorage(rules: Rulebook) -> None:
    rules.check("art16")(bond_and_laps_apart)
    rules.check("art17")(anchorage_apart)


def bond_and_laps_apart(member: Subject, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "断面だけでは判定できません。付着は rc-bond、重ね継手は rc-lap で検定してから、確認済みにしてください。",
            "A section cannot show this. Check bond as rc-bond and any laps as rc-lap, then attest it here.",
        )
    )


def anchorage_apart(member: Subject, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "断面だけでは判定できません。定着は rc-anchorage で検定してから、確認済みにしてください。",
            "A section cannot show this. Check the bars' ends as rc-anchorage, then attest it here.",
        )
    )
