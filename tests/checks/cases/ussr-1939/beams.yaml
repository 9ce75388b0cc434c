works: [ussr-1939]
subject:
  kind: ussr-beam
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
  width: 25
  depth: 50
  effective_depth: 46
  tension_area: 12.57
  compression_area: 0
  hogging: false
  haunch_angle: 0
  moment: 6
  shear: 5
  role: main
  span: 6
cases:
  # Worked by a separate implementation of the text.
  - name: 22a single
    expect:
      - {at: art26, is: pass, about: Bending moment, limit: 645200, steps: {R_u: 135, α: 0.2024, M_p: 1290000}}
      - {at: art11, is: pass, reading: area}
      - {at: art27, is: not-applicable}
  - name: 22b over-reinforced
    with: {tension_area: 34}
    expect:
      - {at: art26, is: fail, about: Greatest steel, actual: 0.5475}
      - {at: art26, is: needs-judgement, about: Bending moment}
  - name: 22c double
    with: {tension_area: 36, compression_area: 9.42, compression_bar_depth: 4}
    expect:
      - {at: art27, is: pass, about: Bending moment, limit: 1676000, steps: {α: 0.5797, α': 0.1517, β: 0.428, M_p: 3352000}}
      - {at: art27, is: pass, about: Greatest steel}
      - {at: art26, is: not-applicable}
  - name: 22d compression steel partly counted
    with: {tension_area: 15, compression_area: 15, compression_bar_depth: 4}
    expect: {at: art27, about: Bending moment, limit: 784300, steps: {α'_0: 0.2415, α': 0.06763, β: 0.1739, M_p: 1569000}}
  - name: 23a thin flange
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 85, flange_thickness: 5}
    expect:
      - {at: art28/i1, is: pass, about: Bending moment, limit: 1117000, steps: {α: 0.3245, M_p: 2235000}}
      - {at: art28/i2, is: not-applicable}
      - {at: art28/i3, is: not-applicable}
      - {at: art26, is: not-applicable}
  - name: 23b within the flange
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 120, flange_thickness: 8}
    expect:
      - {at: art28/i2, about: Bending moment, limit: 1301000, steps: {F_n: 42.24, α: 0.0676, M_p: 2602000}}
      - {at: art28/i2, about: as printed, actual: 2568000, reading: divisor}
      - {at: art28/i2, about: middle, actual: 2503000}
      - {at: art28/i1, is: not-applicable}
  - name: 23c into the web
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 32, flange_width: 70, flange_thickness: 8}
    expect:
      - {at: art28/i3, about: Bending moment, limit: 1563000, reading: web-ignored, steps: {F_n: 24.64, α: 0.1455, M_p: 3127000}}
      - {at: art28/i3, about: Estimate, actual: 3927000, advisory: true}
      - {at: art28/i2, is: not-applicable}
  - name: a flange of exactly a tenth
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 120, flange_thickness: 6}
    expect:
      - {at: art28/i1, is: not-applicable}
      - {at: art28/i2, is: pass}
  - name: a flange just under a tenth
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 120, flange_thickness: 5.99}
    expect:
      - {at: art28/i1, is: pass}
      - {at: art28/i2, is: not-applicable}
  - name: steel that the flange just balances
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 42.24, flange_width: 120, flange_thickness: 8}
    expect:
      - {at: art28/i2, is: pass}
      - {at: art28/i3, is: not-applicable}
  - name: a little more steel
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 42.25, flange_width: 120, flange_thickness: 8}
    expect:
      - {at: art28/i2, is: not-applicable}
      - {at: art28/i3, is: pass}
  # The overhangs balance 45 × 8 × 110 / 2500 = 15.84 cm2, and the web 0.5 × 25 × 55 × 110 / 2500 = 30.25.
  - name: steel on the web of a T, at the limit
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 46.09, flange_width: 70, flange_thickness: 8}
    expect: {at: art28/i3, is: pass, about: Greatest steel, actual: 0.5, reading: most-steel}
  - name: steel on the web of a T, past it
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 46.1, flange_width: 70, flange_thickness: 8}
    expect: {at: art28/i3, is: fail, about: Greatest steel}
  - name: a token flange does not rescue 22b
    with: {shape: tee, tension_area: 34, flange_width: 26, flange_thickness: 10}
    expect: {at: art28/i3, is: fail}
  - name: no eq 8 past a fifth
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 120, flange_thickness: 12.01}
    expect: {at: art28/i2, note: too thick}
  # 2500 × 19.63 × (55 - 12/3).
  - name: eq 8 up to a fifth
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 120, flange_thickness: 12}
    expect: {at: art28/i2, about: as printed, actual: 2502825}
  - name: a flange in tension is not counted
    with: {shape: tee, hogging: true, flange_width: 120, flange_thickness: 8}
    expect:
      - {at: art26, about: Bending moment, limit: 645200}
      - {at: art28/i2, is: not-applicable}
  - name: flange of a main beam
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 400 cm, flange_thickness: 8}
    expect: {at: art28, actual: 300}
  - name: flange of an isolated beam by thickness
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 400 cm, flange_thickness: 8, role: isolated}
    expect: {at: art28, actual: 121}
  - name: flange of an isolated beam by span
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 400 cm, flange_thickness: 8, role: isolated, span: 3}
    expect: {at: art28, actual: 100}
  - name: flange of a secondary beam
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 400 cm, flange_thickness: 8, role: secondary, beam_spacing: 1.8}
    expect: {at: art28, actual: 180}
  # b h0 Ru / σT = 62.1 cm2. At α = 0.2, M = 25 × 46² × 135 × 0.2 × 0.894 / 2 = 638450.1 kg.cm.
  - name: moment, at the limit
    with: {tension_area: 12.42, moment: 638450.1 kg.cm}
    expect: {at: art26, is: pass, about: Bending moment}
  - name: moment, past it
    with: {tension_area: 12.42, moment: 638500 kg.cm}
    expect: {at: art26, is: fail, about: Bending moment}
  - name: α of 0.5, at the limit
    with: {tension_area: 31.05}
    expect: {at: art26, is: pass, about: Greatest steel}
  - name: α of 0.5, past it
    with: {tension_area: 31.06}
    expect: {at: art26, is: fail, about: Greatest steel}
  - name: α of 0.7, at the limit
    with: {compression_area: 20, compression_bar_depth: 4, tension_area: 43.47}
    expect: {at: art27, is: pass, about: Greatest steel}
  - name: α of 0.7, past it
    with: {compression_area: 20, compression_bar_depth: 4, tension_area: 43.48}
    expect: {at: art27, is: fail, about: Greatest steel}
  - name: β of 0.5, at the limit
    with: {compression_area: 5, compression_bar_depth: 4, tension_area: 36.05}
    expect: {at: art27, is: pass, about: Greatest steel}
  - name: β of 0.5, past it
    with: {compression_area: 5, compression_bar_depth: 4, tension_area: 36.06}
    expect: {at: art27, is: fail, about: Greatest steel}
  - name: no steel
    with: {tension_area: 0}
    expect: {at: art26, is: fail, about: Bending moment}
  # Tables 3 and 6; b h0 = 1150 cm2.
  - name: grade 350
    with: {grade: 350, tension_area: 4.6}
    expect:
      - {at: art7, about: in bending, actual: 280}
      - {at: art7, about: Tensile, actual: 25}
      - {at: art11, is: pass, limit: 0.4}
  - name: grade 300
    with: {grade: 300, tension_area: 4.6}
    expect:
      - {at: art7, about: in bending, actual: 250}
      - {at: art7, about: Tensile, actual: 22.5}
      - {at: art11, is: pass, limit: 0.4}
  - name: grade 250
    with: {grade: 250, tension_area: 4.6}
    expect:
      - {at: art7, about: in bending, actual: 220}
      - {at: art7, about: Tensile, actual: 20}
      - {at: art11, is: pass, limit: 0.4}
  - name: grade 250, too little steel
    with: {grade: 250, tension_area: 4.595}
    expect: {at: art11, is: fail}
  - name: grade 200
    with: {grade: 200, tension_area: 3.45}
    expect:
      - {at: art7, about: in bending, actual: 180}
      - {at: art7, about: Tensile, actual: 17}
      - {at: art11, is: pass, limit: 0.3}
  - name: grade 170
    with: {grade: 170, tension_area: 3.45}
    expect:
      - {at: art7, about: in bending, actual: 155}
      - {at: art7, about: Tensile, actual: 15.5}
      - {at: art11, is: pass, limit: 0.3}
  - name: grade 170, too little steel
    with: {grade: 170, tension_area: 3.445}
    expect: {at: art11, is: fail}
  - name: grade 140
    with: {grade: 140, tension_area: 2.3}
    expect:
      - {at: art7, about: in bending, actual: 135}
      - {at: art7, about: Tensile, actual: 13.5}
      - {at: art11, is: pass, limit: 0.2}
  - name: grade 110
    with: {grade: 110, tension_area: 2.3}
    expect:
      - {at: art7, about: in bending, actual: 110}
      - {at: art7, about: Tensile, actual: 11.5}
      - {at: art11, is: pass, limit: 0.2}
  - name: grade 90
    with: {grade: 90, tension_area: 2.3}
    expect:
      - {at: art7, about: in bending, actual: 90}
      - {at: art7, about: Tensile, actual: 10}
      - {at: art11, is: pass, limit: 0.2}
  - name: grade 90, too little steel
    with: {grade: 90, tension_area: 2.295}
    expect: {at: art11, is: fail}
  - name: grade 70
    with: {grade: 70, tension_area: 1.725}
    expect:
      - {at: art7, about: in bending, actual: 70}
      - {at: art7, about: Tensile, actual: 8.5}
      - {at: art11, is: pass, limit: 0.15}
  - name: grade 70, too little steel
    with: {grade: 70, tension_area: 1.72}
    expect: {at: art11, is: fail}
  - name: grade 50
    with: {grade: 50, tension_area: 1.15}
    expect:
      - {at: art7, about: in bending, actual: 50}
      - {at: art7, about: Tensile, actual: 6.5}
      - {at: art11, is: pass, limit: 0.1}
  - name: grade 50, too little steel
    with: {grade: 50, tension_area: 1.145}
    expect: {at: art11, is: fail}
  - name: beam factors, basic
    with: {loads: basic}
    expect:
      - {at: art6, about: principal, actual: 2.5}
      - {at: art26, where: {loads: basic}, about: Bending moment, steps: {k: 2}}
  - name: beam factors, wind
    with: {loads: wind}
    expect:
      - {at: art6, about: principal, actual: 2.25}
      - {at: art26, where: {loads: wind}, about: Bending moment, steps: {k: 1.8}}
  - name: beam factors, all
    with: {loads: all}
    expect:
      - {at: art6, about: principal, actual: 2}
      - {at: art26, where: {loads: all}, about: Bending moment, steps: {k: 1.6}}
  - name: erection factors
    with: {production: precast, loads: erection}
    expect:
      - {at: art6, about: principal, actual: 2}
      - {at: art26, about: Bending moment, steps: {k: 1.6}}
  # Z = min(46 × (1 - 0.5 α), 40.25); b Z = 1006.25 cm2; Rp = 13.5; Rp/k = 5.4.
  - name: the lever arm is capped
    expect: {at: art36, actual: 4.969, steps: {Z: 40.25}}
  - name: lever arm at α = 0.4
    with: {tension_area: 24.84}
    expect: {at: art36, steps: {Z: 36.8}}
  # α = 0.4 × 130 / 24.84 = 2.09, so 1 - 0.5 α is negative, and a stress worked from it would pass.
  - name: so much steel that no lever arm is left
    with: {tension_area: 130 cm2}
    expect: {at: art36, is: needs-judgement}
  - name: lever arm by β
    with: {tension_area: 36, compression_area: 9.42, compression_bar_depth: 4}
    expect: {at: art36, steps: {Z: 36.156}}
  - name: lever arm of a T
    with: {grade: 110, shape: tee, depth: 60, effective_depth: 55, tension_area: 19.63, flange_width: 120, flange_thickness: 8}
    expect: {at: art36, steps: {Z: 51}}
  # (5000 ± 600000 × tan 10° / 46) / 1006.25.
  - name: a haunch that adds
    with: {haunch_angle: 10}
    expect: {at: art36, actual: 7.2546}
  - name: a haunch that relieves
    with: {haunch_angle: -10}
    expect: {at: art36, actual: 2.6833}
  - name: principal tension, at the limit
    with: {shear: 13.584375}
    expect: {at: art37, is: pass, about: Greatest}
  - name: principal tension, past it
    with: {shear: 13.59}
    expect: {at: art37, is: fail, about: Greatest}
  - name: web steel is asked for, at the limit
    with: {web_steel_share: 0, shear: 5.43375}
    expect: {at: art38, is: not-applicable, about: Share of the web}
  - name: web steel is asked for, past it
    with: {web_steel_share: 0, shear: 5.44}
    expect: {at: art38, is: fail, about: Share of the web}
  # With wind 5.5 t is under 13.5 / 2.25, but the basic 5.5 t is over 13.5 / 2.5.
  - name: the basic shear asks for web steel
    with: {loads: wind, shear: 5.5, basic_shear: 5.5, web_steel_share: 0}
    expect: {at: art38, is: fail, about: Share of the web}
  - name: web share, end, at the limit
    with: {support: end, concentrated_loads: false, shear: 8, web_steel_share: 80}
    expect: {at: art38, is: pass, about: Share of the web}
  - name: web share, end, past it
    with: {support: end, concentrated_loads: false, shear: 8, web_steel_share: 79.9}
    expect: {at: art38, is: fail, about: Share of the web}
  - name: web share, interior, at the limit
    with: {support: interior, concentrated_loads: false, shear: 8, web_steel_share: 60}
    expect: {at: art38, is: pass, about: Share of the web}
  - name: web share, interior, past it
    with: {support: interior, concentrated_loads: false, shear: 8, web_steel_share: 59.9}
    expect: {at: art38, is: fail, about: Share of the web}
  - name: web share, concentrated, at the limit
    with: {support: interior, concentrated_loads: true, shear: 8, web_steel_share: 80}
    expect: {at: art38, is: pass, about: Share of the web}
  - name: web share, concentrated, past it
    with: {support: interior, concentrated_loads: true, shear: 8, web_steel_share: 79.9}
    expect: {at: art38, is: fail, about: Share of the web}
  - name: main beam depth, at the limit
    with: {span: 7.5}
    expect: {at: art29, is: pass}
  - name: main beam depth, past it
    with: {span: 7.51}
    expect: {at: art29, is: needs-judgement}
  - name: secondary beam depth, at the limit
    with: {role: secondary, span: 10}
    expect: {at: art29, is: pass}
  - name: secondary beam depth, past it
    with: {role: secondary, span: 10.01}
    expect: {at: art29, is: needs-judgement}
  - name: a rib is excepted
    with: {role: rib, span: 12, cover: 1.5}
    expect:
      - {at: art29, is: not-applicable}
      - {at: art15, is: pass, about: main}
      - {at: art60, is: needs-judgement, note: ussr-ribbed-floor}
  - name: an isolated beam is as deep as a main one
    with: {role: isolated, span: 7.5}
    expect: {at: art29, is: pass, limit: 50, reading: isolated}
