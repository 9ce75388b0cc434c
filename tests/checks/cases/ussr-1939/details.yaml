works: [ussr-1939]
subject:
  kind: ussr-detail
  detail: material
  grade: 140
  aggregate: stone
  production: monolithic
  temperature: 20
cases:
  # Table 1, with its first row moved back; G = 0.425 E.
  - name: moduli of grade 350
    with: {grade: 350}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 235000}
      - {at: art4, about: Shear modulus in bending, actual: 99875}
      - {at: art4, about: Elastic modulus in compression, actual: 360000}
  - name: moduli of grade 300
    with: {grade: 300}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 210000}
      - {at: art4, about: Shear modulus in bending, actual: 89250}
      - {at: art4, about: Elastic modulus in compression, actual: 340000}
  - name: moduli of grade 250
    with: {grade: 250}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 200000}
      - {at: art4, about: Shear modulus in bending, actual: 85000}
      - {at: art4, about: Elastic modulus in compression, actual: 320000}
  - name: moduli of grade 200
    with: {grade: 200}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 180000}
      - {at: art4, about: Shear modulus in bending, actual: 76500}
      - {at: art4, about: Elastic modulus in compression, actual: 290000}
  - name: no modulus for an unlisted grade
    with: {grade: 150}
    expect: {at: art4, is: needs-judgement, about: Elastic modulus in bending}
  - name: moduli of grade 170
    with: {grade: 170}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 160000}
      - {at: art4, about: Shear modulus in bending, actual: 68000}
      - {at: art4, about: Elastic modulus in compression, actual: 260000}
  - name: moduli of grade 140
    with: {grade: 140}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 140000}
      - {at: art4, about: Shear modulus in bending, actual: 59500}
      - {at: art4, about: Elastic modulus in compression, actual: 230000}
  - name: moduli of grade 110
    with: {grade: 110}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 125000}
      - {at: art4, about: Shear modulus in bending, actual: 53125}
      - {at: art4, about: Elastic modulus in compression, actual: 200000}
  - name: moduli of grade 90
    with: {grade: 90}
    expect:
      - {at: art4, about: Elastic modulus in bending, actual: 110000}
      - {at: art4, about: Shear modulus in bending, actual: 46750}
      - {at: art4, is: needs-judgement, about: Elastic modulus in compression}
  - name: pumice
    with: {aggregate: pumice, grade: 70}
    expect: {at: art4, about: Elastic modulus in bending, actual: 84000}
  - name: another lightweight aggregate
    with: {aggregate: light}
    expect: {at: art4, is: needs-judgement}
  # 200 × 0.75 = 150, so the column of grade 140.
  - name: heated
    with: {grade: 200, temperature: 80}
    expect: {at: art4, about: Elastic modulus in bending, actual: 140000, reading: heated}
  - name: constants with stone
    with: {aggregate: stone}
    expect:
      - {at: art8, about: Unit weight, actual: 2400}
      - {at: art8, about: Conductivity, actual: 1.2}
      - {at: art8, about: Shrinkage, actual: 0.00015}
      - {at: art8, about: expansion, actual: 1.0e-05}
  - name: constants with vibrated
    with: {aggregate: vibrated}
    expect:
      - {at: art8, about: Unit weight, actual: 2600}
      - {at: art8, about: Conductivity, actual: 1.2}
      - {at: art8, about: Shrinkage, actual: 0.00015}
      - {at: art8, about: expansion, actual: 1.0e-05}
  - name: constants with brick
    with: {aggregate: brick}
    expect:
      - {at: art8, about: Unit weight, actual: 2000}
      - {at: art8, about: Conductivity, actual: 1}
      - {at: art8, about: Shrinkage, actual: 0.00015}
      - {at: art8, about: expansion, actual: 1.0e-05}
  - name: lightweight of 1200
    with: {aggregate: light, unit_weight: 1200}
    expect:
      - {at: art8, about: Conductivity, actual: 0.5, within: 1.0e-06}
      - {at: art8, about: Shrinkage, actual: 0.0002}
  - name: lightweight of 1400
    with: {aggregate: light, unit_weight: 1400}
    expect:
      - {at: art8, about: Conductivity, actual: 0.55, within: 1.0e-06}
      - {at: art8, about: Shrinkage, actual: 0.0002}
  - name: lightweight of 1500
    with: {aggregate: light, unit_weight: 1500}
    expect:
      - {at: art8, about: Conductivity, actual: 0.6, within: 1.0e-06}
      - {at: art8, about: Shrinkage, actual: 0.0002}
  - name: lightweight of 1600
    with: {aggregate: light, unit_weight: 1600}
    expect:
      - {at: art8, about: Conductivity, actual: 0.65, within: 1.0e-06}
      - {at: art8, about: Shrinkage, actual: 0.0002}
  - name: lightweight of 1800
    with: {aggregate: light, unit_weight: 1800}
    expect:
      - {at: art8, about: Conductivity, actual: 0.8, within: 1.0e-06}
      - {at: art8, about: Shrinkage, actual: 0.0002}
  - name: lighter than Table 5
    with: {aggregate: light, unit_weight: 1199}
    expect: {at: art8, is: needs-judgement, about: Conductivity}
  - name: precast work ignores shrinkage
    with: {production: precast}
    expect: {at: art8, is: not-applicable, about: Shrinkage}
  - name: lightest, at the limit
    with: {aggregate: light, unit_weight: 1100}
    expect: {at: art8, is: pass, about: Unit weight}
  - name: lightest, past it
    with: {aggregate: light, unit_weight: 1099}
    expect: {at: art8, is: fail, about: Unit weight}
  - name: heaviest, at the limit
    with: {aggregate: light, unit_weight: 1800}
    expect: {at: art8, is: pass, about: Unit weight}
  - name: heaviest, past it
    with: {aggregate: light, unit_weight: 1801}
    expect: {at: art8, is: fail, about: Unit weight}
  - name: age, at the limit
    with: {cement: other, test_age: 30}
    expect: {at: art2, is: pass}
  - name: age, past it
    with: {cement: other, test_age: 31}
    expect: {at: art2, is: fail}
  - name: age with slag cement, at the limit
    with: {cement: blended, test_age: 90}
    expect: {at: art2, is: pass}
  - name: age with slag cement, past it
    with: {cement: blended, test_age: 91}
    expect: {at: art2, is: fail}
  - name: joints, heavy, at the limit
    with: {detail: expansion-joint, weather_exposed: false, timber_or_metal_roof: false, joint_spacing: 40}
    expect: {at: art9, is: pass}
  - name: joints, heavy, past it
    with: {detail: expansion-joint, weather_exposed: false, timber_or_metal_roof: false, joint_spacing: 40.1}
    expect: {at: art9, is: needs-judgement}
  - name: joints, light, at the limit
    with: {detail: expansion-joint, weather_exposed: false, timber_or_metal_roof: false, aggregate: light, joint_spacing: 25}
    expect: {at: art9, is: pass}
  - name: joints, light, past it
    with: {detail: expansion-joint, weather_exposed: false, timber_or_metal_roof: false, aggregate: light, joint_spacing: 25.1}
    expect: {at: art9, is: needs-judgement}
  - name: joints, mixed, at the limit
    with: {detail: expansion-joint, weather_exposed: false, timber_or_metal_roof: true, joint_spacing: 60}
    expect: {at: art9, is: pass}
  - name: joints, mixed, past it
    with: {detail: expansion-joint, weather_exposed: false, timber_or_metal_roof: true, joint_spacing: 60.1}
    expect: {at: art9, is: needs-judgement}
  - name: exposed to the weather
    with: {detail: expansion-joint, weather_exposed: true, timber_or_metal_roof: false, joint_spacing: 10}
    expect: {at: art9, is: needs-judgement}
  - name: web, loaded, at the limit
    with: {detail: precast-wall, load_bearing: true, spun: false, thickness: 3}
    expect: {at: art49, is: pass}
  - name: web, loaded, past it
    with: {detail: precast-wall, load_bearing: true, spun: false, thickness: 2.99}
    expect: {at: art49, is: fail}
  - name: web, unloaded, at the limit
    with: {detail: precast-wall, load_bearing: false, spun: false, thickness: 2}
    expect: {at: art49, is: pass}
  - name: web, unloaded, past it
    with: {detail: precast-wall, load_bearing: false, spun: false, thickness: 1.99}
    expect: {at: art49, is: fail}
  - name: web, loaded and spun, at the limit
    with: {detail: precast-wall, load_bearing: true, spun: true, thickness: 2.5}
    expect: {at: art49, is: pass}
  - name: web, loaded and spun, past it
    with: {detail: precast-wall, load_bearing: true, spun: true, thickness: 2.49}
    expect: {at: art49, is: fail}
  - name: web, unloaded and spun, at the limit
    with: {detail: precast-wall, load_bearing: false, spun: true, thickness: 1.5}
    expect: {at: art49, is: pass}
  - name: web, unloaded and spun, past it
    with: {detail: precast-wall, load_bearing: false, spun: true, thickness: 1.49}
    expect: {at: art49, is: fail}
  - name: joint gap, at the limit
    with: {detail: precast-joint, compacted: true, gap: 4}
    expect: {at: art51, is: pass}
  - name: joint gap, past it
    with: {detail: precast-joint, compacted: true, gap: 3.99}
    expect: {at: art51, is: fail}
  - name: not compacted
    with: {detail: precast-joint, gap: 5, compacted: false}
    expect: {at: art51, is: fail}
  - name: corner, at the limit
    with: {detail: corner, crossing_bars: false, never_in_tension: false, corner_angle: 165.1}
    expect: {at: art16, is: not-applicable}
  - name: corner, past it
    with: {detail: corner, crossing_bars: false, never_in_tension: false, corner_angle: 165}
    expect: {at: art16, is: fail}
  - name: a corner never in tension
    with: {detail: corner, crossing_bars: false, never_in_tension: true, corner_angle: 90}
    expect: {at: art16, is: pass}
