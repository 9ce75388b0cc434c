# ja: 現行の施行令で確かめる平家の補強ブロック造倉庫
# en: A single-storey block store under today's Order
name: Block store
works: [bsl-order]
subjects:
  - kind: wall-building
    name: Store
    construction: block
    eaves_height: 3 m
    splices:
      lapped_in_cells: false
      vertical_hooked: true
      vertical_anchorage: 40
      horizontal_hooked: true
      horizontal_lap: 40
      horizontal_anchorage: 30
    storeys:
      - level: 1
        floor_area: 35 m2
        enclosed_area: 35 m2
        slab: flexible
        cross_wall_spacing: 7 m
        vertical_bar: D10@400
        horizontal_bar: D10@600
        end_bar: D13
        corner_bar: D13
        bond_beam: {continuous: true, depth: 30 cm, width: 35 cm}
        walls:
          - {direction: x, length: 240 cm, thickness: 15 cm, count: 4}
          - {direction: y, length: 500 cm, thickness: 15 cm, count: 2}
