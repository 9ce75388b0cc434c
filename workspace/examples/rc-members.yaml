# ja: RC造校舎の梁・柱・接合部（2008年の改定案）
# en: Beams, a column and a joint of an RC school, under the 2008 draft
name: School frame
subjects:
  - kind: rc-beam
    name: G1 end
    concrete: Fc24
    width: 400
    depth: 700
    effective_depth: 630
    tension_bars: 4-D25
    compression_bars: 3-D25
    compression_bar_depth: 70
    bar_grade: SD345
    stirrups: 2-D13@200
    stirrup_grade: SD295A
    long_term: {moment: 140, shear: 110}
    short_term: {moment: 340, shear: 190}
    is_main: true
    layers: 1
    side_cover: 40
    attested: &confirmed
      rc-2009/art3/p1/i1: true
      rc-2009/art3/p1/i2: true
      rc-2009/art3/p2: true
      rc-2009/art15/p2/i4/i5: true
      rc-2009/art16: true
      rc-2009/art17: true
  - kind: rc-beam
    name: B1 midspan
    concrete: Fc24
    width: 300
    depth: 550
    effective_depth: 490
    tension_bars: 2-D22
    skew_bars: 1-D22
    skew_angle: 10
    compression_bars: 2-D19
    compression_bar_depth: 60
    bar_grade: SD345
    stirrups: 2-D10@200
    stirrup_grade: SD295A
    slab_thickness: 150
    slab_in_compression: true
    slab_spans: [2700, 2700]
    span: 7 m
    support: continuous
    long_term: {moment: 125, shear: 80}
    short_term: {moment: 125, shear: 80}
    is_main: false
    layers: 1
    clear_spacing: 60
  - kind: rc-column
    name: C1
    concrete: Fc24
    width: 600
    depth: 600
    face_bars: 4-D25
    total_bars: 12-D25
    bar_depth: 65
    bar_grade: SD345
    hoops: 2-D13@100
    hoop_grade: SD295A
    long_term: {axial: 1000, moment: 60, shear: 30}
    short_term: {axial: 1350, moment: 380, shear: 220}
    length: 3.8 m
    clear_spacing: 130
    attested: *confirmed
  - kind: rc-column
    name: C2, with high-strength hoops
    concrete: Fc30
    width: 600
    depth: 700
    face_bars: 5-D25
    bar_depth: 65
    bar_grade: SD345
    hoops: 4-D13@100
    hoop_grade: KSS785
    shear_tested: true
    long_term: {axial: 600, moment: 90, shear: 45}
    short_term: {axial: -250, moment: 330, shear: 260}
  - kind: rc-joint
    name: C1 to G1
    concrete: Fc24
    shape: cross
    column_width: 600
    column_depth: 600
    beam_width: 400
    beam_inset: 100
    beam: {yield_moment: 435, effective_depth: 630, span: 7 m}
    other_beam: {yield_moment: 325, effective_depth: 630, span: 6 m}
    column_below: {height: 3.8 m}
    column_above: {height: 3.6 m}
    hoops: 2-D13@150
    column_hoop_spacing: 100
  - kind: rc-frame
    name: Analysis
    concrete: Fc24
    slab_short_span: 3 m
    slab_long_span: 7 m
    slab_load: 7.3 kN/m2