---
works: [ussr-1939]
subject:
  kind: ussr-beam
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
  width: 25
  depth: 50
  effective_depth: 46
  hogging: false
  haunch_angle: 0
  moment: 6
  shear: 5
  role: main
  span: 6
  tension_bars: 4-20φ
  compression_bars: none
  hanger_bars: 2-10φ
  layers: 1
  bottom_gap: 2.5
  top_gap: 3
  stirrups: 6φ
  stirrup_spacing: 20
  stirrup_cover: 1.5
  support: end
  concentrated_loads: false
  anchored_share: 30
  support_extension: 30
  has_bent_bars: false
cases:
  - name: all of it met
    with: {attested: {ussr-1939/art4: true, ussr-1939/art12: true, ussr-1939/art13: true, ussr-1939/art14: true}}
    expect: {is: pass}
  - name: splices and bends are listed
    expect:
      - {at: art13, is: needs-judgement, note: ussr-detail}
      - {at: art14, is: needs-judgement}
      - {at: art58, is: not-applicable}
      - {at: art60, is: not-applicable}
  - name: so are the rules for lightweight concrete
    with: {aggregate: pumice}
    expect:
      - {at: art58, is: needs-judgement}
      - {at: art59, is: needs-judgement}
  # 2 × 2.5 + 4 × 2 + 3 × 4 = 25 cm.
  - name: a row that just fills the width
    with: {bottom_gap: 4}
    expect: {at: art31, is: pass}
  - name: a precast flange of 3 cm
    with: {production: precast, shape: tee, flange_thickness: 3}
    expect: {at: art49, is: pass, about: Flange}
  - name: a precast flange of 2.99 cm
    with: {production: precast, shape: tee, flange_thickness: 2.99}
    expect: {at: art49, is: needs-judgement, about: Flange}
  - name: a precast flange of 2.5 cm
    with: {production: precast, shape: tee, flange_thickness: 2.5}
    expect: {at: art49, is: needs-judgement, about: Flange}
  - name: a precast flange of 2.49 cm
    with: {production: precast, shape: tee, flange_thickness: 2.49}
    expect: {at: art49, is: fail, about: Flange}
  - name: cover, at the limit
    with: {cover: 2.5}
    expect: {at: art15, is: pass}
  - name: cover, past it
    with: {cover: 2.49}
    expect: {at: art15, is: fail}
  - name: stirrup cover, at the limit
    with: {stirrup_cover: 1.5}
    expect: {at: art15, is: pass}
  - name: stirrup cover, past it
    with: {stirrup_cover: 1.49}
    expect: {at: art15, is: fail}
  - name: layers, at the limit
    with: {depth: 100 cm, layers: 2}
    expect: {at: art31, is: pass}
  - name: layers, past it
    with: {depth: 100 cm, layers: 3}
    expect: {at: art31, is: fail}
  - name: layers of a deep beam, at the limit
    with: {layers: 3, depth: 100.1 cm}
    expect: {at: art31, is: pass}
  - name: layers of a deep beam, past it
    with: {layers: 3, depth: 100 cm}
    expect: {at: art31, is: fail}
  - name: number of bars, at the limit
    with: {tension_bars: 2-20φ}
    expect: {at: art31, is: pass}
  - name: number of bars, past it
    with: {tension_bars: 1-20φ}
    expect: {at: art31, is: fail}
  - name: bar size, at the limit
    with: {tension_bars: 4-10φ}
    expect: {at: art31, is: pass}
  - name: bar size, past it
    with: {tension_bars: 4-9.9φ}
    expect: {at: art31, is: fail}
  - name: hanger size, at the limit
    with: {hanger_bars: 2-10φ}
    expect: {at: art31, is: pass}
  - name: hanger size, past it
    with: {hanger_bars: 2-9.9φ}
    expect: {at: art31, is: fail}
  - name: compression bar size, at the limit
    with: {compression_bars: 2-10φ}
    expect: {at: art31, is: pass}
  - name: compression bar size, past it
    with: {compression_bars: 2-9.9φ}
    expect: {at: art31, is: fail}
  - name: bottom gap, at the limit
    with: {bottom_gap: 2.5}
    expect: {at: art31, is: pass}
  - name: bottom gap, past it
    with: {bottom_gap: 2.49}
    expect: {at: art31, is: fail}
  - name: top gap, at the limit
    with: {top_gap: 3}
    expect: {at: art31, is: pass}
  - name: top gap, past it
    with: {top_gap: 2.99}
    expect: {at: art31, is: fail}
  - name: gap of a diameter, at the limit
    with: {tension_bars: 2-32φ, bottom_gap: 3.2}
    expect: {at: art31, is: pass}
  - name: gap of a diameter, past it
    with: {tension_bars: 2-32φ, bottom_gap: 3.19}
    expect: {at: art31, is: fail}
  - name: top gap of a diameter, at the limit
    with: {tension_bars: 2-32φ, hogging: true, top_gap: 3.2}
    expect: {at: art31, is: pass}
  - name: top gap of a diameter, past it
    with: {tension_bars: 2-32φ, hogging: true, top_gap: 3.19}
    expect: {at: art31, is: fail}
  - name: stirrup size, at the limit
    with: {stirrups: 6φ}
    expect: {at: art37, is: pass}
  - name: stirrup size, past it
    with: {stirrups: 5.9φ}
    expect: {at: art37, is: fail}
  - name: stirrups in a monolithic beam, at the limit
    with: {stirrups: 6φ}
    expect: {at: art37, is: pass}
  - name: stirrups in a monolithic beam, past it
    with: {stirrups: none}
    expect: {at: art37, is: fail}
  - name: stirrups in a precast beam, at the limit
    with: {production: precast, stirrups: 6φ}
    expect: {at: art49, is: pass}
  - name: stirrups in a precast beam, past it
    with: {production: precast, stirrups: none}
    expect: {at: art49, is: fail}
  - name: steel anchored, at the limit
    with: {anchored_share: 30}
    expect: {at: art38, is: pass}
  - name: steel anchored, past it
    with: {anchored_share: 29.9}
    expect: {at: art38, is: fail}
  - name: length past the support, at the limit
    with: {support_extension: 30}
    expect: {at: art38, is: pass}
  - name: length past the support, past it
    with: {support_extension: 29.9}
    expect: {at: art38, is: fail}
  - name: bent-up bars, at the limit
    with: {has_bent_bars: true, bent_bar_spacing: 50}
    expect: {at: art38, is: pass}
  - name: bent-up bars, past it
    with: {has_bent_bars: true, bent_bar_spacing: 50.1}
    expect: {at: art38, is: fail}
  - name: stirrups by depth, at the limit
    with: {stirrup_spacing: 37.5}
    expect: {at: art39, is: pass}
  - name: stirrups by depth, past it
    with: {stirrup_spacing: 37.6}
    expect: {at: art39, is: fail}
  - name: stirrups at 50 cm, at the limit
    with: {depth: 80, stirrup_spacing: 50}
    expect: {at: art39, is: pass}
  - name: stirrups at 50 cm, past it
    with: {depth: 80, stirrup_spacing: 50.1}
    expect: {at: art39, is: fail}
  - name: stirrups by compression bars, at the limit
    with: {compression_bars: 2-16φ, stirrups_enclose: true, stirrup_spacing: 24}
    expect: {at: art39, is: pass}
  - name: stirrups by compression bars, past it
    with: {compression_bars: 2-16φ, stirrups_enclose: true, stirrup_spacing: 24.1}
    expect: {at: art39, is: fail}
  - name: enclosure, at the limit
    with: {compression_bars: 2-16φ, stirrups_enclose: true}
    expect: {at: art39, is: pass}
  - name: enclosure, past it
    with: {compression_bars: 2-16φ, stirrups_enclose: false}
    expect: {at: art39, is: fail}
  - name: the garbled limit shows its reading
    expect: {at: art39, reading: three-quarters}
  # Eight 16 mm bars are 16.085 cm2.
  - name: cross steel by share, at the limit
    with: {shape: tee, top_bars_cross_web: true, slab_bars_parallel: true, slab_steel: 9, cross_steel: 3, slab_span: 2, cross_extension: 50}
    expect: {at: art32, is: pass}
  - name: cross steel by share, past it
    with: {shape: tee, top_bars_cross_web: true, slab_bars_parallel: true, slab_steel: 9, cross_steel: 2.99, slab_span: 2, cross_extension: 50}
    expect: {at: art32, is: fail}
  - name: cross steel by count, at the limit
    with: {shape: tee, top_bars_cross_web: true, slab_bars_parallel: true, slab_steel: 60, cross_steel: 16.09, slab_span: 2, cross_extension: 50}
    expect: {at: art32, is: pass}
  - name: cross steel by count, past it
    with: {shape: tee, top_bars_cross_web: true, slab_bars_parallel: true, slab_steel: 60, cross_steel: 16.08, slab_span: 2, cross_extension: 50}
    expect: {at: art32, is: fail}
  - name: reach, at the limit
    with: {shape: tee, top_bars_cross_web: true, slab_bars_parallel: true, slab_steel: 9, cross_steel: 3, slab_span: 2, cross_extension: 50}
    expect: {at: art32, is: pass}
  - name: reach, past it
    with: {shape: tee, top_bars_cross_web: true, slab_bars_parallel: true, slab_steel: 9, cross_steel: 3, slab_span: 2, cross_extension: 49.9}
    expect: {at: art32, is: fail}
  - name: top bars, at the limit
    with: {shape: tee, top_bars_cross_web: true, slab_bars_parallel: true, slab_steel: 9, cross_steel: 3, slab_span: 2, cross_extension: 50}
    expect: {at: art32, is: pass}
  - name: top bars, past it
    with: {shape: tee, top_bars_cross_web: false, slab_bars_parallel: true, slab_steel: 9, cross_steel: 3, slab_span: 2, cross_extension: 50}
    expect: {at: art32, is: fail}
