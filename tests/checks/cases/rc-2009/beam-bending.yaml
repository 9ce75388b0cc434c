works: [rc-2009]
subject:
  kind: rc-beam
  concrete: Fc24
  width: 400
  depth: 700
  effective_depth: 630
  tension_bars: 3-D25
  compression_bars: none
  bar_grade: SD345
  long_term: {moment: 182}
cases:
  - name: below the balanced ratio
    expect:
      - {at: art13/p2, where: {term: long}, is: pass, limit: 182.4, steps: {x_n: 217.0, I_n: 5.254e+9, M_c: 193.7, M_t: 182.4}}
      - {at: art13/p4, where: {term: long}, actual: 180.3, sources: [rc-2009/eq13.1]}
      - {at: art8/p2/i1, about: area, actual: 280000}
      - {at: art8/p2/i1, about: second, actual: 1.1433e+10}  # 400 x 700^3/12
  - {name: just too much moment, with: {long_term.moment: 182.6}, expect: {at: art13/p2, where: {term: long}, is: fail}}
  - {name: the sign is ignored, with: {long_term.moment: -182.6}, expect: {at: art13/p2, where: {term: long}, is: fail}}
  - name: with no forces, the capacity still shows
    expect: {at: art13/p2, where: {term: short}, is: needs-input, missing: [short_term.moment], limit: 292.6}  # 182.36 x 345/215
  - name: above the balanced ratio
    with: {tension_bars: 8-D25}
    expect:
      - {at: art13/p2, where: {term: long}, limit: 262.1, steps: {x_n: 311.3, I_n: 1.020e+10, M_t: 458.9}}
      - {at: art13/p4, where: {term: long}, is: not-applicable}
  - name: eq 13.1 would give 282, but concrete governs
    with: {width: 300, depth: 570, effective_depth: 500, tension_bars: 1-D25+2-D22+6-D19, long_term.moment: 200}  # 2999.9 mm2
    expect: {at: art13/p2, where: {term: long}, is: fail, limit: 131.0}
  # 4-D25: x = 242.73, j = 549.09, so 2026.8 x 345 x j = 383.95, where eq 13.1 gives 385.46.
  - name: only the simplified formula would pass
    with: {tension_bars: 4-D25, short_term.moment: 385}
    expect: {at: art13/p2, where: {term: short}, is: fail, limit: 383.95, reading: exact-decides}
  # 200 x^2 + 15 x 1013.4 (x - 60) = 15 x 4053.6 (630 - x) gives x = 291.77; I = 1.1084e10; M = 8 I/x.
  - name: compression bars count n times
    with: {tension_bars: 8-D25, compression_bars: 2-D25, compression_bar_depth: 60}
    expect: {at: art13/p2, where: {term: long}, limit: 303.9, steps: {x_n: 291.77}, reading: compression-bars}
  - name: with no word of compression bars, it is singly reinforced
    with: {compression_bars: null}
    expect: {at: art13/p2, where: {term: long}, is: pass, limit: 182.4, reading: uncounted}
  - name: and it fails as such
    with: {compression_bars: null, long_term.moment: 182.6}
    expect: {at: art13/p2, where: {term: long}, is: fail, limit: 182.4, reading: uncounted, note: give compression_bars}
  - name: also where the concrete governs
    with: {tension_bars: 8-D25, compression_bars: null, long_term.moment: 280}
    expect: {at: art13/p2, where: {term: long}, is: fail, limit: 262.1}
  - name: compression bars of unknown depth might save it
    with: {compression_bars: 2-D25, long_term.moment: 205.8}
    expect: {at: art13/p2, where: {term: long}, is: needs-input, limit: 182.4, missing: [compression_bar_depth]}
  - name: a depth says that there are compression bars
    with: {compression_bars: null, compression_bar_depth: 60, long_term.moment: 183}
    expect: {at: art13/p2, where: {term: long}, is: needs-input, missing: [compression_bars], reading: uncounted}
  - name: no compression bars could save it  # 1520.1 x 215 x 630 = 205.9
    with: {compression_bars: 2-D25, long_term.moment: 206}
    expect: {at: art13/p2, where: {term: long}, is: fail, limit: 182.4}
  - {name: no tension bars, with: {tension_bars: none}, expect: [{at: art13/p2, where: {term: long}, is: fail, limit: 0}, {at: art13/p4, where: {term: long}, actual: 0}]}
  # An unknown grade allows 155 to 215 N/mm2: 182.36 x 155/215 = 131.5.
  - {name: any grade would do, with: {bar_grade: null, long_term.moment: 131}, expect: {at: art13/p2, where: {term: long}, is: pass}}
  - {name: the grade decides, with: {bar_grade: null, long_term.moment: 132}, expect: {at: art13/p2, where: {term: long}, is: needs-input, missing: [bar_grade]}}
  - {name: no grade would do, with: {bar_grade: null, long_term.moment: 183}, expect: {at: art13/p2, where: {term: long}, is: fail}}
  - name: moments of opposite senses
    with: {short_term.moment: -100}
    expect: [{at: art13/p2, where: {term: short}, is: needs-judgement}, {at: art13/p2, where: {term: long}, is: needs-judgement}]
  - {name: no long-term moment is no reversal, with: {long_term.moment: 0, short_term.moment: -100}, expect: {at: art13/p2, is: pass}}
  - name: two bars at 60 degrees count as one
    with: {tension_bars: 2-D25, skew_bars: 2-D25, skew_angle: 60}
    expect: [{at: art12/i4, actual: 506.7}, {at: art13/p2, where: {term: long}, limit: 182.4}]
