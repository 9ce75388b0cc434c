# ja: RC大梁の付着・継手・定着（2009 改定案）
# en: Bond, laps and anchorage of an RC girder (2009 draft)
name: 2G1 の配筋詳細 / Bar details of girder 2G1
subjects:
  - kind: rc-bond
    name: 端部上端のカットオフ筋 / Cut-off top bars
    concrete: Fc24
    tension_bars: 4-D25
    bar_grade: SD345
    bundle_size: 1
    effective_depth: 630
    layout: cut-off
    bond_length: 1900
    extension: 700
    face: top
    is_top_bar: true
    is_inner_layer: false
    hooked: false
    cover: 53
    clear_spacing: 65
    transverse_bars: 2-D13@200
    bars_in_plane: 4
    continuous_bars: 2-D25
    long_term: {shear: 110, bar_stress: 150}
    short_term: {shear: 290, bar_stress: 320}
  - kind: rc-bond
    name: 下端の通し筋 / Continuous bottom bars
    concrete: Fc24
    tension_bars: 3-D25
    bar_grade: SD345
    bundle_size: 1
    effective_depth: 630
    layout: continuous
    clear_span: 5400
    both_ends_yield: true
    face: bottom
    is_top_bar: false
    is_inner_layer: false
    hooked: false
    cover: 53
    clear_spacing: 110
    transverse_bars: 2-D13@200
    bars_in_plane: 3
    continuous_bars: 3-D25
    long_term: {shear: 110, bar_stress: 140}
    short_term: {shear: 290, bar_stress: 280}
  - kind: rc-lap
    name: 上端筋の継手 / Lap of the top bars
    concrete: Fc24
    bar: D25
    bar_grade: SD345
    length: 1150
    force: tension
    long_term_stress: 40
    short_term_stress: 160
    is_top_bar: true
    is_inner_layer: false
    hooked: false
    cover: 53
    clear_spacing: 110
    transverse_bars: 2-D13@200
    bars_in_plane: 3
    laps_in_plane: 1
  - kind: rc-anchorage
    name: 外柱への折曲げ定着 / Hook into the outer column
    concrete: Fc24
    bar: D25
    bar_grade: SD345
    end: hook
    length: 540
    force: tension
    member: seismic
    confined: true
    support_depth: 700
    is_frame_bar: true
    bent_toward_panel: true
    hook_angle: 90
    hook_tail: 250
    bend_diameter: 100
    side_cover: 90
  - kind: rc-anchorage
    name: 内柱の通し筋 / Bars through the inner column
    concrete: Fc24
    bar: D25
    bar_grade: SD345
    end: through
    support_depth: 600
    in_pure_frame: true
    may_yield: true
  - kind: rc-anchorage
    name: 小梁下端筋の定着具 / Headed bottom bars of a secondary beam
    concrete: Fc24
    bar: D19
    bar_grade: SD345
    end: mechanical
    length: 260
    force: compression
    member: other
    confined: true
  - kind: rc-lap
    name: 床の溶接金網の継手 / Lap of the floor mesh
    concrete: Fc24
    bar: 6φ
    bar_grade: mesh
    length: 200
    cross_wire_spacing: 100
  - kind: rc-anchorage
    name: 床の溶接金網の定着 / Anchorage of the floor mesh
    concrete: Fc24
    bar: 6φ
    bar_grade: mesh
    length: 200
    cross_wire_spacing: 100
