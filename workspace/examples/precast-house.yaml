# ja: 組立鉄筋コンクリート造の2階建て住宅と、その床
# en: A two-storey precast frame house, and its floors
name: Precast house
subjects:
  - kind: precast-frame
    name: House
    storey_count: 2
    eaves_height: 6.2 m
    parapet_height: 0.4 m
    product_class: 2
    strength: 320 kg/cm2
    storeys:
      - level: 1
        floor_area: 48 m2
        enclosed_area: 48 m2
        walls:
          - {direction: x, length: 200 cm, count: 3, bracing: crossed, acts_both_ways: false, brace_bar: 19φ,
             shear: 3.4 t, brace_run: 185 cm, brace_rise: 270 cm}
          - {direction: y, length: 300 cm, bracing: single, acts_both_ways: true, brace_angle: L-65x65x6}
          - {direction: y, length: 200 cm, opposed_length: 300 cm, bracing: opposed-pair, acts_both_ways: false,
             brace_bar: 19φ}
        columns:
          - {name: C1, size: 15 cm, height: 320 cm, main_bars: 4-13φ, doubly_reinforced: true, room_faces: 2,
             protection: 4.5 cm}
      - level: 2
        floor_area: 48 m2
        enclosed_area: 48 m2
        walls:
          - {direction: x, length: 200 cm, count: 3, bracing: crossed, acts_both_ways: false, brace_bar: 13φ}
          - {direction: y, length: 300 cm, count: 2, bracing: crossed, acts_both_ways: false, brace_bar: 13φ}
        columns:
          - {name: C2, size: 15 cm, height: 280 cm, main_bars: 4-9φ, doubly_reinforced: true, room_faces: 2,
             protection: 4.5 cm}
    beams:
      - {name: G1, width: 12 cm, protection: 4 cm}
    bolted_joints:
      - {name: Beam end, bolts: 1, diameter: 16 mm}
      - {name: Column foot, bolts: 4, diameter: 12 mm}
    assembled_floor: true
    floor: {product_class: 2, strength: 320 kg/cm2, shell_thickness: 3.5 cm, cover: 2 cm, bearing: 5 cm,
            carries_lateral_force: true, merely_seated: true, restrained: true}
    footing_width: 18 cm
    footing_depth: 60 cm
    footing_top_bars: 3-19φ
    footing_bottom_bars: 3-19φ
    frame_cover: 2 cm
    buried_cover: 4 cm
    footing_cover: 6 cm
    factory_controlled: true
    long_term: {concrete_compression: 90, concrete_shear: 9, mortar_compression: 40, mortar_shear: 4}
    short_term: {concrete_compression: 180, concrete_shear: 18, mortar_compression: 80, mortar_shear: 8}
  - kind: precast-floor
    name: Upper floor
    works: [precast-1964]
    product_class: 2
    aggregate: normal
    strength: 320 kg/cm2
    span: 3.0 m
    shell_thickness: 3.5 cm
    cover: 2 cm
    bearing: 5 cm
    merely_seated: true
    restrained: true
    carries_lateral_force: true
    panel_length: 8 m
    panel_width: 3 m
    load: 230 kg/m
    deflection: 6 mm
    allowable_moment: 330 kg.m
    allowable_shear: 600 kg
    sags_separately: false
  - kind: precast-floor
    name: Lightweight roof
    aggregate: lightweight
    strength: 160 kg/cm2
    span: 3.0 m
    shell_thickness: 4 cm
    cover: 2 cm
    bearing: 4 cm
    carries_lateral_force: true
    panel_length: 8 m
    panel_width: 6 m
    load: 150 kg/m
    young_modulus: 140000 kg/cm2
    second_moment: 1700 cm4
    bottom_bars: 1-13φ
    top_bars: 1-9φ
    steel_stress: 1600 kg/cm2
    lever_arm: 10 cm
    flange_width: 30 cm
    allowable_shear: 400 kg
    sags_separately: true
  - kind: precast-floor
    name: Link to the annexe
    aggregate: normal
    strength: 400 kg/cm2
    span: 2.4 m
    shell_thickness: 2.5 cm
    carries_lateral_force: false
    special_study: true
  - kind: precast-frame
    name: Annexe, a maker's tested system
    storey_count: 1
    eaves_height: 3.2 m
    parapet_height: 0 m
    special_study: true