---
works: [rc-2009]
subject:
  kind: rc-beam
  concrete: Fc24
  width: 400
  depth: 700
  effective_depth: 630
  tension_bars: 4-D25
  compression_bars: none
  bar_grade: SD345
  slab_thickness: 150
  slab_in_compression: true
  flange_width: 1600
  long_term: {moment: 250}
cases:
  - name: neutral axis in the slab
    expect:
      - {at: art13/p2, where: {term: long}, is: pass, limit: 254.8, steps: {x_n: 136.9, I_n: 8.765e+9, M_c: 512.1}}
      - {at: art13/p3/i2, where: {term: long}, actual: 254.8, sources: [rc-2009/art13/p3/i2/i1]}
      - {at: art13/p4, where: {term: long}, actual: 240.4}
      - {at: art8/p2/i1, about: area, actual: 460000}
      # The centroid is 242.39 below the top: 1.1433e10 + 280000 x 107.61^2 + 3.375e8 + 180000 x 167.39^2.
      - {at: art8/p2/i1, about: second, actual: 2.00567e+10, within: 0.00001}
  - name: neutral axis below the slab
    with: {tension_bars: 8-D25, flange_width: 1000, slab_thickness: 120}
    expect:
      - {at: art13/p2, where: {term: long}, limit: 456.7, steps: {x_n: 236.7, I_n: 1.351e+10, M_t: 492.5}, sources: [rc-2009/art13/p3/i2/i2]}
      # 200 x^2 + 72000 (x - 60) = 60804 (630 - x); I = 1000 x^3/3 - 600 (x - 120)^3/3 + 60804 (630 - x)^2.
      - {at: art13/p2, where: {term: long}, steps: {x_n: 236.6404, I_n: 1.350812e+10}, within: 0.00001}
      - {at: art13/p4, where: {term: long}, is: not-applicable}
  # As a rectangle: x = 242.73, I = 6.4664e9, M = 8 I/x.
  - {name: a slab in tension is ignored, with: {slab_in_compression: false}, expect: {at: art13/p2, where: {term: long}, is: fail, limit: 213.1}}
  - name: which side the slab is on is unknown
    with: {slab_in_compression: null}
    expect: {at: art13/p2, where: {term: long}, is: needs-input, missing: [slab_in_compression]}
  - name: continuous, one side under the switch and one over  # (0.5 - 0.6 x 0.4) x 2400 + 0.1 x 6000
    with: {flange_width: null, slab_spans: [2400, 4000], span: 6000, support: continuous}
    expect: {at: art8/p2/i2, actual: 1624, steps: {b_a1: 624, b_a2: 600}}
  - name: continuous, either side of the switch  # (0.5 - 0.6 x 0.49) x 2940
    with: {flange_width: null, slab_spans: [2940, 3030], span: 6000, support: continuous}
    expect: {at: art8/p2/i2, steps: {b_a1: 605.64, b_a2: 600}, within: 0.00001}
  - name: simple, either side of the switch  # (0.5 - 0.3 x 0.99) x 3960; 0.2 x 4000
    with: {flange_width: null, slab_spans: [3960, 4040], span: 4000, support: simple}
    expect: {at: art13/p3/i1, steps: {b_a1: 803.88, b_a2: 800}, within: 0.00001}
  - name: a slab on one side  # 400 + (0.5 - 0.3 x 0.5) x 2000
    with: {flange_width: null, slab_spans: [2000], span: 4000, support: simple}
    expect: {at: art8/p2/i2, actual: 1100}
---
works: [rc-2009]
subject:
  kind: rc-beam
  concrete: Fc24
  width: 400
  depth: 700
  effective_depth: 600
  tension_bars: 4-D25
  compression_bars: 2-D25
  bar_grade: SD345
  stirrups: 2-D13@200
