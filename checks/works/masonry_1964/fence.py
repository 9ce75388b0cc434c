"""Article 14: masonry fences."""

from ...authoring import Rulebook
from ...subjects.fence import Fence
from .._fences import prescriptions
from .._fences.drawing import section_and_elevation
from .._fences.site import inspection

rules = Rulebook("masonry-1964", Fence)
rules.scope("art14", ".")(prescriptions.is_masonry)
rules.check(".")(inspection)
rules.check("art14/p1")(prescriptions.height)
rules.check("art14/p2")(prescriptions.masonry_thickness)
rules.exemption("art14/p3")(prescriptions.stands_without_buttresses)
rules.exemption("art14/p3")(prescriptions.is_short)
rules.check("art14/p3")(prescriptions.buttresses)
rules.check("art14/p3")(prescriptions.masonry_projection)
rules.drawing(section_and_elevation)
