"""Article 61: fences of masonry."""

from ....authoring import Outcomes, Provision, Rulebook
from ....subjects.fence import Fence
from ..._fences import prescriptions

rules = Rulebook("bsl-order", Fence)
rules.scope("art61")(prescriptions.is_masonry)
rules.check("art61/i1")(prescriptions.height)
rules.check("art61/i2")(prescriptions.masonry_thickness)
rules.exemption("art61/i3")(prescriptions.stands_without_buttresses)
rules.exemption("art61/i3")(prescriptions.is_short)
rules.check("art61/i3")(prescriptions.buttresses)
rules.check("art61/i3")(prescriptions.masonry_projection)


@rules.check("art61/i4")
def embedment(fence: Fence, item: Provision) -> Outcomes:
    return fence.embedment >= item.figure("embedment")
