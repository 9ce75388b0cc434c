"""The length that laps and anchorages of welded mesh have in common."""

from ...authoring import Provision, Value, maximum


def mesh_overlap(pitch: Value, item: Provision) -> Value:
    return maximum(pitch + item.figure("extra"), item.figure("length")).named("l_min", "mm", item)
