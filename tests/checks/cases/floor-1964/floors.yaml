works: [floor-1964]
# The floor unit of the design example in the standard for precast frames.
subject:
  kind: precast-floor
  product_class: 2
  aggregate: normal
  strength: 300
  span: 4 m
  shell_thickness: 3 cm
  cover: 2 cm
  bearing: 4 cm
  carries_lateral_force: true
  panel_length: 10 m
  panel_width: 4 m
  load: 210 kg/m
  young_modulus: 234000
  second_moment: 2970
  bottom_bars: 1-16φ
  top_bars: 1-13φ
  steel_stress: 1600
  lever_arm: 14 cm
  flange_width: 27 cm
  allowable_bond: 10
cases:
  # 2.0106 x 1600 x 14 = 45 038 kg.cm; 5 x 2.1 x 400^4 / (384 x 234 000 x 2970) = 1.007 cm; 420 / (5.027 x 14).
  # With E = 2 100 000 / 9 it is 1.010 cm. After creep, I = 54.29 x 116.84 / 171.13 x 196 = 7265 and E = 77 778: 1.239 cm.
  - name: the design example
    with: {modular_ratio: 9}
    expect:
      - {at: art6/p2, about: bending, is: pass, actual: 420, limit: 450.4}
      - {at: art6/p2, about: deflection, is: pass, actual: 10.07, limit: 13.33}
      - {at: art6/p2, about: bond, is: pass, actual: 5.968, advisory: true}
      - {at: commentary/art6/p2, about: cracked, steps: {I: 2970}, actual: 10.10}
      - {at: commentary/art6/p2, about: creep, actual: 12.39}
  - name: normal concrete, at the limit
    with: {strength: 150}
    expect: [{at: art3/p1, is: pass, limit: 150}]
  - name: normal concrete, just past it
    with: {strength: 149.9}
    expect: [{at: art3/p1, is: fail}]
  - name: lightweight concrete, at the limit
    with: {aggregate: lightweight, strength: 120}
    expect: [{at: art3/p1, is: pass, limit: 120}]
  - name: lightweight concrete, just past it
    with: {aggregate: lightweight, strength: 119.9}
    expect: [{at: art3/p1, is: fail}]
  - name: unknown aggregate
    with: {aggregate: null, strength: 130}
    expect: [{at: art3/p1, is: needs-input, missing: [aggregate]}]
  - name: shell, at the limit
    with: {shell_thickness: 3}
    expect: [{at: art3/p2, is: pass, limit: 3}]
  - name: shell, just past it
    with: {shell_thickness: 2.99}
    expect: [{at: art3/p2, is: fail}]
  - name: cover, at the limit
    with: {cover: 2}
    expect: [{at: art3/p3, is: pass, limit: 2}]
  - name: cover, just past it
    with: {cover: 1.99}
    expect: [{at: art3/p3, is: fail}]
  - name: panel area, at the limit
    with: {panel_width: 6}
    expect: [{at: art4/p4, about: area, is: pass, limit: 60}]
  - name: panel area, just past it
    with: {panel_width: 6.01}
    expect: [{at: art4/p4, about: area, is: fail}]
  - name: panel side, at the limit
    with: {panel_length: 10}
    expect: [{at: art4/p4, about: side, is: pass, limit: 10}]
  - name: panel side, just past it
    with: {panel_length: 10.01}
    expect: [{at: art4/p4, about: side, is: fail}]
  - name: a small panel with a long side
    with: {panel_length: 5, panel_width: 11}
    expect: [{at: art4/p4, about: area, is: pass}, {at: art4/p4, about: side, is: fail}]
  - name: no lateral load
    with: {panel_length: 20, carries_lateral_force: false}
    expect:
      - {at: art4/p4, is: not-applicable}
      - {at: art2/p3, is: not-applicable}
      - {at: art6/p3, is: not-applicable}
      - {at: art2/p2, is: needs-judgement}
  - name: lateral load
    expect: [{at: art2/p3, is: needs-judgement}, {at: art2/p2, is: not-applicable}]
  - name: bearing, at the limit
    with: {bearing: 3}
    expect: [{at: art5/p2, is: pass, limit: 3}]
  - name: bearing, just past it
    with: {bearing: 2.99}
    expect: [{at: art5/p2, is: fail}]
  - name: a connection stands in for bearing
    with: {bearing: 0, connected: true}
    expect: [{at: art5/p2, is: not-applicable}]
  - name: deflection of a short span, at the limit
    with: {second_moment: null, span: 3, deflection: 10}
    expect: [{at: art6/p2, about: deflection, is: pass, limit: 10}]
  - name: deflection of a short span, just past it
    with: {second_moment: null, span: 3, deflection: 10.01}
    expect: [{at: art6/p2, about: deflection, is: fail}]
  - name: deflection of a long span, at the limit
    with: {second_moment: null, span: 7.2, deflection: 20}
    expect: [{at: art6/p2, about: deflection, is: pass, limit: 20}]
  - name: deflection of a long span, just past it
    with: {second_moment: null, span: 7.2, deflection: 20.01}
    expect: [{at: art6/p2, about: deflection, is: fail}]
  - name: within span / 300 but over 20 mm
    with: {second_moment: null, span: 7.2, deflection: 22}
    expect: [{at: art6/p2, about: deflection, is: fail}]
  # 210 x 16 / 8
  - name: a tested moment, at the limit
    with: {steel_stress: null, allowable_moment: 420}
    expect: [{at: art6/p2, about: bending, is: pass, limit: 420}]
  - name: a tested moment, just past it
    with: {steel_stress: null, allowable_moment: 419.9}
    expect: [{at: art6/p2, about: bending, is: fail}]
  # 1.3273 x 1600 x 14
  - name: too few bottom bars
    with: {bottom_bars: 1-13φ}
    expect: [{at: art6/p2, about: bending, is: fail, limit: 297.3}]
  - name: no bottom bars
    with: {bottom_bars: none, allowable_bond: null, flange_width: null}
    expect: [{at: art6/p2, about: bending, is: fail}]
  # 210 x 4 / 2
  - name: shear, at the limit
    with: {allowable_shear: 420}
    expect: [{at: art6/p2, about: shear, is: pass, limit: 420}]
  - name: shear, just past it
    with: {allowable_shear: 419.9}
    expect: [{at: art6/p2, about: shear, is: fail}]
  - name: bond too high
    with: {allowable_bond: 5.9}
    expect: [{at: art6/p2, about: bond, is: fail}]
  - name: formwork is outside the standard
    with: {formwork_only: true, carries_lateral_force: null}
    expect: [{is: not-applicable}]
  - name: a special study lifts nothing by itself
    with: {special_study: true, cover: 1}
    expect: [{is: fail}, {at: art1/p2, is: needs-judgement}]
  - name: the strength to aim at, at the limit
    with: {strength: 250}
    expect: [{at: commentary/art3/p1, is: pass, limit: 250}]
  - name: the strength to aim at, just past it
    with: {strength: 249.9}
    expect: [{at: commentary/art3/p1, is: fail}]
  - name: a 3 cm shell in strong concrete
    with: {strength: 250}
    expect: [{at: commentary/art3/p2, is: not-applicable}]
  - name: a 3 cm shell in weaker concrete
    with: {strength: 249.9}
    expect: [{at: commentary/art3/p2, is: fail, limit: 3.5}]
  - name: a shell at 150, at the limit
    with: {strength: 150, shell_thickness: 3.5}
    expect: [{at: commentary/art3/p2, is: pass, limit: 3.5}]
  - name: a shell at 150, just past it
    with: {strength: 150, shell_thickness: 3.49}
    expect: [{at: commentary/art3/p2, is: fail}]
  - name: a shell below 150, at the limit
    with: {strength: 149.9, shell_thickness: 4}
    expect: [{at: commentary/art3/p2, is: pass, limit: 4}]
  - name: a shell below 150, just past it
    with: {strength: 149.9, shell_thickness: 3.99}
    expect: [{at: commentary/art3/p2, is: fail}]
  - name: lightweight cover, at the limit
    with: {aggregate: lightweight, cover: 3}
    expect: [{at: commentary/art3/p3, is: pass, limit: 3}]
  - name: lightweight cover, just past it
    with: {aggregate: lightweight, cover: 2.99}
    expect: [{at: commentary/art3/p3, is: fail}]
  - name: units that sag separately, at the limit
    with: {sags_separately: true, second_moment: null, deflection: 10}
    expect: [{at: commentary/art6/p2, about: separately, is: pass, limit: 10}]
  - name: units that sag separately, just past it
    with: {sags_separately: true, second_moment: null, deflection: 10.01}
    expect: [{at: commentary/art6/p2, about: separately, is: fail}]
  - name: Table 7.2, lightweight 120
    with: {aggregate: lightweight, strength: 120}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 20, E: 105000}}]
  - name: Table 7.2, just under lightweight 120
    with: {aggregate: lightweight, strength: 119.9}
    expect: [{at: commentary/art6/p2, check: cracked_section, is: needs-judgement}]
  - name: Table 7.2, lightweight 150
    with: {aggregate: lightweight, strength: 150}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 15, E: 140000}}]
  - name: Table 7.2, just under lightweight 150
    with: {aggregate: lightweight, strength: 149.9}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 20}}]
  - name: Table 7.2, normal 150
    with: {aggregate: normal, strength: 150}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 10, E: 210000}}]
  - name: Table 7.2, just under normal 150
    with: {aggregate: normal, strength: 149.9}
    expect: [{at: commentary/art6/p2, check: cracked_section, is: needs-judgement}]
  - name: Table 7.2, normal 200
    with: {aggregate: normal, strength: 200}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 9, E: 233333}}]
  - name: Table 7.2, just under normal 200
    with: {aggregate: normal, strength: 199.9}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 10}}]
  - name: Table 7.2, normal 300
    with: {aggregate: normal, strength: 300}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 8, E: 262500}}]
  - name: Table 7.2, just under normal 300
    with: {aggregate: normal, strength: 299.9}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 9}}]
  - name: Table 7.2, normal 400
    with: {aggregate: normal, strength: 400}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 6.5, E: 323077}}]
  - name: Table 7.2, just under normal 400
    with: {aggregate: normal, strength: 399.9}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 8}}]
  - name: Table 7.2, normal 500
    with: {aggregate: normal, strength: 500}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 6, E: 350000}}]
  - name: Table 7.2, just under normal 500
    with: {aggregate: normal, strength: 499.9}
    expect: [{at: commentary/art6/p2, about: cracked, steps: {γ: 6.5}}]
