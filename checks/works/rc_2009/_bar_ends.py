"""Articles 16 and 17 for a beam or column. A section says nothing of where its bars end, so each is one open finding."""

from ...authoring import Outcomes, Provision, Rulebook, Subject, judgement


def add_bond_and_anchorage(rules: Rulebook) -> None:
    rules.check("art16")(bond_and_laps_apart)
    rules.check("art17")(anchorage_apart)


def bond_and_laps_apart(member: Subject, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "断面だけでは判定できません。「RC主筋の付着」と「RCの重ね継手」で検定してから、確認済みにしてください。",
            "A section cannot show this. Check it as “Bond of RC bars” and “Lap in RC”, then attest it here.",
        )
    )


def anchorage_apart(member: Subject, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "断面だけでは判定できません。「RCの定着」で検定してから、確認済みにしてください。",
            "A section cannot show this. Check the bars' ends as “Anchorage in RC”, then attest it here.",
        )
    )
