# ja: 組積造の2階建倉庫と作業場（1964年の規準）
# en: A masonry storehouse and workshop, under the 1964 standard
name: Masonry buildings
subjects:
  - kind: masonry-building
    name: Storehouse
    material: block
    hollow: true
    unit_strength: 75 kg/cm2
    height: 6.6 m
    parapet_height: 0.6 m
    light_roof: false
    frame: none
    foundation_depth: 45 cm
    foundation_doubly_reinforced: true
    mortar_sand: 3
    mortar_lime: 0
    long_term: {compression: 3.4, tension: 0, shear: 0}
    short_term: {compression: 5.1, tension: 0.9, shear: 0.7}
    storeys:
      - level: 1
        floor_area: 45 m2
        wall_height: 3.1 m
        enclosed_area: 22.5 m2
        slab_above: true
        walls:
          - {name: Front, role: external, count: 2, length: 4.5 m, thickness: 39 cm, thickness_above: 39 cm, opening_width: 1.6 m, pier: 140 cm, lintel: rc, lintel_bearing: 30 cm, bearing_filled: true, chased: false}
          - {name: Back, role: external, count: 2, length: 4.5 m, thickness: 39 cm, thickness_above: 39 cm, opening_width: 0, chased: true, vertical_chase_length: 3.1 m, vertical_chase_depth: 8 cm, horizontal_chase_length: 0, horizontal_chase_depth: 0}
          - {name: Gable, role: external, count: 2, length: 5 m, thickness: 39 cm, thickness_above: 39 cm, opening_width: 0, chased: false}
          - {name: Middle, role: partition, length: 5 m, thickness: 29 cm, thickness_above: 29 cm, opening_width: 0.9 m, widest_opening: 0.9 m, pier: 100 cm, lintel: arch, chased: false}
      - level: 2
        floor_area: 45 m2
        wall_height: 2.9 m
        enclosed_area: 22.5 m2
        slab_above: true
        walls:
          - {name: Side, role: external, count: 4, length: 4.5 m, thickness: 39 cm, thickness_above: 0, opening_width: 0.9 m, widest_opening: 0.9 m, pier: 180 cm, lintel: arch, chased: false}
          - {name: Gable, role: external, count: 2, length: 5 m, thickness: 39 cm, thickness_above: 0, opening_width: 0, chased: false}
          - {name: Middle, role: partition, length: 5 m, thickness: 29 cm, thickness_above: 0, opening_width: 0, chased: false}
  - kind: masonry-building
    name: Workshop
    material: stone
    height: 6.5 m
    eaves_height: 4.2 m
    parapet_height: 0
    light_roof: true
    frame: none
    storeys:
      - level: 1
        floor_area: 54 m2
        wall_height: 4 m
        enclosed_area: 54 m2
        slab_above: false
        bond_beam: false
        walls:
          - {name: Long side, role: external, count: 2, length: 9 m, thickness: 30 cm, opening_width: 3.6 m}
          - {name: End, role: external, count: 2, length: 6 m, thickness: 30 cm, opening_width: 0}
