works: [rc-2009]
subject:
  kind: rc-lap
  concrete: Fc24
  bar: D22
  bar_grade: SD345
  length: 800
  force: tension
  long_term_stress: 100
  short_term_stress: 300
  is_top_bar: false
  is_inner_layer: false
  hooked: false
  cover: 50
  clear_spacing: 60
  transverse_bars: 2-D13@150
  bars_in_plane: 6
  laps_in_plane: 2
cases:
  - name: 15a and 15e
    expect:
      - {at: art16/p2/i3/i1, where: {term: short}, is: pass, limit: 714.3, steps: {f_a: 2.31}, sources: [rc-2009/eq16.8]}
      - {at: art16/p2/i3, is: pass, limit: 440}
      # W = 80 × 253.4 / (150 × 4), with the JIS area
      - {at: art16/p2/i3/i2, is: pass, limit: 753.0, steps: {N: 4, C: 60, W: 33.79, K: 1.68, f_b: 1.5}}
      - {at: art16/p2/i5, is: not-applicable}
  - name: 15b, compression, which no hook eases
    with: {force: compression, hooked: true}
    expect:
      - {at: art16/p2/i3/i1, where: {term: short}, limit: 476.2, sources: [rc-2009/eq16.9]}
      - {at: art16/p2/i3/i2, limit: 753.0, reading: compression}
  - name: 15c, 20 diameters govern
    with: {bar: D13, cover: 30, long_term_stress: 120, hooked: true, length: 260}
    expect: [{at: art16/p2/i3/i1, where: {term: long}, limit: 168.8}, {at: art16/p2/i3, is: pass, limit: 260}]
  - name: 15d, 200 mm governs
    with: {bar: D6, cover: 30, length: 200}
    expect: [{at: art16/p2/i3/i1, where: {term: long}, limit: 97.40}, {at: art16/p2/i3, is: pass, limit: 200}]
  - {name: under 200 mm, with: {bar: D6, length: 199.9}, expect: {at: art16/p2/i3, is: fail}}
  - {name: under 20 diameters, with: {length: 439.9}, expect: {at: art16/p2/i3, is: fail}}
  - {name: "trap 9, a bottom lap takes the top bars' stress", with: {bar: D19, short_term_stress: 345}, expect: {at: art16/p2/i3/i1, where: {term: short}, limit: 709.4}}
  - {name: at the service limit, with: {short_term_stress: 231, length: 550}, expect: {at: art16/p2/i3/i1, is: pass}} # 231 × 22 / 9.24
  - {name: past the service limit, with: {short_term_stress: 231, length: 549.9}, expect: {at: art16/p2/i3/i1, is: fail}}
  - name: at the safety limit # K = 0.3 × 44/22 + 0.4 = 1; 345 × 22 / 6
    with: {transverse_bars: none, clear_spacing: 44, length: 1265}
    expect: {at: art16/p2/i3/i2, is: pass, limit: 1265}
  - {name: past the safety limit, with: {transverse_bars: none, clear_spacing: 44, length: 1264.9}, expect: {at: art16/p2/i3/i2, is: fail}}
  - {name: a hook eases the yield strength, with: {hooked: true}, expect: {at: art16/p2/i3/i2, limit: 502.0}}
  - {name: one bar left in the plane, with: {bars_in_plane: 2, laps_in_plane: 1}, expect: {at: art16/p2/i3/i2, steps: {N: 1, W: 55}}}
  - {name: D25 that stays elastic, with: {bar: D25, may_yield: false, at_low_stress: true}, expect: {at: art16/p2/i3/i2, is: not-applicable}}
  - {name: D29 is not excepted, with: {bar: D29, may_yield: false, at_low_stress: true}, expect: {at: art16/p2/i3/i2, is: fail}}
  - {name: a round bar just over 25 mm is not excepted, with: {bar: 25.1φ, bar_grade: SR295, length: 500, may_yield: false, at_low_stress: true}, expect: {at: art16/p2/i3/i2, is: fail}}
  - {name: nor is a lap at high stress, with: {bar: D25, may_yield: false, at_low_stress: false}, expect: {at: art16/p2/i3/i2, is: fail}}
  - {name: nor one that may yield, with: {bar: D25, at_low_stress: true}, expect: {at: art16/p2/i3/i2, is: fail}}
  - {name: a claimed calculation, with: {length: 600, splitting_checked: true}, expect: {at: art16/p2/i3/i2, is: needs-judgement}}
  - {name: D32, with: {bar: D32}, expect: {at: art16/p2/i1, is: pass, limit: 35}}
  - {name: D35, with: {bar: D35}, expect: {at: art16/p2/i1, is: fail}}
---
works: [rc-2009]
subject: {kind: rc-lap, concrete: Fc24, bar: 6φ, bar_grade: mesh, length: 200, cross_wire_spacing: 150}
cases:
  - {name: mesh at its pitch plus 50, expect: [{at: art16/p2/i5, is: pass, limit: 200}, {at: art16/p2/i3, is: not-applicable}]}
  - {name: mesh short of it, with: {length: 199.9}, expect: {at: art16/p2/i5, is: fail}}
  - {name: fine mesh at 150, with: {cross_wire_spacing: 50, length: 150}, expect: {at: art16/p2/i5, is: pass, limit: 150}}
  - {name: fine mesh short of 150, with: {cross_wire_spacing: 50, length: 149.9}, expect: {at: art16/p2/i5, is: fail}}
