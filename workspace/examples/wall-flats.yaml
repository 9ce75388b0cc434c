# ja: 壁式 RC 造の3階建アパートと、軽量コンクリート・プレキャストの住宅
# en: Three-storey wall-RC flats, with a lightweight and a precast house
name: Wall-type buildings
subjects:
  - kind: wall-building
    name: Flats
    construction: wall-rc
    eaves_height: 8.6 m
    parapet_height: 0.4 m
    plan_depth: 7.2 m
    concrete_strength: 21 N/mm2
    zone_factor: 1.0
    cover:
      {wall: 4 cm, wall_finished: 3 cm, bond_beam: 4 cm, bond_beam_finished: 3 cm, slab: 3 cm, slab_finished: 2 cm,
       foundation: 5 cm, foundation_underside: 7 cm}
    foundation: {width: 25 cm, layers: double, layers_tied: true, vertical_bar: D10@200, horizontal_bar: D10@300}
    storeys:
      - &lower
        level: 1
        floor_area: 130 m2
        wall_height: 280 cm
        storey_height: 2.8 m
        slab: cast-rc
        layers: double
        layers_tied: true
        vertical_bar: D10@250
        horizontal_bar: D10@250
        end_bar: 2-D16
        corner_bar: 4-D13
        opening_bar: 2-D13
        diagonal_bar: 2-D13
        floor_bar: D13
        edge_height: 200 cm
        bond_beam:
          continuous: true
          depth: 60 cm
          width: 18 cm
          tension_bars: 2-D16
          doubly_reinforced: true
          layers: double
          layers_tied: true
          vertical_bar: D10@200
          horizontal_bar: D10@250
        walls:
          - {name: W1, direction: x, length: 120 cm, thickness: 18 cm, opening_height: 200 cm, count: 10, axial_load: 14 t}
          - {name: W2, direction: x, length: 180 cm, thickness: 18 cm, opening_height: 120 cm, count: 4}
          - {name: W3, direction: y, length: 720 cm, thickness: 18 cm, opening_height: 0, count: 4}
      - {<<: *lower, level: 2}
      - {<<: *lower, level: 3}
  # Its timber roof was allowed in 1964, and is not today.
  - kind: wall-building
    name: Gatehouse
    construction: wall-rc
    special_study: true
    eaves_height: 3 m
    parapet_height: 0 m
    storeys:
      - level: 1
        floor_area: 40 m2
        wall_height: 280 cm
        slab: flexible
        end_bar: D13
        meets_cross_wall: true
        bond_beam: {continuous: true, depth: 45 cm, width: 20 cm, flange_width: 45 cm}
        walls:
          - {start: [0, 0], end: [3, 0], thickness: 15 cm, opening_height: 200 cm}
          - {start: [5, 0], end: [8, 0], thickness: 15 cm, opening_height: 200 cm}
          - {start: [0, 5], end: [8, 5], thickness: 15 cm, opening_height: 0}
          - {start: [0, 0], end: [0, 5], thickness: 15 cm, opening_height: 0}
          - {start: [8, 0], end: [8, 5], thickness: 15 cm, opening_height: 0}
        openings: [{start: [3, 0], end: [5, 0]}]
  - kind: wall-building
    name: Lightweight house
    construction: wall-lwc
    special_study: true
    eaves_height: 3.2 m
    parapet_height: 0.3 m
    concrete_strength: 110 kg/cm2
    lightweight: {type: 2, specific_gravity: 1.6, cement: portland}
    cover: {wall: 4 cm, wall_finished: 3 cm, bond_beam: 4 cm, bond_beam_finished: 3 cm, slab: 3 cm, slab_finished: 2 cm}
    storeys:
      - level: 1
        floor_area: 56 m2
        wall_height: 280 cm
        slab: cast-rc
        layers: single
        vertical_bar: 9φ@250
        horizontal_bar: 9φ@250
        walls: &house
          - {direction: x, length: 150 cm, thickness: 15 cm, opening_height: 180 cm, count: 6}
          - {direction: y, length: 450 cm, thickness: 15 cm, opening_height: 180 cm, count: 2}
  - kind: wall-building
    name: Precast house
    construction: wall-precast
    calculation: ultimate
    eaves_height: 3.2 m
    concrete_strength: 27 N/mm2
    precast: {wall_edge_bar: D13, wet_joints: true, cotter_bar: D10}
    storeys:
      - {level: 1, floor_area: 56 m2, enclosed_area: 28 m2, storey_height: 2.8 m, slab: rigid-precast, walls: *house}
