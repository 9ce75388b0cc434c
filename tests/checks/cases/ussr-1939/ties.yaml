works: [ussr-1939]
subject:
  kind: ussr-tie
  grade: 200
  aggregate: stone
  steel: st3
  structure_class: 2
  production: monolithic
  loads: basic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  steel_area: 12
  axial: 15
  watertight: true
  thickness: 15
  concrete_area: 1500
  pressure: 0.5
cases:
  # N_p = 12 × 2500; N_m = 17 × 1500 + 200 × 12 = 27900.
  - name: 20d tension
    expect:
      - {at: art24, is: pass, limit: 15000, steps: {N_p: 30000}}
      - {at: art25, is: pass, limit: 24260, steps: {N_m: 27900}}
  - name: past the limit
    with: {axial: 15.01}
    expect: {at: art24, is: fail}
  - name: no steel
    with: {steel_area: 0}
    expect: {at: art24, is: fail}
  - name: its splices are listed
    expect: {at: art13, is: needs-judgement}
  - name: just under one atmosphere
    with: {pressure: 0.999}
    expect: {at: art25, limit: 24260}
  - name: one atmosphere
    with: {pressure: 1}
    expect: {at: art25, limit: 21461.5}
  # (17 × 1400 + 2200) / 1.3 = 20000.
  - name: cracking, at the limit
    with: {pressure: 2, concrete_area: 1400, steel_area: 11, axial: 20}
    expect: {at: art25, is: pass}
  - name: cracking, past it
    with: {pressure: 2, concrete_area: 1400, steel_area: 11, axial: 20.01}
    expect: {at: art25, is: fail}
  - name: cover of a wall, at the limit
    with: {cover: 1.5}
    expect: {at: art15, is: pass}
  - name: cover of a wall, past it
    with: {cover: 1.49}
    expect: {at: art15, is: fail}
  - name: cover of a tie, at the limit
    with: {watertight: false, cover: 2.5}
    expect: {at: art15, is: pass}
  - name: cover of a tie, past it
    with: {watertight: false, cover: 2.49}
    expect: {at: art15, is: fail}
