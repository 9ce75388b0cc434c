"""One section of a reinforced concrete beam."""

from ....ontology.text import Text
from ...authoring import Subject
from .section import BeamSection


class RcBeam(BeamSection, Subject):
    kind = "rc-beam"
    label = Text("RC梁", "RC beam")
    description = Text(
        "鉄筋コンクリート梁の一つの断面。端部と中央、上端引張と下端引張は、それぞれ別に入力します。",
        "One section of a reinforced concrete beam. Enter the ends and midspan, hogging and sagging, separately.",
    )

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)
