# ja: 開口のあるRC耐震壁と袖壁付き柱（2009 改定案）
# en: An RC shear wall with openings, and other walls (2009 draft)
name: 1階の壁 / Ground-floor walls
subjects:
  - kind: rc-wall
    name: EW18 耐震壁 / Shear wall
    form: framed
    concrete: Fc24
    thickness: 180
    length: 5300
    height: 2800
    storey_height: 3500
    height_above: 0
    vertical_bars: D10@200
    horizontal_bars: D10@200
    layers: double
    bar_grade: SD295A
    shear: 1100
    moment: 3900
    axial: 1500
    long_term_moment: 120
    long_term_axial: 1500
    openings:
      - {width: 1200, height: 1000, left: 250, bottom: 1000, vertical_trim: 4-D13, horizontal_trim: 4-D13, diagonal_trim: 2-D13}
      - {width: 600, height: 600, left: 3600, bottom: 1400, vertical_trim: 2-D13, horizontal_trim: 2-D13, diagonal_trim: 2-D13}
    columns:
      - {width: 700, depth: 700, face_bars: 4-D25, total_bars: 12-D25, bar_depth: 70, bar_grade: SD345, hoops: 2-D13@100, hoop_grade: SD295A, clear_spacing: 160}
      - {width: 700, depth: 700, face_bars: 4-D25, total_bars: 12-D25, bar_depth: 70, bar_grade: SD345, hoops: 2-D13@100, hoop_grade: SD295A, clear_spacing: 160}
    beams:
      - {width: 400, depth: 700, top_bars: 3-D25, bottom_bars: 3-D25, bar_grade: SD345, stirrups: 2-D13@200, stirrup_grade: SD295A, clear_spacing: 110, layers: 1, is_intermediate: false}
  - kind: rc-wall
    name: W15 袖壁付き柱（柱は未入力） / Wing wall, its column not yet entered
    form: wing
    concrete: Fc24
    thickness: 150
    length: 900
    height: 2800
    vertical_bars: D10@200
    horizontal_bars: D10@200
    layers: double
    bar_grade: SD295A
    has_openings: false
    end_bars: 2-D13
  - kind: rc-wall
    name: W20 柱のない壁（応力なし） / Plain panel, with no forces
    form: plain
    concrete: Fc24
    thickness: 200
    length: 2000
    height: 2800
    vertical_bars: D10+D13@200
    horizontal_bars: D13@200
    layers: double
    bar_grade: SD295A
    has_openings: false
    end_bars: 2-D16
    end_bar_depth: 60
