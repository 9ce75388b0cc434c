"""A building that stands on bearing walls: of reinforced block, form block or reinforced concrete."""

from .building import WallBuilding
from .views import Level, PlacedWall, Side, levels, sides, storey_count, total_floor_area

__all__ = ["Level", "PlacedWall", "Side", "WallBuilding", "levels", "sides", "storey_count", "total_floor_area"]
