# ja: 2階建の補強ブロック造住宅（1964年規準の設計例）
# en: A two-storey block house (the 1964 standard's design example)
# The walls, beams and floor areas follow the design example. The eaves, parapet and opening heights are assumed.
name: Block house
subjects:
  - kind: wall-building
    name: House
    construction: block
    block_class: C
    eaves_height: 6 m
    parapet_height: 0 m
    residential: true
    storeys:
      - level: 1
        floor_area: 48.7 m2
        wall_height: 240 cm
        slab: cast-rc
        bond_beam: {continuous: true, depth: 40 cm, width: 18 cm}
        walls:
          - {direction: x, length: 135 cm, thickness: 15 cm, opening_height: 180 cm, count: 3}
          - {direction: x, length: 95 cm, thickness: 15 cm, opening_height: 180 cm, count: 2}
          - {direction: x, length: 115 cm, thickness: 15 cm, opening_height: 180 cm, count: 2}
          - {direction: x, length: 155 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: x, length: 140 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 160 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 260 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 120 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 140 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 115 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 220 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 80 cm, thickness: 15 cm, opening_height: 180 cm, count: 2}
      - level: 2
        floor_area: 48.7 m2
        wall_height: 240 cm
        slab: cast-rc
        bond_beam: {continuous: true, depth: 30 cm, width: 15 cm}
        walls:
          - {direction: x, length: 135 cm, thickness: 15 cm, opening_height: 180 cm, count: 2}
          - {direction: x, length: 235 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: x, length: 95 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: x, length: 115 cm, thickness: 15 cm, opening_height: 180 cm, count: 2}
          - {direction: x, length: 155 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 520 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 100 cm, thickness: 15 cm, opening_height: 180 cm}
          - {direction: y, length: 240 cm, thickness: 15 cm, opening_height: 180 cm}
