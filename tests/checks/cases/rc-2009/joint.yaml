works: [rc-2009]
subject:
  kind: rc-joint
  concrete: Fc30
  shape: cross
  column_width: 700
  column_depth: 700
  beam_width: 400
  beam_inset: 150
  beam: {yield_moment: 520, effective_depth: 640, span: 6000}
  other_beam: {yield_moment: 380, effective_depth: 640, span: 7000}
  column_below: {height: 3600, design_shear: 300}
  column_above: {height: 4000, design_shear: 360}
  hoops: 2-D13@150
  column_hoop_spacing: 100
cases:
  - name: an interior joint
    expect:
      - {at: art15/p3/i2, is: pass, actual: 1342, limit: 2637, steps: {b_a1: 75, j1: 560, b_j: 550, H_c: 3800, L_b: 6500, ξ: 0.1652}, sources: [rc-2009/eq15.10]}
      - {at: art15/p3/i3, about: "15.12", actual: 1668}
  - {name: a T at the roof, with: {shape: T, column_above: null}, expect: {at: art15/p3/i2, limit: 1846, steps: {H_c: 1800}}}
  - name: eq 15.12 stands in for a greater eq 15.11
    with: {beam.yield_moment: 1500}
    expect: {at: art15/p3/i2, is: pass, actual: 1668}
  - name: too much by eq 15.11  # 1880/0.56 x (1 - 0.16516)
    with: {beam.yield_moment: 1500, column_below.design_shear: null, column_above.design_shear: null}
    expect: {at: art15/p3/i2, is: fail, actual: 2802.7}
  - name: too much by eq 15.12  # 530 x 0.83484/0.16516
    with: {beam.yield_moment: null, other_beam.yield_moment: null, column_below.design_shear: 700}
    expect: {at: art15/p3/i2, is: fail, actual: 2679}
  - name: with no forces, the capacity still shows
    with: {beam: null, other_beam: null, column_below: null, column_above: null}
    expect: {at: art15/p3/i2, is: needs-input, limit: 2637}
  - name: an unknown inset is taken as flush  # 10 x 0.685 x (400 + 175) x 700
    with: {column_width: 1000, beam_inset: null}
    expect: {at: art15/p3/i2, is: pass, limit: 2757.125, within: 0.00001, note: caps the side width}
  - name: both sides capped  # 10 x 0.685 x (400 + 2 x 175) x 700
    with: {column_width: 1200, beam_inset: 400}
    expect: {at: art15/p3/i2, limit: 3596.25, note: caps the side width}
  - {name: a beam wider than its column, with: {beam_width: 701, beam_inset: null}, expect: {at: art15/p3/i2, is: needs-judgement}}
  - {name: a beam as wide as its column, with: {beam_width: 700, beam_inset: 0}, expect: {at: art15/p3/i2, is: pass, limit: 3356.5}}
  - {name: columns too short for ξ, with: {column_below.height: 600, column_above.height: 600}, expect: {at: art15/p3/i2, is: needs-judgement}}
  - {name: beside a wall, with: {in_pure_frame: false}, expect: [{at: art15/p3/i2, is: not-applicable}, {at: art15/p3/i4/i3, is: pass}]}
  - {name: checked at ultimate strength, with: {ultimate_shear_checked: true, concrete: Fc18, beam.yield_moment: 1500}, expect: {at: art15/p3/i2, is: needs-judgement}}
  - {name: D10 hoops, with: {hoops: 2-D10@100}, expect: {at: art15/p3/i4/i1, is: pass, limit: 10}}
  - {name: 9 mm round hoops, with: {hoops: 2-9φ@100}, expect: {at: art15/p3/i4/i1, is: pass, limit: 9}}
  - {name: D8 hoops, with: {hoops: 2-D8@50}, expect: {at: art15/p3/i4/i1, is: fail}}
  # 253.4/(700 x 181) = 0.2%
  - {name: exactly the hoop ratio, with: {hoops: 2-D13@181}, expect: {at: art15/p3/i4/i2, is: pass, limit: 0.2}}
  - {name: under the hoop ratio, with: {hoops: 2-D13@182}, expect: {at: art15/p3/i4/i2, is: fail}}
  - {name: hoops at 150, with: {column_hoop_spacing: 150}, expect: {at: art15/p3/i4/i3, is: pass, limit: 150}}
  - {name: hoops at 151, with: {hoops: 2-D13@151, column_hoop_spacing: null}, expect: {at: art15/p3/i4/i3, is: fail}}
  - {name: past 1.5 times the column's spacing, with: {column_hoop_spacing: 99}, expect: {at: art15/p3/i4/i3, is: fail, limit: 148.5}}
  - {name: a special study, with: {hoops: none, special_study: true}, expect: [{at: art15/p3/i4/i1, is: needs-judgement}, {at: art15/p3/i4/i2, is: needs-judgement}, {at: art15/p3/i4/i3, is: needs-judgement}]}
---
works: [rc-2009]
subject:
  kind: rc-joint
  concrete: Fc24
  shape: L
  column_width: 800
  column_depth: 600
  beam_width: 350
  beam_inset: 0
  beam: {yield_moment: 250, effective_depth: 560, span: 6000}
  column_below: {height: 3500, design_shear: 150}
cases:
  - name: a roof corner with an offset beam
    expect:
      - {at: art15/p3/i2, is: pass, actual: 351.5, limit: 535.5, steps: {b_j: 500, H_c: 1750, ξ: 0.3111}}
      - {at: art15/p3/i3, about: "15.12", actual: 332.1}
  - name: an exterior joint
    with: {shape: exterior, column_width: 700, beam_width: 300, column_above.height: 3500}
    expect: {at: art15/p3/i2, limit: 803.3, steps: {b_j: 450, H_c: 3500}}
  - name: a centred beam might pass  # 674.8 lies between 535.5 and 3 x 0.595 x 650 x 600
    with: {column_width: 950, beam_inset: null, beam.yield_moment: 480, column_below.design_shear: null}
    expect: {at: art15/p3/i2, is: needs-input, missing: [beam_inset]}
