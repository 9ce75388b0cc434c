works: [ussr-1939]
subject:
  kind: ussr-column
  grade: 140
  aggregate: stone
  steel: st3
  structure_class: 2
  production: monolithic
  loads: basic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  shape: rectangular
  width: 40
  depth: 40
  effective_length: 4
  steel_area: 19.63
  binding: ties
  axial: 100
cases:
  # Worked by a separate implementation of the text. N_1 = 108 × 1600 + 2500 × 19.63; N_a = N_p / 2.2.
  - name: 20a short tied column
    expect:
      - {at: art17, is: pass, limit: 100900, actual: 100000, steps: {R_np: 108, F_c: 1600, N_1: 221900, φ: 1, k_s: 1, N_p: 221900}}
      - {at: art18, actual: 10}
      - {at: art21, is: not-applicable}
  - name: 20b small and slender
    with: {grade: 110, width: 30, depth: 30, steel_area: 8.04, effective_length: 5.1}
    expect:
      - {at: art17, is: fail, limit: 28440, reading: linear, steps: {N_1: 99300, λ: 17, φ: 0.84, k_s: 0.75, N_p: 62560}}
      - {at: art23, actual: 0.75, reading: both-sides}
  - name: 20c beyond Table 7
    with: {grade: 110, width: 30, depth: 30, steel_area: 8.04, effective_length: 9.6, attested: {ussr-1939/art17: true}}
    expect: {at: art17, is: needs-judgement}
  - name: trap 13 realigned, reduced, then divided
    with: {grade: 200, width: 30, depth: 30, steel_area: 8, effective_length: 3}
    expect: {at: art17, limit: 51310, steps: {R_np: 145, N_p: 112900}}
  # 221875 kg × 9.80665 / 2.2 = 989.02 kN; 108 kg/cm2 = 10.591 N/mm2.
  - name: typed and read in SI
    with: {result_units: si, width: 400 mm, depth: 400 mm, steel_area: 1963 mm2, axial: 980 kN}
    expect: {at: art17, is: pass, actual: 980, limit: 989.02, steps: {R_np: 10.591, F_c: 160000}}
  - name: typed in SI and read in kg
    with: {axial: 980.665 kN}
    expect: {at: art17, actual: 100000}
  # (172800 + 2500 × 18.88) / 2.2 = 100000 kg.
  - name: axial force, at the limit
    with: {steel_area: 18.88, axial: 100}
    expect: {at: art17, is: pass}
  - name: axial force, past it
    with: {steel_area: 18.88, axial: 100.01}
    expect: {at: art17, is: fail}
  - name: no force still gives the capacity
    with: {axial: null}
    expect: {at: art17, is: needs-input, missing: [axial], limit: 100900}
  - name: too weak at any length
    with: {effective_length: null, axial: 101}
    expect: {at: art17, is: fail}
  - name: an unknown length decides no pass
    with: {effective_length: null, axial: 1}
    expect: {at: art17, is: needs-input, missing: [length, ends]}
  # Rnp × 1600 + 49075, over 2.2: with wind 2.0; the basic loads alone keep 2.2.
  - name: the basic loads must pass alone
    with: {loads: wind, axial: 110, basic_axial: 101}
    expect:
      - {at: art17, is: pass, where: {loads: wind}, limit: 110937}
      - {at: art17, is: fail, where: {loads: basic}, limit: 100852}
  - name: the basic loads are asked for
    with: {loads: all}
    expect: {at: art17, is: needs-input, missing: [basic_axial]}
  # Table 2, and clauses 6, 46 and 48.
  - name: column factor, basic
    with: {loads: basic}
    expect: {at: art6, actual: 2.2}
  - name: column factor, wind
    with: {loads: wind}
    expect: {at: art6, actual: 2.0}
  - name: column factor, all
    with: {loads: all}
    expect: {at: art6, actual: 1.8}
  - name: class 1
    with: {structure_class: 1}
    expect: {at: art6, actual: 2.42}
  - name: factory work
    with: {production: factory}
    expect:
      - {at: art6, actual: 1.98}
      - {at: art46, actual: 0.9}
      - {at: art48, is: needs-judgement}
      - {at: art50, is: needs-judgement}
      - {at: art52, is: needs-judgement}
  - name: precast on site
    with: {production: precast, width: 30, depth: 30}
    expect:
      - {at: art6, actual: 2.2}
      - {at: art23, actual: 1}
  - name: erection
    with: {production: factory, structure_class: 1, loads: erection}
    expect: {at: art48, actual: 1.6, reading: fixed}
  - name: monumental
    with: {structure_class: special}
    expect: {is: not-applicable}
  # Table 3, with its first row moved back, and clauses 2, 3 and 10.
  - name: prism strength of grade 350
    with: {grade: 350}
    expect:
      - {at: art7, actual: 225}
      - {at: art2, is: pass}
  - name: prism strength of grade 300
    with: {grade: 300}
    expect:
      - {at: art7, actual: 200}
      - {at: art2, is: pass}
  - name: prism strength of grade 250
    with: {grade: 250}
    expect:
      - {at: art7, actual: 175}
      - {at: art2, is: pass}
  - name: prism strength of grade 200
    with: {grade: 200}
    expect:
      - {at: art7, actual: 145}
      - {at: art2, is: pass}
  - name: prism strength of grade 170
    with: {grade: 170}
    expect:
      - {at: art7, actual: 125}
      - {at: art2, is: pass}
  - name: prism strength of grade 140
    with: {grade: 140}
    expect:
      - {at: art7, actual: 108}
      - {at: art2, is: pass}
  - name: prism strength of grade 110
    with: {grade: 110}
    expect:
      - {at: art7, actual: 88}
      - {at: art2, is: pass}
  - name: prism strength of grade 90
    with: {grade: 90}
    expect:
      - {at: art7, actual: 73}
      - {at: art2, is: pass}
  - name: grade 70 has lost its prism strength
    with: {grade: 70}
    expect:
      - {at: art17, is: needs-judgement}
      - {at: art2, is: fail}
  - name: grade 70 in protected lightweight concrete
    with: {grade: 70, aggregate: pumice, rust_protected: true}
    expect: {at: art2, is: needs-judgement}
  - name: grade 70 unprotected
    with: {grade: 70, aggregate: pumice, rust_protected: false}
    expect: {at: art2, is: fail}
  - name: an unlisted grade
    with: {grade: 150}
    expect:
      - {at: art2, is: fail}
      - {at: art17, is: needs-judgement}
  - name: above grade 350
    with: {grade: 351}
    expect:
      - {at: art2, is: needs-judgement, reading: top-grade}
      - {at: art17, is: needs-judgement}
  - name: yield of st3
    with: {steel: st3}
    expect: {at: art3, actual: 2500}
  - name: yield of st5
    with: {steel: st5}
    expect: {at: art3, actual: 3000}
  - name: yield of commercial
    with: {steel: commercial}
    expect: {at: art3, actual: 2500}
  - name: 69.9 degrees
    with: {temperature: 69.9, heat_shielded: false}
    expect:
      - {at: art7, actual: 108}
      - {at: art10, is: pass, about: Temperature}
      - {at: art10, is: pass}
  - name: 70 degrees
    with: {temperature: 70, heat_shielded: false}
    expect:
      - {at: art7, actual: 81}
      - {at: art10, is: pass, about: Temperature}
      - {at: art10, is: fail}
  - name: 99.9 degrees
    with: {temperature: 99.9, heat_shielded: false}
    expect:
      - {at: art7, actual: 81}
      - {at: art10, is: pass, about: Temperature}
      - {at: art10, is: fail}
  - name: 100 degrees
    with: {temperature: 100, heat_shielded: false}
    expect:
      - {at: art7, actual: 54}
      - {at: art10, is: pass, about: Temperature}
      - {at: art10, is: fail}
  - name: 199.9 degrees
    with: {temperature: 199.9, heat_shielded: false}
    expect:
      - {at: art7, actual: 54}
      - {at: art10, is: pass, about: Temperature}
      - {at: art10, is: fail}
  - name: 200 degrees
    with: {temperature: 200}
    expect:
      - {at: art10, is: fail, about: Temperature}
      - {at: art17, is: needs-judgement}
  # Table 7: a 50 cm side or diameter, or a 10 cm radius of gyration.
  - name: l0/b 14
    with: {width: 50, depth: 60, effective_length: 7.0}
    expect: {at: art19, actual: 1, within: 1.0e-06}
  - name: l0/b 16
    with: {width: 50, depth: 60, effective_length: 8.0}
    expect: {at: art19, actual: 0.88, within: 1.0e-06}
  - name: l0/b 18
    with: {width: 50, depth: 60, effective_length: 9.0}
    expect: {at: art19, actual: 0.8, within: 1.0e-06}
  - name: l0/b 20
    with: {width: 50, depth: 60, effective_length: 10.0}
    expect: {at: art19, actual: 0.73, within: 1.0e-06}
  - name: l0/b 22
    with: {width: 50, depth: 60, effective_length: 11.0}
    expect: {at: art19, actual: 0.67, within: 1.0e-06}
  - name: l0/b 24
    with: {width: 50, depth: 60, effective_length: 12.0}
    expect: {at: art19, actual: 0.62, within: 1.0e-06}
  - name: l0/b 26
    with: {width: 50, depth: 60, effective_length: 13.0}
    expect: {at: art19, actual: 0.57, within: 1.0e-06}
  - name: l0/b 28
    with: {width: 50, depth: 60, effective_length: 14.0}
    expect: {at: art19, actual: 0.53, within: 1.0e-06}
  - name: l0/b 30
    with: {width: 50, depth: 60, effective_length: 15.0}
    expect: {at: art19, actual: 0.5, within: 1.0e-06}
  - name: l0/b just past the first column
    with: {width: 50, depth: 60, effective_length: 7.05}
    expect: {at: art19, actual: 0.994, within: 1.0e-06}
  - name: l0/b past the last column
    with: {width: 50, depth: 60, effective_length: 15.01}
    expect: {at: art19, is: needs-judgement}
  - name: l0/d 12.1
    with: {shape: circular, diameter: 50, effective_length: 6.05}
    expect: {at: art19, actual: 1, within: 1.0e-06}
  - name: l0/d 13.9
    with: {shape: circular, diameter: 50, effective_length: 6.95}
    expect: {at: art19, actual: 0.88, within: 1.0e-06}
  - name: l0/d 15.6
    with: {shape: circular, diameter: 50, effective_length: 7.8}
    expect: {at: art19, actual: 0.8, within: 1.0e-06}
  - name: l0/d 17.3
    with: {shape: circular, diameter: 50, effective_length: 8.65}
    expect: {at: art19, actual: 0.73, within: 1.0e-06}
  - name: l0/d 19.1
    with: {shape: circular, diameter: 50, effective_length: 9.55}
    expect: {at: art19, actual: 0.67, within: 1.0e-06}
  - name: l0/d 20.8
    with: {shape: circular, diameter: 50, effective_length: 10.4}
    expect: {at: art19, actual: 0.62, within: 1.0e-06}
  - name: l0/d 22.5
    with: {shape: circular, diameter: 50, effective_length: 11.25}
    expect: {at: art19, actual: 0.57, within: 1.0e-06}
  - name: l0/d 24.3
    with: {shape: circular, diameter: 50, effective_length: 12.15}
    expect: {at: art19, actual: 0.53, within: 1.0e-06}
  - name: l0/d 26
    with: {shape: circular, diameter: 50, effective_length: 13.0}
    expect: {at: art19, actual: 0.5, within: 1.0e-06}
  - name: l0/d just past the first column
    with: {shape: circular, diameter: 50, effective_length: 6.095}
    expect: {at: art19, actual: 0.994, within: 1.0e-06}
  - name: l0/d past the last column
    with: {shape: circular, diameter: 50, effective_length: 13.01}
    expect: {at: art19, is: needs-judgement}
  - name: l0/r 50
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 5.0}
    expect: {at: art19, actual: 1, within: 1.0e-06}
  - name: l0/r 55.4
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 5.54}
    expect: {at: art19, actual: 0.88, within: 1.0e-06}
  - name: l0/r 62.2
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 6.22}
    expect: {at: art19, actual: 0.8, within: 1.0e-06}
  - name: l0/r 69
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 6.9}
    expect: {at: art19, actual: 0.73, within: 1.0e-06}
  - name: l0/r 76
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 7.6}
    expect: {at: art19, actual: 0.67, within: 1.0e-06}
  - name: l0/r 83
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 8.3}
    expect: {at: art19, actual: 0.62, within: 1.0e-06}
  - name: l0/r 90
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 9.0}
    expect: {at: art19, actual: 0.57, within: 1.0e-06}
  - name: l0/r 97
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 9.7}
    expect: {at: art19, actual: 0.53, within: 1.0e-06}
  - name: l0/r 104
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 10.4}
    expect: {at: art19, actual: 0.5, within: 1.0e-06}
  - name: l0/r just past the first column
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 5.027}
    expect: {at: art19, actual: 0.994, within: 1.0e-06}
  - name: l0/r past the last column
    with: {shape: other, gyration_radius: 10, concrete_area: 1400, effective_length: 10.402}
    expect: {at: art19, is: needs-judgement}
  - name: l0/d between clause 18 and the table
    with: {shape: circular, diameter: 50, effective_length: 6.025}
    expect: {at: art19, actual: 1}
  - name: ends fixed-pinned
    with: {effective_length: null, length: 4, ends: fixed-pinned}
    expect: {at: art18, steps: {l_0: 280.0}}
  - name: ends pinned
    with: {effective_length: null, length: 4, ends: pinned}
    expect: {at: art18, steps: {l_0: 400.0}}
  - name: ends cantilever
    with: {effective_length: null, length: 4, ends: cantilever}
    expect: {at: art18, steps: {l_0: 800.0}}
  - name: ends three-hinged
    with: {effective_length: null, length: 4, ends: three-hinged}
    expect: {at: art18, steps: {l_0: 232.0}}
  - name: ends two-hinged
    with: {effective_length: null, length: 4, ends: two-hinged}
    expect: {at: art18, steps: {l_0: 216.0}}
  - name: ends hingeless
    with: {effective_length: null, length: 4, ends: hingeless}
    expect: {at: art18, steps: {l_0: 144.0}}
  - name: one side past 30 cm
    with: {width: 25, depth: 30.1}
    expect: {at: art23, actual: 1}
  - name: diameter 30
    with: {shape: circular, diameter: 30}
    expect: {at: art23, actual: 0.75}
  - name: diameter 30.1
    with: {shape: circular, diameter: 30.1}
    expect: {at: art23, actual: 1}
  # 0.5% and 3% of 1600 cm2 are 8 and 48 cm2.
  - name: least steel, at the limit
    with: {steel_area: 8}
    expect: {at: art20/p1, is: pass, about: Least}
  - name: least steel, past it
    with: {steel_area: 7.99}
    expect: {at: art20/p1, is: fail, about: Least}
  - name: greatest steel, at the limit
    with: {ties_welded: false, steel_area: 48}
    expect: {at: art20/p1, is: pass, about: Greatest}
  - name: greatest steel, past it
    with: {ties_welded: false, steel_area: 48.01}
    expect: {at: art20/p1, is: fail, about: Greatest}
  - name: welded ties are asked for, at the limit
    with: {ties_welded: false, steel_area: 48}
    expect: {at: art20/p8, is: not-applicable}
  - name: welded ties are asked for, past it
    with: {ties_welded: false, steel_area: 48.01}
    expect: {at: art20/p8, is: fail}
