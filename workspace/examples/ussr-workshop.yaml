# ja: 1939年のソ連示方書による工場の部材（kg・cm と SI）
# en: A workshop's members under the USSR specification of 1939, in kg-cm and SI
name: Workshop of 1940
subjects:
  - kind: ussr-column
    name: Tied column
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    shape: rectangular
    width: 40 cm
    depth: 40 cm
    length: 6.8 m
    ends: pinned
    main_bars: 4-25φ
    binding: ties
    ties: 8φ@300
    tie_cover: 1.7 cm
    bar_gap: 30 cm
    spliced: true
    splice_tie_spacing: 20 cm
    axial: 80 t
    attested:
      ussr-1939/art4: true
      ussr-1939/art13: true
      ussr-1939/art20/p7: true
  - kind: ussr-column
    name: Spiral column, read in SI
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 30 mm
    harmful_exposure: false
    result_units: si
    shape: circular
    diameter: 450 mm
    core_diameter: 400 mm
    length: 4 m
    ends: pinned
    main_bars: 6-20φ
    binding: spiral
    spiral: 8φ@50mm
    tie_cover: 21 mm
    spliced: false
    axial: 1100 kN
    attested:
      ussr-1939/art4: true
  - kind: ussr-eccentric
    name: Crane column
    grade: 170
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: wind
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    action: compression
    width: 50 cm
    depth: 60 cm
    effective_length: 7.2 m
    tension_bars: 4-25φ
    tension_bar_depth: 4 cm
    compression_bars: 3-20φ
    compression_bar_depth: 4 cm
    ties: 8φ@250
    tie_cover: 1.7 cm
    bar_gap: 11 cm
    spliced: false
    axial: 40 t
    eccentricity: 45 cm
    basic_axial: 60 t
    basic_eccentricity: 5 cm
  - kind: ussr-eccentric
    name: Bottom chord of a truss
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: wind
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    action: tension
    width: 30 cm
    depth: 33 cm
    tension_bars: 4-22φ
    tension_bar_depth: 4 cm
    compression_bars: 4-22φ
    compression_bar_depth: 4 cm
    ties: 6φ@200
    ties_welded: true
    tie_cover: 1.9 cm
    bar_gap: 5.4 cm
    spliced: false
    axial: 13 t
    eccentricity: 16 cm
    basic_axial: 18 t
    basic_eccentricity: 8 cm
  - kind: ussr-tie
    name: Tank wall, 1 m strip
    grade: 200
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    main_bars: 10-12φ
    watertight: true
    thickness: 15 cm
    concrete_area: 1500 cm2
    pressure: 0.4 kg/cm2
    axial: 13 t
  - kind: ussr-beam
    name: Secondary beam at midspan
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    shape: tee
    role: secondary
    span: 6 m
    beam_spacing: 2 m
    width: 25 cm
    depth: 60 cm
    effective_depth: 55 cm
    flange_width: 200 cm
    flange_thickness: 8 cm
    hogging: false
    haunch_angle: 0
    tension_bars: 4-25φ
    compression_bars: none
    hanger_bars: 2-10φ
    layers: 1
    bottom_gap: 3.3 cm
    top_gap: 18 cm
    stirrups: 8φ@250
    stirrup_cover: 1.7 cm
    has_bent_bars: true
    bent_bar_spacing: 50 cm
    support: end
    concentrated_loads: false
    web_steel_share: 90 %
    anchored_share: 50 %
    support_extension: 40 cm
    top_bars_cross_web: true
    slab_bars_parallel: false
    moment: 12 t.m
    shear: 8 t
  - kind: ussr-beam
    name: The same beam over its interior support
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    shape: tee
    role: secondary
    span: 6 m
    beam_spacing: 2 m
    width: 25 cm
    depth: 60 cm
    effective_depth: 55 cm
    flange_width: 200 cm
    flange_thickness: 8 cm
    hogging: true
    haunch_angle: 0
    tension_bars: 4-25φ
    compression_bars: 2-25φ
    hanger_bars: 2-10φ
    layers: 1
    bottom_gap: 3.3 cm
    top_gap: 3.3 cm
    stirrups: 8φ@250
    stirrup_cover: 1.7 cm
    has_bent_bars: true
    bent_bar_spacing: 50 cm
    support: interior
    concentrated_loads: false
    web_steel_share: 90 %
    anchored_share: 50 %
    support_extension: 40 cm
    top_bars_cross_web: true
    slab_bars_parallel: false
    moment: 11 t.m
    shear: 10 t
    compression_bar_depth: 4 cm
    stirrups_enclose: true
  - kind: ussr-beam
    name: Overloaded gallery beam with a thin flange
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    shape: tee
    role: isolated
    span: 6 m
    beam_spacing: 2 m
    width: 25 cm
    depth: 60 cm
    effective_depth: 55 cm
    flange_width: 85 cm
    flange_thickness: 5 cm
    hogging: false
    haunch_angle: 0
    tension_bars: 4-25φ
    compression_bars: none
    hanger_bars: 2-10φ
    layers: 1
    bottom_gap: 3.3 cm
    top_gap: 18 cm
    stirrups: 8φ@250
    stirrup_cover: 1.7 cm
    has_bent_bars: true
    bent_bar_spacing: 50 cm
    support: end
    concentrated_loads: false
    web_steel_share: 90 %
    anchored_share: 50 %
    support_extension: 40 cm
    top_bars_cross_web: true
    slab_bars_parallel: false
    moment: 12 t.m
    shear: 8 t
  - kind: ussr-beam
    name: Crane beam with a narrow flange
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    shape: tee
    role: isolated
    span: 6 m
    beam_spacing: 2 m
    width: 25 cm
    depth: 60 cm
    effective_depth: 55 cm
    flange_width: 45 cm
    flange_thickness: 7 cm
    hogging: false
    haunch_angle: 0
    tension_bars: 4-25φ
    compression_bars: none
    hanger_bars: 2-10φ
    layers: 1
    bottom_gap: 3.3 cm
    top_gap: 18 cm
    stirrups: 8φ@250
    stirrup_cover: 1.7 cm
    has_bent_bars: true
    bent_bar_spacing: 50 cm
    support: end
    concentrated_loads: true
    web_steel_share: 90 %
    anchored_share: 50 %
    support_extension: 40 cm
    top_bars_cross_web: true
    slab_bars_parallel: false
    moment: 10 t.m
    shear: 8 t
  - kind: ussr-beam
    name: Precast lintel
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: factory
    loads: basic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    shape: rectangular
    role: isolated
    span: 3 m
    width: 20 cm
    depth: 30 cm
    effective_depth: 26 cm
    hogging: false
    haunch_angle: 0
    tension_bars: 2-12φ
    compression_bars: none
    stirrups: 6φ@200
    stirrup_cover: 1.9 cm
    hanger_bars: 2-10φ
    layers: 1
    bottom_gap: 12 cm
    top_gap: 13 cm
    has_bent_bars: false
    support: end
    anchored_share: 100 %
    support_extension: 20 cm
    concentrated_loads: false
    moment: 0.6 t.m
    shear: 0.9 t
  - kind: ussr-beam
    name: Rib of a precast pumice roof
    grade: 90
    aggregate: pumice
    steel: st3
    structure_class: 2
    production: precast
    loads: basic
    temperature: 20
    cover: 2.1 cm
    harmful_exposure: false
    shape: tee
    role: rib
    span: 4 m
    beam_spacing: 0.5 m
    width: 10 cm
    depth: 22 cm
    effective_depth: 19 cm
    flange_width: 50 cm
    flange_thickness: 5 cm
    hogging: false
    haunch_angle: 0
    tension_bars: 2-10φ
    compression_bars: none
    hanger_bars: none
    layers: 1
    bottom_gap: 3.8 cm
    stirrups: 6φ@15cm
    stirrup_cover: 1.5 cm
    has_bent_bars: false
    support: end
    concentrated_loads: false
    anchored_share: 100 %
    support_extension: 15 cm
    top_bars_cross_web: true
    slab_bars_parallel: false
    moment: 0.3 t.m
    shear: 0.3 t
  - kind: ussr-slab
    name: Floor slab
    grade: 140
    aggregate: stone
    steel: st3
    structure_class: 2
    production: monolithic
    loads: basic
    temperature: 20
    cover: 1.1 cm
    harmful_exposure: false
    system: four-edges
    restraint: restrained
    use: factory
    thickness: 8 cm
    effective_depth: 6.5 cm
    short_span: 2 m
    long_span: 6 m
    main_bar: 8φ@125mm
    distribution_bar: 6φ@300
    framed: true
    position: interior
    bars_past_support: 4
    moment: 0.3 t.m
  - kind: ussr-ribbed-floor
    name: Office floor
    grade: 140
    aggregate: stone
    structure_class: 2
    production: monolithic
    temperature: 20
    cover: 2.5 cm
    harmful_exposure: false
    system: coffered
    restraint: restrained
    span: 7 m
    depth: 24 cm
    rib_spacing: 50 cm
    filler: block
    filler_mineral: true
    filler_strength: 50 kg/cm2
    rib_width: 20 cm
    filler_width: 80 cm
    has_topping: true
    topping: 4 cm
    diaphragm_spacing: 0.5 m
  - kind: ussr-shell
    name: Barrel roof
    grade: 170
    aggregate: vibrated
    production: monolithic
    temperature: 20
    form: long
    thickness: 7 cm
    cover: 1.2 cm
    harmful_exposure: false
    hairline_cracks_accepted: false
    tensile_stress: 26 kg/cm2
    shear_stress: 11 kg/cm2
    steel_takes_tension: true
    distributed_share: 65 %
    rest_in_edge_members: true
    main_bar: 16φ
    least_spacing: 8 cm
    greatest_spacing: 20 cm
    splices: welded
    splices_staggered: true
  - kind: ussr-detail
    name: Pumice concrete
    detail: material
    grade: 90
    aggregate: pumice
    unit_weight: 1500 kg/m3
    cement: other
    test_age: 28
    temperature: 20
    production: monolithic
  - kind: ussr-detail
    name: Expansion joints
    detail: expansion-joint
    aggregate: stone
    joint_spacing: 36 m
    weather_exposed: false
  - kind: ussr-detail
    name: Lap in a beam
    detail: splice
    aggregate: stone
    production: monolithic
    member: other
    method: lap
    bar: 20φ
    in_tension: true
    splice_length: 60 cm
    hooked: true
    lapped_share: 25 %
  - kind: ussr-detail
    name: Bent-up bar in a pumice roof beam
    detail: bend
    aggregate: pumice
    bar: 16φ
    in_tension: true
    bend_radius: 16 cm
    hooked: true
    hook_diameter: 8 cm
    member_depth: 50 cm
    ends_in_tension_zone: false
    tail: 20 cm
    cross_bars: true
  - kind: ussr-detail
    name: Knee of a stair
    detail: corner
    corner_angle: 150
    crossing_bars: true
  - kind: ussr-detail
    name: Web of a roof plank
    detail: precast-wall
    thickness: 3.5 cm
    load_bearing: true
    spun: false
  - kind: ussr-detail
    name: Column joint
    detail: precast-joint
    gap: 5 cm
    compacted: true
