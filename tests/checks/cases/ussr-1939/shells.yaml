works: [ussr-1939]
subject:
  kind: ussr-shell
  grade: 140
  aggregate: stone
  structure_class: 2
  production: monolithic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  form: long
  thickness: 7
  hairline_cracks_accepted: false
  tensile_stress: 10
  shear_stress: 5
  steel_takes_tension: true
  distributed_share: 60
  rest_in_edge_members: true
  main_bar: 20φ
  least_spacing: 5
  greatest_spacing: 25
  splices: lapped
  splices_staggered: true
  span: 16
  lap_distance: 6
cases:
  # Rp = 13.5 kg/cm2.
  - name: grade of a long shell, at the limit
    with: {grade: 140}
    expect: {at: art53, is: pass}
  - name: laps are listed
    expect: {at: art13, is: needs-judgement}
  - name: no splices
    with: {splices: none}
    expect: {at: art13, is: not-applicable}
  - name: grade of a long shell, past it
    with: {grade: 139}
    expect: {at: art53, is: fail}
  - name: grade of a short shell, at the limit
    with: {form: other, grade: 110}
    expect: {at: art53, is: pass}
  - name: grade of a short shell, past it
    with: {form: other, grade: 109}
    expect: {at: art53, is: fail}
  - name: tension, at the limit
    with: {tensile_stress: 27}
    expect: {at: art54, is: pass}
  - name: tension, past it
    with: {tensile_stress: 27.01}
    expect: {at: art54, is: fail}
  - name: shear, at the limit
    with: {shear_stress: 13.5}
    expect: {at: art54, is: pass}
  - name: shear, past it
    with: {shear_stress: 13.51}
    expect: {at: art54, is: fail}
  - name: tension with cracks, at the limit
    with: {hairline_cracks_accepted: true, tensile_stress: 54}
    expect: {at: art54, is: pass}
  - name: tension with cracks, past it
    with: {hairline_cracks_accepted: true, tensile_stress: 54.01}
    expect: {at: art54, is: fail}
  - name: shear with cracks, at the limit
    with: {hairline_cracks_accepted: true, shear_stress: 20.25}
    expect: {at: art54, is: pass}
  - name: shear with cracks, past it
    with: {hairline_cracks_accepted: true, shear_stress: 20.26}
    expect: {at: art54, is: fail}
  - name: share, at the limit
    with: {distributed_share: 60}
    expect: {at: art55, is: pass}
  - name: share, past it
    with: {distributed_share: 59.9}
    expect: {at: art55, is: fail}
  - name: tension in the bars, at the limit
    with: {steel_takes_tension: true}
    expect: {at: art55, is: pass}
  - name: tension in the bars, past it
    with: {steel_takes_tension: false}
    expect: {at: art55, is: fail}
  - name: the rest, at the limit
    with: {rest_in_edge_members: false, distributed_share: 100}
    expect: {at: art55, is: pass}
  - name: the rest, past it
    with: {rest_in_edge_members: false, distributed_share: 99}
    expect: {at: art55, is: fail}
  - name: least spacing, at the limit
    with: {least_spacing: 5}
    expect: {at: art55, is: pass}
  - name: least spacing, past it
    with: {least_spacing: 4.99}
    expect: {at: art55, is: fail}
  - name: greatest spacing, at the limit
    with: {greatest_spacing: 25}
    expect: {at: art55, is: pass}
  - name: greatest spacing, past it
    with: {greatest_spacing: 25.1}
    expect: {at: art55, is: fail}
  - name: lapped size, at the limit
    with: {main_bar: 20φ}
    expect: {at: art56, is: pass}
  - name: lapped size, past it
    with: {main_bar: 20.1φ}
    expect: {at: art56, is: fail}
  - name: lap position, at the limit
    with: {lap_distance: 6}
    expect: {at: art56, is: pass}
  - name: lap position, past it
    with: {lap_distance: 6.01}
    expect: {at: art56, is: fail}
  - name: staggering, at the limit
    with: {splices: welded, splices_staggered: true}
    expect: {at: art56, is: pass}
  - name: staggering, past it
    with: {splices: welded, splices_staggered: false}
    expect: {at: art56, is: fail}
  - name: cover, at the limit
    with: {cover: 1}
    expect: {at: art15, is: pass}
  - name: cover, past it
    with: {cover: 0.99}
    expect: {at: art15, is: fail}
  - name: lightweight shells have no least grade
    with: {aggregate: pumice, grade: 90}
    expect:
      - {at: art53, is: not-applicable}
      - {at: art57, is: needs-judgement}