---
works: [ussr-1939]
subject:
  kind: ussr-column
  grade: 140
  aggregate: stone
  steel: st3
  structure_class: 2
  production: monolithic
  loads: basic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  shape: rectangular
  width: 40
  depth: 40
  effective_length: 4
  binding: ties
  axial: 100
  main_bars: 4-20φ
  ties: 6φ
  tie_spacing: 30
  tie_cover: 1.5
  bar_gap: 5
  spliced: false
  very_heavy: false
cases:
  - name: all of it met
    with: {axial: 90, attested: {ussr-1939/art4: true, ussr-1939/art20/p7: true}}
    expect: {is: pass}
  - name: a splice is listed
    with: {spliced: true}
    expect: {at: art13, is: needs-judgement, note: ussr-detail}
  - name: ties with 3.1% of steel, at the limit
    with: {main_bars: 16-20φ, ties_welded: true, tie_spacing: 20}
    expect: {at: art20/p8, is: pass}
  - name: ties with 3.1% of steel, past it
    with: {main_bars: 16-20φ, ties_welded: true, tie_spacing: 20.1}
    expect: {at: art20/p8, is: fail}
  - name: paragraph 8 allows more steel
    with: {main_bars: 16-20φ, ties_welded: true, tie_spacing: 20}
    expect: {at: art20/p1, is: pass, reading: above}
  - name: thinnest bar, at the limit
    with: {main_bars: 8-12φ}
    expect: {at: art20/p2, is: pass}
  - name: thinnest bar, past it
    with: {main_bars: 4-20φ+4-11.9φ}
    expect: {at: art20/p2, is: fail}
  - name: thickest bar, at the limit
    with: {main_bars: 4-40φ}
    expect: {at: art20/p2, is: pass}
  - name: thickest bar, past it
    with: {main_bars: 2-20φ+2-40.1φ}
    expect: {at: art20/p2, is: fail}
  - name: thickest bar of a heavy member, at the limit
    with: {very_heavy: true, main_bars: 4-50φ}
    expect: {at: art20/p2, is: pass}
  - name: thickest bar of a heavy member, past it
    with: {very_heavy: true, main_bars: 4-50.1φ}
    expect: {at: art20/p2, is: fail}
  - name: gap, at the limit
    with: {bar_gap: 5}
    expect: {at: art20/p3, is: pass}
  - name: gap, past it
    with: {bar_gap: 4.99}
    expect: {at: art20/p3, is: fail}
  - name: gap when cast flat, at the limit
    with: {production: precast, cast_flat: true, bar_gap: 3}
    expect: {at: art20/p3, is: pass}
  - name: gap when cast flat, past it
    with: {production: precast, cast_flat: true, bar_gap: 2.99}
    expect: {at: art20/p3, is: fail}
  - name: tie size, at the limit
    with: {ties: 6φ}
    expect: {at: art20/p4, is: pass}
  - name: tie size, past it
    with: {ties: 5.9φ}
    expect: {at: art20/p4, is: fail}
  - name: tie size by the bars, at the limit
    with: {main_bars: 4-32φ, ties: 8φ}
    expect: {at: art20/p4, is: pass}
  - name: tie size by the bars, past it
    with: {main_bars: 4-32φ, ties: 7.9φ}
    expect: {at: art20/p4, is: fail}
  - name: spacing by the bars, at the limit
    with: {tie_spacing: 30}
    expect: {at: art20/p5, is: pass}
  - name: spacing by the bars, past it
    with: {tie_spacing: 30.1}
    expect: {at: art20/p5, is: fail}
  - name: spacing by the side, at the limit
    with: {width: 25, tie_spacing: 25}
    expect: {at: art20/p5, is: pass}
  - name: spacing by the side, past it
    with: {width: 25, tie_spacing: 25.1}
    expect: {at: art20/p5, is: fail}
  - name: spacing of 40 cm, at the limit
    with: {width: 50, depth: 50, main_bars: 4-32φ, tie_spacing: 40}
    expect: {at: art20/p5, is: pass}
  - name: spacing of 40 cm, past it
    with: {width: 50, depth: 50, main_bars: 4-32φ, tie_spacing: 40.1}
    expect: {at: art20/p5, is: fail}
  - name: ties at a splice, at the limit
    with: {spliced: true, splice_tie_spacing: 20}
    expect: {at: art20/p6, is: pass}
  - name: ties at a splice, past it
    with: {spliced: true, splice_tie_spacing: 20.1}
    expect: {at: art20/p6, is: fail}
  - name: cover, at the limit
    with: {cover: 2.5}
    expect: {at: art15, is: pass}
  - name: cover, past it
    with: {cover: 2.49}
    expect: {at: art15, is: fail}
  - name: tie cover, at the limit
    with: {tie_cover: 1.5}
    expect: {at: art15, is: pass}
  - name: tie cover, past it
    with: {tie_cover: 1.49}
    expect: {at: art15, is: fail}
  - name: harmful exposure, at the limit
    with: {harmful_exposure: true, tie_cover: 2.5, cover: 3.5}
    expect: {at: art15, is: pass}
  - name: harmful exposure, past it
    with: {harmful_exposure: true, tie_cover: 2.5, cover: 3.49}
    expect: {at: art15, is: fail}
