works: [rc-2009]
# Σψ j = 320 × 551.25 = 176400 mm2. Top bars in Fc24: fa = 1.54 and 2.31, fb = 1.2.
subject:
  kind: rc-bond
  concrete: Fc24
  tension_bars: 4-D25
  bar_grade: SD345
  bundle_size: 1
  effective_depth: 630
  layout: cut-off
  bond_length: 1300
  extension: 630
  face: top
  is_top_bar: true
  is_inner_layer: false
  hooked: false
  cover: 50
  clear_spacing: 65
  transverse_bars: 2-D13@200
  bars_in_plane: 4
  continuous_bars: 2-D25
  long_term: {shear: 150, bar_stress: 190}
  short_term: {shear: 450, bar_stress: 330}
cases:
  - name: 13a, flexural bond alone
    expect: {at: art16/p1/i4/i1, is: pass, limit: 1.54, steps: {τ_a1: 0.8503, τ_a2: 1.772}, sources: [rc-2009/eq16.1, rc-2009/eq16.2]}
  - name: 13b, average bond alone with a hook
    with: {bond_length: 1500, hooked: true}
    expect: {at: art16/p1/i4/i2, is: pass, actual: 1.580, limit: 1.848, steps: {τ_a1: 2.551, f_a: 2.31}}
  - name: 13c, neither, though uncracked
    with: {bond_length: 1000, short_term.uncracked: true}
    expect: {at: art16/p1/i4/i2, is: fail, steps: {τ_a1: 2.551, τ_a2: 2.063}}
  - name: trap 8, the checks are alternatives
    with: {tension_bars: 3-D22, continuous_bars: 2-D22, face: bottom, is_top_bar: false, effective_depth: 500, bond_length: 900, long_term: {shear: 100, bar_stress: 200}}
    expect: {at: art16/p1/i4/i1, is: pass, actual: 1.088, limit: 2.31, steps: {τ_a2: 2.75}}
  - name: flexural bond at its limits # 1.54 and 2.31 × 176400
    with: {long_term.shear: 271.656, short_term.shear: -407.484}
    expect: [{at: art16/p1/i4/i1, is: pass}, {at: art16/p1/i4/i2, is: pass}]
  - name: flexural bond past its limits
    with: {long_term.shear: 271.7, short_term.shear: -407.5}
    expect: [{at: art16/p1/i4/i1, is: fail}, {at: art16/p1/i4/i2, is: fail}]
  - name: average bond at its limits # 0.8 fa × 4 × 670 / 25
    with: {long_term: {shear: 400, bar_stress: 132.0704}, short_term.bar_stress: 198.1056}
    expect: [{at: art16/p1/i4/i1, is: pass, limit: 1.232}, {at: art16/p1/i4/i2, is: pass}]
  - name: average bond past its limits
    with: {long_term: {shear: 400, bar_stress: 132.1}, short_term.bar_stress: 198.2}
    expect: [{at: art16/p1/i4/i1, is: fail}, {at: art16/p1/i4/i2, is: fail}]
  - {name: a hook eases the long-term stress, with: {hooked: true}, expect: {at: art16/p1/i4/i1, steps: {τ_a2: 1.1816}}} # 190 × 2/3 × 25 / 2680
  - {name: thin cover, with: {cover: 30}, expect: {at: art16/p1/i4/i1, steps: {f_a: 1.232}}} # 1.54 × 30 / 37.5
  - name: a bond length below d carries nothing
    with: {bond_length: 600}
    expect: [{at: art16/p1/i4/i2, is: fail}, {at: art16/p1/i4/i3, is: fail}, {at: art16/p1/i4/i1, is: pass}]
  - {name: a bond length of exactly d, with: {bond_length: 630}, expect: {at: art16/p1/i4/i3, is: fail}}
  - {name: no bond length, with: {bond_length: null}, expect: {at: art16/p1/i4/i3, is: needs-input, missing: [bond_length]}}
  - name: 14a and 14b, a through bar
    with: {layout: continuous, bond_length: null, clear_span: 5400, both_ends_yield: true}
    expect:
      - {at: art16/p1/i3, actual: 3015}
      # W = 80 × 253.4 / (200 × 4), with the JIS area
      - {at: art16/p1/i4/i3, is: pass, actual: 0.9041, limit: 1.782, steps: {C: 65, W: 25.34, K: 1.485, f_b: 1.2}, reading: yield-strength}
      - {at: art16/p1/i5/i1, is: not-applicable}
  - name: a hook in the support does not ease a through bar
    with: {layout: continuous, clear_span: 5400, both_ends_yield: true, hooked: true}
    expect: {at: art16/p1/i4/i3, actual: 0.9041, reading: hook-in-span}
  - {name: a through bar that does not yield at both ends, with: {layout: continuous, clear_span: 5400, both_ends_yield: false}, expect: {at: art16/p1/i3, actual: 5400}}
  - name: 14c, C, W and K all capped
    with: {tension_bars: 4-D19, continuous_bars: 2-D19, face: bottom, is_top_bar: false, bond_length: 1100, clear_spacing: 200, transverse_bars: 2-D13@100, bars_in_plane: 2, hooked: true}
    expect: {at: art16/p1/i4/i3, is: pass, actual: 2.324, limit: 3.75, steps: {C: 95, W: 47.5, K: 2.5, f_b: 1.5}}
  - {name: cover governs C, with: {cover: 20}, expect: {at: art16/p1/i4/i3, steps: {C: 60}}}
  - name: splitting at its limit # no ties: K = 0.3 × 50/25 + 0.4 = 1; ld = 630 + 345 × 25 / 4.8
    with: {transverse_bars: none, clear_spacing: 50, bond_length: 2426.875}
    expect: {at: art16/p1/i4/i3, is: pass, limit: 1.2}
  - name: the bars might be single or bundled
    with: {transverse_bars: none, clear_spacing: 50, bond_length: 2500, bundle_size: null}
    expect: {at: art16/p1/i4/i3, is: needs-input, missing: [bundle_size]}
  - name: the top of a shallow beam has too little below it # 312 - 25/2 < 300
    with: {effective_depth: 312, is_top_bar: false}
    expect: {at: art16/p1/i4/i1, steps: {f_a: 2.31}}
  - {name: splitting past its limit, with: {transverse_bars: none, clear_spacing: 50, bond_length: 2426}, expect: {at: art16/p1/i4/i3, is: fail}}
  - {name: uncracked at yield, with: {uncracked_at_yield: true}, expect: {at: art16/p1/i4/i3, is: pass, actual: 1.6587}} # 345 × 25 / 5200
  - {name: a claimed calculation goes to a person, with: {splitting_checked: true}, expect: {at: art16/p1/i4/i3, is: needs-judgement}}
  - {name: lightweight top bars, with: {concrete: LC1-24}, expect: {at: art16/p1/i4/i3, steps: {f_b: 0.96}}}
  - {name: lightweight other bars, with: {concrete: LC1-24, face: bottom, is_top_bar: false}, expect: {at: art16/p1/i4/i3, steps: {f_b: 1.2}}}
  - {name: an inner layer, with: {is_inner_layer: true}, expect: {at: art16/p1/i4/i3, steps: {f_b: 0.72}}}
  - name: round bars are not passed by the table
    with: {tension_bars: 4-25φ, continuous_bars: 2-25φ, bar_grade: SR235, bond_length: 3000}
    expect: {at: art16/p1/i4/i3, is: needs-judgement, reading: round-bars}
  - name: bundles of two # db = 25 √2; Σψ = 320 / √2; fa = 1.54 × 50 / (1.5 × 35.36)
    with: {bundle_size: 2}
    expect: {at: art16/p1/i4/i1, steps: {d_b: 35.355, τ_a1: 1.2026, τ_a2: 2.5065, f_a: 1.4519}}
  - name: mixed sizes take the thickest # 345 × 25 / 2680
    with: {tension_bars: 2-D25+2-D22}
    expect: {at: art16/p1/i4/i3, is: fail, actual: 3.218}
  - {name: extended by d, expect: {at: art16/p1/i5/i1, is: pass}}
  - {name: extended by less, with: {extension: 629}, expect: {at: art16/p1/i5/i1, is: fail}}
  - {name: a third run through, with: {tension_bars: 6-D25}, expect: [{at: art16/p1/i5/i2, is: pass}, {at: art16/p1/i5/i3, is: not-applicable}]}
  - name: just under a third run through # 1013.4 / 3071.9
    with: {tension_bars: 6-D25+1-D6, extended_bars: 2-D25, contraflexure_extension: 630}
    expect: [{at: art16/p1/i5/i2, about: continuous, is: fail}, {at: art16/p1/i5/i2, about: contraflexure, is: fail}]
  - name: without short-term forces, a third past contraflexure will do
    with: {tension_bars: 6-D25, continuous_bars: none, extended_bars: 2-D25, contraflexure_extension: 630, short_term: null, has_short_term: false}
    expect: [{at: art16/p1/i5/i2, is: pass}, {at: art16/p1/i4/i2, is: not-applicable}]
  - name: not far enough past contraflexure
    with: {continuous_bars: none, extended_bars: 2-D25, contraflexure_extension: 629}
    expect: {at: art16/p1/i5/i2, about: contraflexure, is: fail}
  - {name: a third of the bottom bars, with: {face: bottom, tension_bars: 6-D25}, expect: [{at: art16/p1/i5/i3, is: pass}, {at: art16/p1/i5/i2, is: not-applicable}]}
  - {name: too few bottom bars, with: {face: bottom, tension_bars: 6-D25+1-D6}, expect: {at: art16/p1/i5/i3, is: fail}}
  - {name: the least bond length, with: {bond_length: 300}, expect: {at: art16/p1/i5/i4, is: pass}}
  - {name: under the least bond length, with: {bond_length: 299.9}, expect: {at: art16/p1/i5/i4, is: fail}}
---
works: [rc-2009]
subject: {concrete: Fc24, width: 600, depth: 600}
cases:
  - name: a beam does not seem to pass bond or anchorage
    with: {kind: rc-beam}
    expect: &open [{at: art16, is: needs-judgement}, {at: art17, is: needs-judgement}]
  - {name: nor does a column, with: {kind: rc-column}, expect: *open}