cases:
  - {name: least steel needs no forces, expect: {at: art13/p5/i1, is: pass, limit: 960}}
  - name: least steel is the smaller of two  # 56.4375e6/(215 x 525) = 500
    with: {tension_bars: 2-D19, long_term.moment: 56.4375}
    expect: {at: art13/p5/i1, is: fail, limit: 666.7, steps: {a_L: 500}, reading: required-area}
  - {name: 4/3 of the need is enough, with: {tension_bars: 2-D22, long_term.moment: 56.4375}, expect: {at: art13/p5/i1, is: pass}}
  - name: exactly the least steel  # 0.004 x 422.25 x 600 = 1013.4
    with: {tension_bars: 2-D25, width: 422.25, long_term.moment: 110}
    expect: {at: art13/p5/i1, is: pass, ratio: 1}
  - {name: just under the least steel, with: {tension_bars: 2-D25, width: 423, long_term.moment: 110}, expect: {at: art13/p5/i1, is: fail}}
  - {name: little steel and no moment, with: {tension_bars: 2-D19}, expect: {at: art13/p5/i1, is: needs-input, missing: [long_term.moment]}}
  - {name: away from the peak, with: {tension_bars: 2-D13, long_term.moment: 50, at_peak_moment: false}, expect: {at: art13/p5/i1, is: not-applicable}}
  - {name: doubly reinforced, expect: {at: art13/p5/i2, is: pass}}
  - {name: a singly reinforced main beam, with: {compression_bars: none, is_main: true}, expect: {at: art13/p5/i2, is: fail}}
  - {name: a singly reinforced secondary beam, with: {compression_bars: none, is_main: false}, expect: {at: art13/p5/i2, is: not-applicable}}
  - {name: singly reinforced and of unknown rank, with: {compression_bars: none}, expect: {at: art13/p5/i2, is: needs-input, missing: [is_main]}}
  - name: lightweight, with exactly 0.4  # 573/0.4 x 345 x 525 = 259.4615625e6
    with: {concrete: LC1-24, compression_bars: 2-D19, long_term.moment: 100, short_term.moment: 259.4615625}
    expect: {at: art13/p5/i2, about: lightweight, is: pass, limit: 573}
  - name: lightweight, just short
    with: {concrete: LC1-24, compression_bars: 2-D19, long_term.moment: 100, short_term.moment: 260}
    expect: {at: art13/p5/i2, about: lightweight, is: fail}
  - name: a secondary beam does not escape the lightweight rule
    with: {concrete: LC1-24, compression_bars: none, is_main: false, long_term.moment: 100}
    expect: {at: art13/p5/i2, is: needs-judgement, reading: secondary-lightweight}
  - {name: a secondary lightweight beam that meets it, with: {concrete: LC1-24, is_main: false}, expect: {at: art13/p5/i2, about: lightweight, is: pass}}
  - {name: lightweight with no forces, with: {concrete: LC2-24}, expect: {at: art13/p5/i2, about: lightweight, is: pass, limit: 810.7}}
  - {name: D13 main bars, with: {compression_bars: 2-D13}, expect: {at: art13/p5/i3, about: compression, is: pass, limit: 13}}
  - {name: one D10 among them, with: {tension_bars: 2-D25+1-D10}, expect: {at: art13/p5/i3, is: fail}}
  - {name: one round bar among them, with: {tension_bars: 2-D25+1-25φ}, expect: {at: art13/p5/i3, is: fail}}
  - {name: a gap of 1.5 sizes, with: {clear_spacing: 37.5}, expect: {at: art13/p5/i4, is: pass, limit: 37.5}}
  - {name: just under 1.5 sizes, with: {clear_spacing: 37.4}, expect: {at: art13/p5/i4, is: fail}}
  - {name: a gap of 25 mm, with: {tension_bars: 4-D16, compression_bars: 2-D16, clear_spacing: 25}, expect: {at: art13/p5/i4, is: pass, limit: 25}}
  - {name: just under 25 mm, with: {tension_bars: 4-D16, compression_bars: 2-D16, clear_spacing: 24.9}, expect: {at: art13/p5/i4, is: fail}}
  - name: the gap follows from the cover  # (400 - 2 x 53 - 125)/4
    with: {tension_bars: 5-D25, layers: 1, side_cover: 40}
    expect: {at: art13/p5/i4, is: pass, actual: 42.25}
  - {name: one bar too many for the width, with: {tension_bars: 6-D25, layers: 1, side_cover: 40}, expect: {at: art13/p5/i4, is: fail, actual: 28.8}}
  - name: the gap between two layers must be given
    with: {tension_bars: 6-D25, compression_bars: 4-D25, layers: 2, side_cover: 40}
    expect: [{at: art13/p5/i4, is: needs-input, missing: [clear_spacing]}, {at: art13/p5/i5, is: pass, limit: 2}]
  - {name: three layers, with: {layers: 3}, expect: {at: art13/p5/i5, is: fail}}
  - {name: three layers in a special case, with: {layers: 3, layers_justified: true}, expect: {at: art13/p5/i5, is: needs-judgement}}