---
works: [ussr-1939]
subject:
  kind: ussr-column
  grade: 140
  aggregate: stone
  steel: st3
  structure_class: 2
  production: monolithic
  loads: basic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  shape: circular
  diameter: 45
  core_diameter: 40
  effective_length: 4
  main_bars: 6-20φ
  binding: spiral
  spiral: 8φ
  spiral_pitch: 5
  axial: 100
cases:
  # Worked by a separate implementation of the text.
  - name: 21a eq 2 governs
    expect:
      - {at: art21, is: pass, limit: 119000, steps: {F_k: 1257, F_s: 12.64, N_1: 218900, N_2: 261900, N_p: 261900}}
      - {at: art22/p3, is: pass}
      - {at: art17, is: not-applicable}
  - name: an irregular section with l0/r of 50
    with: {shape: other, diameter: null, width: 45, depth: 45, concrete_area: 1590, gyration_radius: 8}
    expect: {at: art21, steps: {N_p: 261900}}
  # (108 × 1590 + 2500 × 18.85) × (1 - 0.12 × 0.125 / 5.4).
  - name: an irregular section that may buckle loses its spiral
    with: {shape: other, diameter: null, width: 45, depth: 45, concrete_area: 1590, gyration_radius: 8, effective_length: 4.01}
    expect: {at: art21, note: does not count, steps: {N_p: 218237}}
  # F_s = π × 40 × 0.16π / 5, which is a quarter of this steel.
  - name: a spiral of exactly a quarter
    with: {main_bars: null, steel_area: 50.53237453357752}
    expect: {at: art22/p3, is: pass}
  - name: 21b the cap governs
    with: {spiral: 12φ, spiral_pitch: 4}
    expect: {at: art21, limit: 149200, steps: {F_s: 35.53, N_2: 404900, N_p: 328300}}
  - name: 21c eq 1 is the floor
    with: {core_diameter: 38, spiral: 6φ, spiral_pitch: 7}
    expect: {at: art21, is: fail, limit: 99500, steps: {F_k: 1134, F_s: 4.826, N_2: 199800, N_p: 218900}}
  - name: trap 14 the cap is 1.5
    with: {grade: 110, diameter: 40, core_diameter: 35, main_bars: null, steel_area: 12, spiral: 12φ, spiral_pitch: 4, effective_length: 3}
    expect: {at: art21, steps: {N_1: 140600, N_2: 309000, N_p: 210900}}
  - name: l0/d of 12 counts the spiral
    with: {effective_length: 5.4}
    expect: {at: art21, steps: {N_p: 261900}}
  - name: past it the spiral is ignored
    with: {effective_length: 5.41}
    expect: {at: art21, steps: {N_p: 218900}}
  # A square does not buckle until l0/b is 14. N_1 = 108 × 2025 + 2500 × 18.85, and the spiral raises it to 1.5 N_1.
  - name: a square with l0/d of 12 counts the spiral
    with: {shape: rectangular, diameter: null, width: 45, depth: 45, spiral: 12φ, spiral_pitch: 4, effective_length: 5.4}
    expect: {at: art21, steps: {N_p: 398737}}
  - name: a square just past it does not
    with: {shape: rectangular, diameter: null, width: 45, depth: 45, spiral: 12φ, spiral_pitch: 4, effective_length: 5.41}
    expect: {at: art21, note: does not count, steps: {N_p: 265825}}
  # F_s = π × 40 × 0.50265 / 5 = 12.633 cm2, a quarter of 50.53. N_1 = 108 × 1590.4 + 2500 × 50.6.
  - name: just enough spiral
    with: {main_bars: null, steel_area: 50.5}
    expect: {at: art22/p3, is: pass}
  - name: too little spiral is left out
    with: {main_bars: null, steel_area: 50.6}
    expect:
      - {at: art22/p3, is: not-applicable}
      - {at: art21, reading: light-spiral, steps: {N_p: 298266}}
  # 0.75 × (108 × 490.87 + 47124 + 6250 × 7.8957).
  - name: a small spiral column
    with: {diameter: 30, core_diameter: 25, effective_length: 3}
    expect: {at: art21, steps: {N_p: 112115}}
  - name: pitch by the core, at the limit
    with: {core_diameter: 35, spiral_pitch: 7}
    expect: {at: art22/p1, is: pass}
  - name: pitch by the core, past it
    with: {core_diameter: 35, spiral_pitch: 7.01}
    expect: {at: art22/p1, is: fail}
  - name: pitch of 8 cm, at the limit
    with: {core_diameter: 42, spiral_pitch: 8}
    expect: {at: art22/p1, is: pass}
  - name: pitch of 8 cm, past it
    with: {core_diameter: 42, spiral_pitch: 8.01}
    expect: {at: art22/p1, is: fail}
  # 0.5% of 1256.6 cm2 is 6.283.
  - name: core steel, at the limit
    with: {main_bars: null, steel_area: 6.2831853072}
    expect: {at: art22/p2, is: pass}
  - name: core steel, past it
    with: {main_bars: null, steel_area: 6.28}
    expect: {at: art22/p2, is: fail}
