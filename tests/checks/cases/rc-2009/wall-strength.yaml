works: [rc-2009]
# The spacings give the worked examples' ratios: ps = 142.66 / (180 × 317.02) = 0.0025, pw = 142.66 / (700 × 101.9) = 0.002.
subject:
  kind: rc-wall
  form: framed
  concrete: Fc24
  thickness: 180
  length: 5300
  height: 2800
  storey_height: 3500
  height_above: 0
  vertical_bars: D10@317.02
  horizontal_bars: D10@317.02
  layers: double
  bar_grade: SD295A
  openings: []
  shear: 1000
  columns:
    - &column {width: 700, depth: 700, bar_depth: 70, hoops: 2-D10@101.9, hoop_grade: SD295A}
    - {width: 700, depth: 700, bar_depth: 70, hoops: 2-D10@101.9, hoop_grade: SD295A}
cases:
  - name: 18a, Q1 governs
    expect:
      - {at: art19/p3, check: wall_shear, is: pass, limit: 2118, steps: {Q_1: 2118, Q_w: 703.6, Q_c1: 633.8, Q_c2: 633.8, Q_2: 1971}, note: "Q1, from"}
      - {at: art19/p4, is: not-applicable}
      - {at: art19/p5/i1, is: not-applicable}
  - {name: at the allowable shear, with: {shear: -2117.73}, expect: {at: art19/p3, is: pass}} # 1934000 × 1.095
  - {name: past the allowable shear, with: {shear: -2117.8}, expect: {at: art19/p3, is: fail}}
  - name: 18b, both ratios capped, and one column beside an opening
    with:
      thickness: 250
      vertical_bars: D16@113.5
      horizontal_bars: D16@113.5
      bar_grade: SD345
      columns.0.hoops: 4-D16@81
      columns.1.hoops: 4-D16@81
      openings: [{width: 900, height: 2000, left: 4400, bottom: 0}]
    expect: {at: art19/p3, check: wall_shear, limit: 7680, steps: {Q_1: 2524, Q_w: 5486, Q_c1: 1203, Q_c2: 991.7}, note: p_s is capped}
  - {name: an opening just clear of the column, with: {openings: [{width: 900, height: 900, left: 1, bottom: 0}]}, expect: {at: art19/p3, steps: {Q_c1: 633.8}}}
  - name: 18c, unequal ratios in a plain panel
    with: {form: plain, columns: null, thickness: 200, length: 2000, horizontal_bars: D13@140.78, vertical_bars: D10@237.77}
    expect: {at: art19/p3, check: wall_shear, is: fail, limit: 531, steps: {p_s: 0.0045, Q_1: 438, Q_w: 531}, reading: diagonal-ratio}
  - name: the mean of unequal ratios # (0.0025 + 0.003963) / 2
    with: {horizontal_bars: D10@200}
    expect: {at: art19/p3, steps: {p_s: 0.003231}}
  - {name: fewer horizontal bars govern alone, with: {vertical_bars: D10@200}, expect: {at: art19/p3, steps: {p_s: 0.0025}}}
  - name: trap 11, the larger of the two
    with:
      concrete: Fc21
      thickness: 150
      length: 5000
      vertical_bars: D10@237.77
      horizontal_bars: D10@237.77
      columns: [&small {width: 600, depth: 600, bar_depth: 60, hoops: 2-D10@118.88, hoop_grade: SD295A}, *small]
    expect: {at: art19/p3, check: wall_shear, limit: 1778, steps: {Q_1: 1544}}
  - name: SD490 hoops are not capped # 385875 × (1.6425 + 245 × 0.002)
    with: {columns.0.hoops: 2-D10@50.95, columns.0.hoop_grade: SD490, columns.1.hoop_grade: SD490}
    expect: {at: art19/p3, steps: {Q_c1: 822.9}, reading: no-stress-cap}
  - {name: a lever arm of 0.8 D, with: {lever_from_depth: true, columns.0.bar_depth: null}, expect: {at: art19/p3, steps: {Q_c1: 643.9}}} # 700 × 560 × 1.6425
  - name: a winged column takes α = 1 # 385875 × 1.095; Q1 = (162000 + 490000) × 1.095; l = 350 + 900 - 90
    with: {form: wing, length: 900, columns: [*column], columns.0.position: 0, openings: [{width: 200, height: 200, left: 400, bottom: 900}]}
    expect: [{at: art19/p3, steps: {Q_c1: 422.5, Q_1: 713.9}}, {at: art19/p4, steps: {Σl: 1160}, reading: span}]
  - name: a wing on the left # 350 + 900 - 90
    with: {form: wing, length: 900, columns: [*column], columns.0.position: 900, openings: [{width: 200, height: 200, left: 100, bottom: 900}]}
    expect: {at: art19/p4, steps: {Σl: 1160}}
  - name: wings on both sides # 700 + 900 - 180
    with: {form: wing, length: 900, columns: [*column], columns.0.position: 450, openings: [{width: 200, height: 200, left: 100, bottom: 900}]}
    expect: {at: art19/p4, steps: {Σl: 1420}}
  - name: a spandrel lies on its side
    # Q1 = (180000 + 280000) × 1.095; its vertical bars take the shear: Qw = 0.0025 × 180000 × 295; r1 = 1 - 200/1260; r3 = 1 - 600/5300
    with:
      form: spandrel
      columns: null
      height: 1000
      horizontal_bars: D10@200
      beams: [{width: 400, depth: 700, bar_depth: 70, stirrups: 2-D10@178.3, stirrup_grade: SD295A, position: 0}]
      openings: [{width: 600, height: 200, left: 2000, bottom: 400}]
    expect:
      - {at: art19/p3, steps: {Q_1: 503.7, Q_w: 132.75, Q_c1: 241.4}, reading: spandrel-axes}
      - {at: art19/p4, steps: {r_1: 0.8413, r_3: 0.8868}}
  - name: with no forces and no frame, the panel's own capacity # 954000 × 1.095
    with: {form: null, columns: null, shear: null}
    expect: [{at: art19/p3, check: panel_alone, actual: 1044.6}, {at: art19/p3, check: wall_shear, is: needs-input, missing: [form]}]
  - {name: with no forces, with: {shear: null}, expect: {at: art19/p3, about: allowable shear, actual: 2118}}
  - {name: openings unknown, with: {openings: null}, expect: {at: art19/p4, is: needs-input}}

  - name: 19a, r1 governs
    with: {openings: [{width: 2400, height: 800, left: 1000, bottom: 1000}]}
    expect: {at: art19/p4, is: pass, limit: 1270.6, steps: {r_1: 0.6, r_2: 0.6976, r_3: 0.7714}, note: r1 governs}
  - {name: at the reduced shear, with: {shear: 1270.638, openings: [{width: 2400, height: 800, left: 1000}]}, expect: {at: art19/p4, is: pass}}
  - {name: past the reduced shear, with: {shear: 1270.7, openings: [{width: 2400, height: 800, left: 1000}]}, expect: {at: art19/p4, is: fail}}
  - name: 19b, r2 governs
    with: {height_above: 10500, opening_height_above: 0, openings: [{width: 1200, height: 2000, left: 1000}]}
    expect: {at: art19/p4, steps: {r_1: 0.8, r_2: 0.6619, r_3: 0.8571, r: 0.6619}}
  - name: 19c, r3 governs
    with: {height_above: 7000, opening_height_above: 4200, openings: [{width: 900, height: 2100, left: 1000}]}
    expect: {at: art19/p4, is: fail, limit: 847.1, steps: {r_1: 0.85, r_2: 0.7, r_3: 0.4}}
  - name: 19d, out of range
    with: {openings: [{width: 2400, height: 2000, left: 1000}]}
    expect: {at: art19/p4, is: needs-judgement, steps: {r_2: 0.5219, r: 0.4286}, reading: approximate-limit}
  - {name: r2 of exactly 0.6, with: {openings: [{width: 2400, height: 1400, left: 1000}]}, expect: {at: art19/p4, is: pass}}
  - {name: r2 just under 0.6, with: {openings: [{width: 2401, height: 1400, left: 1000}]}, expect: {at: art19/p4, is: needs-judgement}}
  - {name: r2 of exactly 0.7 in a plain panel, with: {form: plain, columns: null, shear: 100, openings: [{width: 1590, height: 1050}]}, expect: {at: art19/p4, is: pass}}
  - {name: r2 just under 0.7, with: {form: plain, columns: null, shear: 100, openings: [{width: 1591, height: 1050}]}, expect: {at: art19/p4, is: needs-judgement}}
  - name: the storeys above are not taken to be solid
    with: {height_above: null, openings: [{width: 900, height: 900, left: 1000}]}
    expect: {at: art19/p4, is: needs-input}
  - name: overlapping projections count once # 1000 to 2500 across; 200 to 800 and 1500 to 2100 up
    with: {openings: [{width: 1000, height: 600, left: 1000, bottom: 200}, {width: 1000, height: 600, left: 1500, bottom: 1500}]}
    expect: [{at: art19/p4, steps: {Σl_0: 1500, h_0s: 1200, r_2: 0.7072}}, {at: art19/p5/i2, steps: {N_h: 1, N_v: 2}}]
  - name: openings that touch are two
    with: {openings: [{width: 500, height: 600, left: 1000, bottom: 200}, {width: 500, height: 300, left: 1500, bottom: 300}]}
    expect: [{at: art19/p4, steps: {Σl_0: 1000, h_0s: 600}}, {at: art19/p5/i2, steps: {N_h: 2, N_v: 1}}]
  - name: unplaced openings pass only if they would side by side # r between 1 - 2000/6000 and 1 - 1000/6000
    with: {shear: 1500, openings: [{width: 1000, height: 300}, {width: 1000, height: 300}]}
    expect: {at: art19/p4, is: needs-input}
  - name: two spans # 2 × 5300 + 700 + 700
    with: {length: 10600, columns: [*column, *column, *column], columns.1.position: 5300, openings: [{width: 900, height: 900, left: 1000}]}
    expect: [{at: art19/p4, about: shear, steps: {Σl: 12000}}, {at: art19/p4, about: each span, is: needs-judgement}]
  - name: trap 12, the limit is on r2 and Td divides by l
    with: {length: 4300, height: 2400, storey_height: 3000, openings: [{width: 800, height: 2000, left: 1000}]}
    expect: [{at: art19/p4, is: fail, steps: {r_2: 0.6734, r: 0.3333}}, {at: art19/p5/i1, steps: {T_d: 198.0}}]
  - name: 19e, forces round an opening
    with: {shear: 1500, openings: [{width: 1500, height: 1200, left: 1000, vertical_trim: 2-D13, horizontal_trim: 4-D13, diagonal_trim: 2-D13}]}
    expect:
      # 295 × (253.4 + 760.2/√2), (253.4 + 253.4/√2) and (506.8 + 253.4/√2)
      - {at: art19/p5/i1, is: fail, actual: 238.6, limit: 233.3, reading: bars-counted}
      - {at: art19/p5/i2, check: side_tension, is: pass, actual: 86.79, limit: 127.6}
      - {at: art19/p5/i2, check: head_tension, is: fail, actual: 247.2, limit: 202.4}
      - {at: art19/p5/i2, check: moments_round_opening, steps: {ΣM_C: 1800, ΣM_B: 1313}}
  - name: Th in a continuous wall # 1500/(2 × 4600) × 7000/6000 × 1500 - 180 × 4600/12 × 0.0025 × 0.295
    with: {shear: 1500, height_above: 3500, opening_height_above: 1200, openings_above: 1, openings: [{width: 1500, height: 1200, left: 1000}]}
    expect: {at: art19/p5/i2, check: head_tension, actual: 234.4}
