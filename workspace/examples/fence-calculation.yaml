# ja: 構造計算で確かめる高さ 2.4 m のブロック塀
# en: A block fence of 2.4 m, justified by calculation
name: Depot wall
subjects:
  - kind: fence
    name: Along the yard
    construction: reinforced-block
    height: 2.4 m
    length: 30 m
    thickness: 19 cm
    buttressed: false
    vertical_bar: D13@400
    horizontal_bar: D10@400
    effective_depth: 9 cm
    foot_hooked: true
    vertical_spliced: false
    screen_blocks: false
    footing_height: 65 cm
    embedment: 55 cm
    footing_width: 110 cm
    footing_thickness: 20 cm
    leaning: none
    cracked: none
    wobbly: none
    foundation_visible: true
    wind_speed: 34 m/s
    roughness: III
    force_coefficient: 1.2
    crosswind_cleared: true
    zone_factor: 1.0
    wall_weight: 3.2 kN/m2
    bar_stress: 295 N/mm2
    wall_compression: 5 N/mm2
    wall_shear: 0.25 N/mm2
    footing_weight: 11 kN/m
    footing_toe: 55 cm
    footing_moment: 10 kN.m
    bearing_capacity: 100 kN/m2
    friction: 0.35
