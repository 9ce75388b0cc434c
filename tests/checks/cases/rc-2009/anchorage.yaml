works: [rc-2009]
# At every limit of a hook: 0.75 × 700, 8 × 25, 4 × 25, 50.
subject:
  kind: rc-anchorage
  concrete: Fc24
  bar: D25
  bar_grade: SD345
  end: hook
  length: 525
  force: tension
  member: seismic
  confined: true
  support_depth: 700
  is_frame_bar: true
  bent_toward_panel: true
  hook_angle: 90
  hook_tail: 200
  bend_diameter: 100
  side_cover: 50
cases:
  - name: 16b, a hook
    expect:
      - {at: art17/p1/i1, is: pass, limit: 402.5, steps: {f_b: 1.5, σ_t: 345, α: 1, S: 0.7}, reading: strength-factors}
      - {at: art17/p1/i5/i1, is: pass, limit: 200}
      - {at: art17/p1/i5/i2, about: reach, is: pass, limit: 525}
      - {at: art17/p2, check: hook_tail, is: pass, limit: 200}
      - {at: art17/p2, check: hook_bend, is: pass, limit: 100, reading: size-number}
      - {at: art17/p2, check: hook_side_cover, is: pass, limit: 50}
      - {at: art17/p1/i4, is: not-applicable}
      - {at: art17/p1/i5/i5, is: not-applicable}
  - name: just past each limit of the hook
    with: {length: 524.9, hook_tail: 199.9, bend_diameter: 99.9, side_cover: 49.9, bent_toward_panel: false}
    expect:
      - {at: art17/p1/i5/i2, about: reach, is: fail}
      - {at: art17/p1/i5/i2, about: direction, is: fail}
      - {at: art17/p2, check: hook_tail, is: fail}
      - {at: art17/p2, check: hook_bend, is: fail}
      - {at: art17/p2, check: hook_side_cover, is: fail}
  - {name: at the required length, with: {length: 402.5}, expect: {at: art17/p1/i1, is: pass}}
  - {name: short of it, with: {length: 402.4}, expect: {at: art17/p1/i1, is: fail}}
  - {name: an ample support goes to a person, with: {length: 450, support_is_ample: true}, expect: {at: art17/p1/i5/i2, is: needs-judgement}}
  - name: special measures lift the minima only
    with: {length: 190, special_measures: true}
    expect: [{at: art17/p1/i5/i1, is: needs-judgement}, {at: art17/p1/i5/i2, is: needs-judgement}, {at: art17/p1/i1, is: fail}]
  - {name: no frame bar, with: {length: 450, is_frame_bar: false}, expect: {at: art17/p1/i5/i2, is: not-applicable}}
  - {name: 8 diameters, with: {length: 200}, expect: {at: art17/p1/i5/i1, is: pass}}
  - {name: under 8 diameters, with: {length: 199.9}, expect: {at: art17/p1/i5/i1, is: fail}}
  - name: 16a, straight and unconfined
    with: {end: straight, confined: false}
    expect:
      - {at: art17/p1/i1, is: fail, limit: 898.4, steps: {α: 1.25, S: 1.25}}
      - {at: art17/p1/i5/i1, limit: 300}
      - {at: art17/p2, is: not-applicable}
  - name: 16c, a mechanical anchor
    with: {concrete: Fc36, bar: D29, bar_grade: SD390, end: mechanical}
    expect:
      - {at: art17/p1/i3, actual: 439.8, steps: {f_b: 1.8}}
      - {at: art17/p1/i5/i1, is: not-applicable, reading: mechanical}
      - {at: art17/p1/i5/i3, about: position, is: pass}
      - {at: art17/p1/i5/i3, about: reliable, is: needs-judgement}
  - {name: a mechanical anchor outside the core, with: {end: mechanical, confined: false}, expect: {at: art17/p1/i5/i3, is: fail}}
  - name: 16d, a through bar
    with: {end: through, length: null, support_depth: 600, in_pure_frame: true}
    expect: [{at: art17/p1/i4, is: fail, actual: 0.04167, limit: 0.04070, steps: {D_min: 614.3}}, {at: art17/p1/i1, is: not-applicable}]
  - name: a through bar at its limit # 3.6 × 3.9 / 390 = 0.036 = 25 / 694.44…
    with: {end: through, bar_grade: SD390, support_depth: 694.44444445, in_pure_frame: true}
    expect: {at: art17/p1/i4, is: pass, limit: 0.036}
  - {name: a through bar past its limit, with: {end: through, bar_grade: SD390, support_depth: 694.4, in_pure_frame: true}, expect: {at: art17/p1/i4, is: fail}}
  - {name: a through bar that does not yield, with: {end: through, support_depth: 600, in_pure_frame: true, may_yield: false}, expect: {at: art17/p1/i4, is: needs-judgement}}
  - {name: a through bar beside walls, with: {end: through, support_depth: 600, in_pure_frame: false}, expect: {at: art17/p1/i4, is: not-applicable}}
  - name: 16e, D16 bent to 135 degrees
    with: {bar: D16, hook_angle: 135}
    expect: [{at: art17/p2, check: hook_tail, limit: 96}, {at: art17/p2, check: hook_bend, limit: 48}]
  - {name: 180 degrees, with: {hook_angle: 180}, expect: {at: art17/p2, check: hook_tail, limit: 100}}
  - {name: SD295 D19, with: {bar: D19, bar_grade: SD295B}, expect: {at: art17/p2, check: hook_bend, limit: 76}}
  - {name: D41, with: {bar: D41}, expect: [{at: art17/p2, check: hook_bend, limit: 164}, {at: art17/p2, check: hook_side_cover, limit: 61.5}]}
  - {name: SD390 D41, with: {bar: D41, bar_grade: SD390, hook_angle: 180}, expect: {at: art17/p2, check: hook_bend, limit: 205}}
  - {name: SD490 D41, with: {bar: D41, bar_grade: SD490}, expect: {at: art17/p2, check: hook_bend, limit: 246, reading: sd490}}
  - {name: SD490 is bent to 90 degrees only, with: {bar_grade: SD490, hook_angle: 135}, expect: {at: art17/p2, check: hook_bend, is: needs-judgement}}
  - {name: D51 is beyond the table, with: {bar: D51}, expect: {at: art17/p2, check: hook_bend, is: needs-judgement}}
  - name: 17a, a non-seismic hook
    with: {bar: D13, bar_grade: SD295A, member: other, bar_stress: 150, length: 150}
    expect:
      - {at: art17/p1/i1, is: pass, limit: 97.5, steps: {σ_t: 225, S: 0.5}}
      - {at: art17/p1/i5/i1, is: pass, limit: 150}
      - {at: art17/p2, check: hook_side_cover, is: fail, limit: 65}
  - {name: a hook under 150 mm, with: {bar: D13, length: 149.9}, expect: {at: art17/p1/i5/i1, is: fail}}
  - name: 17b, non-seismic and straight
    with: {bar: D13, bar_grade: SD295A, member: other, bar_stress: 150, end: straight, confined: false, length: 300}
    expect: [{at: art17/p1/i1, limit: 243.8}, {at: art17/p1/i5/i1, is: pass, limit: 300}]
  - {name: straight and under 300 mm, with: {end: straight, length: 299.9}, expect: {at: art17/p1/i5/i1, is: fail}}
  - {name: a thick non-seismic hook, with: {bar: D38, member: other}, expect: {at: art17/p2, check: hook_side_cover, limit: 76}}
  - name: a cantilever # 0.7 × 345 × 25 / 15
    with: {member: cantilever}
    expect: [{at: art17/p1/i1, limit: 402.5}, {at: art17/p2, check: hook_side_cover, limit: 50}]
  - name: a non-seismic bar that is too short is told what might save it # 0.5 × 345 × 25 / 15
    with: {member: other, length: 287}
    expect: {at: art17/p1/i1, is: fail, limit: 287.5, note: bar_stress}
  - {name: a seismic bar ignores its actual stress, with: {bar_stress: 100}, expect: {at: art17/p1/i1, limit: 402.5}}
  - {name: the allowable stress caps the eased one, with: {member: other, bar_stress: 300}, expect: {at: art17/p1/i1, steps: {σ_t: 345}}}
  - {name: "trap 9, no top-bar value and no 2/3", with: {bar: D19}, expect: {at: art17/p1/i1, limit: 305.9}}
  - {name: lightweight, with: {concrete: LC1-24}, expect: {at: art17/p1/i1, limit: 503.1}} # 402.5 / 0.8
  - {name: compression, with: {force: compression, length: 200}, expect: [{at: art17/p1/i5/i5, is: pass, limit: 200}, {at: art17/p1/i1, is: not-applicable}]}
  - {name: short in compression, with: {force: compression, length: 199.9}, expect: {at: art17/p1/i5/i5, is: fail}}
  - {name: round bars have no rule, with: {bar: 22φ, bar_grade: SR235}, expect: [{at: art17/p1/i1, is: needs-judgement}, {at: art17/p2, is: not-applicable}]}
---
works: [rc-2009]
subject: {kind: rc-anchorage, concrete: Fc24, bar: 6φ, bar_grade: mesh, length: 200, cross_wire_spacing: 150}
cases:
  - {name: mesh at its pitch plus 50, expect: [{at: art17/p1/i5/i6, is: pass, limit: 200}, {at: art17/p1/i1, is: not-applicable}]}
  - {name: mesh short of it, with: {length: 199.9}, expect: {at: art17/p1/i5/i6, is: fail}}
  - {name: fine mesh, with: {cross_wire_spacing: 50, length: 149.9}, expect: {at: art17/p1/i5/i6, is: fail, limit: 150}}