---
works: [rc-2009]
# t ps = 0.7133 mm, and four D13 carry 149.506 kN. The moments are from a separate analysis with 1 mm fibres.
subject:
  kind: rc-wall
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
  openings: []
  axial: 1500
  moment: 12860
  long_term_axial: 1500
  long_term_moment: -9900
  columns:
    - &column {width: 700, depth: 700, bar_depth: 70, face_bars: 4-D25, bar_grade: SD345}
    - {width: 700, depth: 700, bar_depth: 70, face_bars: 4-D25, bar_grade: SD345}
cases:
  - name: bending, where the bars govern
    expect:
      - {at: art19/p2, where: {term: short}, is: pass, limit: 12878, steps: {x_n: 1611}, note: tension bars govern, reading: section}
      - {at: art19/p2, where: {term: long}, is: fail, limit: 9892.5}
  - {name: the concrete governs, with: {axial: 20000}, expect: {at: art19/p2, where: {term: short}, limit: 24040, steps: {x_n: 8206}, note: concrete}}
  - {name: in tension, with: {axial: -1000}, expect: {at: art19/p2, where: {term: short}, is: fail, limit: 5869.7}}
  - name: crushed by the axial force # 16 × (1934000 + 15 × (8107.2 + 3780.5))
    with: {axial: 33800, moment: 0}
    expect: {at: art19/p2, where: {term: short}, is: fail, limit: 33797}
  - {name: just not crushed, with: {axial: 33790, moment: 0}, expect: {at: art19/p2, where: {term: short}, is: pass}}
  - {name: torn by the axial force, with: {axial: -3508, moment: 0}, expect: {at: art19/p2, where: {term: short}, is: fail, limit: 3506.9}} # 295 × 11887.7
  - name: with no forces, the moment at N = 0
    with: {axial: null, moment: null}
    expect: [{at: art19/p2, where: {term: short}, about: N = 0, actual: 8712.9}, {at: art19/p2, where: {term: short}, missing: [axial, moment]}]
  - name: an opening weakens one direction
    with: {openings: [{width: 1500, height: 1000, left: 300, bottom: 900}]}
    expect: {at: art19/p2, where: {term: short}, is: fail, limit: 11950}
  - name: one wing
    with: {form: wing, length: 900, columns: [*column], columns.0.position: 0, end_bars: 2-D13, end_bar_depth: 60, axial: 1000}
    expect: {at: art19/p2, where: {term: short}, limit: 694.7, steps: {M_2: 1242.6}}
  - name: its mirror image
    with: {form: wing, length: 900, columns: [*column], columns.0.position: 900, end_bars: 2-D13, end_bar_depth: 60, axial: 1000}
    expect: {at: art19/p2, where: {term: short}, limit: 694.7, steps: {M_1: 1242.6}}
  - name: two wings
    with: {form: wing, length: 900, columns: [*column], columns.0.position: 450, end_bars: 2-D13, end_bar_depth: 60, axial: 1000}
    expect: {at: art19/p2, where: {term: short}, limit: 858.8}
  - name: a plain panel
    with: {form: plain, length: 2000, columns: null, end_bars: 2-D13, end_bar_depth: 60, axial: 0}
    # 90 x² + 21399 (x - 1000) + 7602 (x - 1000) = 0 gives x = 428.96; M = 295 I / (15 (2000 - x))
    expect: {at: art19/p2, where: {term: short}, limit: 351.0477, within: 0.00001}
  - name: the same with no axial force given
    with: {form: plain, length: 2000, columns: null, end_bars: 2-D13, end_bar_depth: 60, axial: null}
    expect: {at: art19/p2, where: {term: short}, about: N = 0, actual: 351.0477, within: 0.00001}
  - name: a free end's bars must be known
    with: {form: plain, length: 2000, columns: null, axial: 0, moment: 1}
    expect: {at: art19/p2, where: {term: short}, is: needs-input, missing: [end_bars, end_bar_depth]}
  - name: a spandrel
    with:
      form: spandrel
      columns: null
      height: 1000
      vertical_bars: D10@100
      beams: [{width: 400, depth: 700, bar_depth: 70, top_bars: 3-D25, bottom_bars: 2-D25, bar_grade: SD345, position: 0}]
      end_bars: 2-D13
      end_bar_depth: 60
      axial: 0
    expect: {at: art19/p2, where: {term: short}, limit: 328.0, steps: {M_2: 644.7}}
  - name: Td at its limit # 2 × 149.506 × 12000 / 2400
    with: {shear: 1495.06, openings: &square [{width: 1200, height: 1200, left: 1000, vertical_trim: 4-D13, horizontal_trim: 4-D13, diagonal_trim: none}]}
    expect: {at: art19/p5/i1, is: pass}
  - {name: Td past its limit, with: {shear: 1495.1, openings: *square}, expect: {at: art19/p5/i1, where: {opening: 1}, is: fail}}
  - name: Tv at its limit # (149.506 + 5500/8 × 0.7133 × 0.295) × 11000 / 1200
    with: {shear: 2696.578098958, openings: *square}
    expect: {at: art19/p5/i2, check: side_tension, is: pass}
  - {name: Tv past its limit, with: {shear: 2696.6, openings: *square}, expect: {at: art19/p5/i2, check: side_tension, is: fail}}
  - name: unplaced openings might stand one above the other # Tv = 3000 × 1200/12400 - 6200/8 × 0.7133 × 0.295 = 127.2
    with: {shear: 3000, openings: [&unplaced {width: 500, height: 1200, vertical_trim: 4-D13, diagonal_trim: none}, *unplaced]}
    expect: {at: art19/p5/i2, check: side_tension, is: needs-input}
  - name: Th at its limit # (149.506 + 2300/8 × 0.7133 × 0.295) × 46 / 7
    with: {shear: 1380.0181125, openings: *square}
    expect: {at: art19/p5/i2, check: head_tension, is: pass}
  - {name: Th past its limit, with: {shear: 1380.1, openings: *square}, expect: {at: art19/p5/i2, check: head_tension, is: fail}}
  - name: allowable moments excuse the edge tensions, not the corners
    with: {shear: 3000, openings: *square, opening_moments_checked: true}
    expect: [{at: art19/p5/i2, is: needs-judgement}, {at: art19/p5/i1, is: fail}]