---
works: [ussr-1939]
subject:
  kind: ussr-detail
  detail: splice
  aggregate: stone
  production: monolithic
  bar: 20φ
  in_tension: true
  hooked: true
  method: lap
  member: other
  splice_length: 60
  lapped_share: 25
  stays_straight: true
  bend_radius: 20
  member_depth: 60
  ends_in_tension_zone: false
  tail: 20
  extension: 40
cases:
  - name: tension lap, at the limit
    with: {splice_length: 60}
    expect: {at: art13, is: pass}
  - name: tension lap, past it
    with: {splice_length: 59.9}
    expect: {at: art13, is: fail}
  - name: compression lap, at the limit
    with: {in_tension: false, splice_length: 40}
    expect: {at: art13, is: pass}
  - name: compression lap, past it
    with: {in_tension: false, splice_length: 39.9}
    expect: {at: art13, is: fail}
  - name: lap weld, at the limit
    with: {method: lap-weld, splice_length: 16}
    expect: {at: art13, is: pass}
  - name: lap weld, past it
    with: {method: lap-weld, splice_length: 15.9}
    expect: {at: art13, is: fail}
  - name: splice bar, at the limit
    with: {method: splice-bar, splice_length: 16}
    expect: {at: art13, is: pass}
  - name: splice bar, past it
    with: {method: splice-bar, splice_length: 15.9}
    expect: {at: art13, is: fail}
  - name: straight weld, at the limit
    with: {method: splice-bar, stays_straight: true}
    expect: {at: art13, is: pass}
  - name: straight weld, past it
    with: {method: splice-bar, stays_straight: false}
    expect: {at: art13, is: fail}
  - name: share lapped, at the limit
    with: {lapped_share: 25}
    expect: {at: art13, is: pass}
  - name: share lapped, past it
    with: {lapped_share: 25.1}
    expect: {at: art13, is: fail}
  - name: share lapped in precast work, at the limit
    with: {lapped_share: 100, production: precast}
    expect: {at: art13, is: pass}
  - name: share lapped in precast work, past it
    with: {lapped_share: 100, production: monolithic}
    expect: {at: art13, is: fail}
  - name: hooked lap, at the limit
    with: {hooked: true}
    expect: {at: art13, is: pass}
  - name: hooked lap, past it
    with: {hooked: false}
    expect: {at: art13, is: fail}
  - name: laps in tension members, at the limit
    with: {member: tank}
    expect: {at: art13, is: pass}
  - name: laps in tension members, past it
    with: {member: tie}
    expect: {at: art13, is: fail}
  - name: splice of a tie, at the limit
    with: {member: tie, method: turnbuckle}
    expect: {at: art13, is: pass}
  - name: splice of a tie, past it
    with: {member: tie, method: lap}
    expect: {at: art13, is: fail}
  - name: radius, at the limit
    with: {detail: bend, bend_radius: 20}
    expect: {at: art14, is: pass}
  - name: radius, past it
    with: {detail: bend, bend_radius: 19.9}
    expect: {at: art14, is: fail}
  - name: tail in compression, at the limit
    with: {detail: bend, tail: 20}
    expect: {at: art14, is: pass}
  - name: tail in compression, past it
    with: {detail: bend, tail: 19.9}
    expect: {at: art14, is: fail}
  - name: tail in tension, at the limit
    with: {detail: bend, ends_in_tension_zone: true, tail: 40}
    expect: {at: art14, is: pass}
  - name: tail in tension, past it
    with: {detail: bend, ends_in_tension_zone: true, tail: 39.9}
    expect: {at: art14, is: fail}
  - name: no tail in a deep member, at the limit
    with: {detail: bend, tail: 0, member_depth: 100 cm}
    expect: {at: art14, is: pass}
  - name: no tail in a deep member, past it
    with: {detail: bend, tail: 0, member_depth: 99.9}
    expect: {at: art14, is: fail}
  - name: hooked bend, at the limit
    with: {detail: bend, hooked: true}
    expect: {at: art14, is: pass}
  - name: hooked bend, past it
    with: {detail: bend, hooked: false}
    expect: {at: art14, is: fail}
  - name: extension, at the limit
    with: {detail: cut-off, extension: 40}
    expect: {at: art14, is: pass}
  - name: extension, past it
    with: {detail: cut-off, extension: 39.9}
    expect: {at: art14, is: fail}
  - name: large hook, at the limit
    with: {detail: bend, aggregate: pumice, hook_diameter: 10}
    expect: {at: art58, is: pass}
  - name: large hook, past it
    with: {detail: bend, aggregate: pumice, hook_diameter: 9.9}
    expect: {at: art58, is: fail}
  - name: bar that needs a large hook, at the limit
    with: {detail: bend, aggregate: pumice, hook_diameter: 2, bar: 7.9φ}
    expect: {at: art58, is: pass}
  - name: bar that needs a large hook, past it
    with: {detail: bend, aggregate: pumice, hook_diameter: 2, bar: 8φ}
    expect: {at: art58, is: fail}
  - name: cut off in a tension zone
    with: {detail: cut-off, ends_in_tension_zone: true}
    expect: {at: art14, is: needs-judgement, reading: cut-off}
  - name: too thick for clause 58
    with: {detail: bend, aggregate: pumice, bar: 20.1φ, hook_diameter: 12}
    expect: {at: art58, is: needs-judgement}
  - name: cross bars, at the limit
    with: {detail: bend, aggregate: pumice, cross_bars: false, bar: 11.9φ}
    expect: {at: art59, is: not-applicable}
  - name: cross bars, past it
    with: {detail: bend, aggregate: pumice, cross_bars: false, bar: 12φ}
    expect: {at: art59, is: fail}
