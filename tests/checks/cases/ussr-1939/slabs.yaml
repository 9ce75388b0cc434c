works: [ussr-1939]
subject:
  kind: ussr-slab
  grade: 140
  aggregate: stone
  steel: st3
  structure_class: 2
  production: monolithic
  loads: basic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  system: four-edges
  restraint: simple
  use: roof
  thickness: 12
  effective_depth: 5
  short_span: 2
  long_span: 6
  main_bar: 8φ
  main_spacing: 10
  moment: 0.28
  framed: false
  position: interior
  bars_past_support: 4
  distribution_bar: 8φ
  distribution_spacing: 30
cases:
  # Fa = 5.0265 cm2, α = 0.18617; M = 100 × 5² × 135 α (1 - 0.53 α) / 2, with α / 0.8 or α / 0.9 when framed.
  - name: a strip
    expect:
      - {at: art26, is: pass, about: Bending moment, limit: 28316.1}
      - {at: art11, is: pass, actual: 1.0053}
      - {at: art33, actual: 0}
  # 71.33 mm2 every 7.133 cm is 10 cm2, and α = 10 × 2500 / (100 × 2 × 250).
  - name: greatest steel, at the limit
    with: {grade: 300, effective_depth: 2, main_bar: D10, main_spacing: 7.133}
    expect: {at: art26, is: pass, about: Greatest steel, actual: 0.5}
  - name: its details are listed
    with: {aggregate: light}
    expect:
      - {at: art13, is: needs-judgement}
      - {at: art14, is: needs-judgement}
      - {at: art58, is: needs-judgement}
  - name: framed, in the interior
    with: {framed: true}
    expect:
      - {at: art26, about: Bending moment, limit: 34426.5, reading: position}
      - {at: art33, actual: 20}
  - name: framed, in an end span
    with: {framed: true, position: end}
    expect:
      - {at: art26, about: Bending moment, limit: 31079.7}
      - {at: art33, actual: 10}
  - name: no reduction unless shown
    with: {framed: null}
    expect: {at: art33, actual: 0}
  - name: no reduction in a flat slab
    with: {framed: true, system: flat}
    expect: {at: art33, actual: 0}
  - name: an over-reinforced slab
    with: {main_bar: 14φ}
    expect: {at: art26, is: fail, about: Greatest steel}
  - name: roof, at the limit
    with: {use: roof, thickness: 6, effective_depth: 3}
    expect: {at: art30, is: pass, about: use}
  - name: roof, past it
    with: {use: roof, thickness: 5.99, effective_depth: 3}
    expect: {at: art30, is: fail, about: use}
  - name: dwelling, at the limit
    with: {use: dwelling, thickness: 7, effective_depth: 3}
    expect: {at: art30, is: pass, about: use}
  - name: dwelling, past it
    with: {use: dwelling, thickness: 6.99, effective_depth: 3}
    expect: {at: art30, is: fail, about: use}
  - name: factory, at the limit
    with: {use: factory, thickness: 8}
    expect: {at: art30, is: pass, about: use}
  - name: factory, past it
    with: {use: factory, thickness: 7.99, effective_depth: 3}
    expect: {at: art30, is: fail, about: use}
  - name: passage, at the limit
    with: {use: passage, thickness: 10}
    expect: {at: art30, is: pass, about: use}
  - name: passage, past it
    with: {use: passage, thickness: 9.99}
    expect: {at: art30, is: fail, about: use}
  - name: one-way, simple, at the limit
    with: {long_span: 12, short_span: 4.2}
    expect: {at: art30, is: pass, about: One-way}
  - name: one-way, simple, past it
    with: {long_span: 12, short_span: 4.205}
    expect: {at: art30, is: fail, about: One-way}
  - name: one-way, restrained, at the limit
    with: {long_span: 12, restraint: restrained, short_span: 4.8}
    expect: {at: art30, is: pass, about: One-way}
  - name: one-way, restrained, past it
    with: {long_span: 12, restraint: restrained, short_span: 4.805}
    expect: {at: art30, is: fail, about: One-way}
  - name: two-way, simple, at the limit
    with: {short_span: 4, long_span: 5.4}
    expect: {at: art30, is: pass, about: Two-way}
  - name: two-way, simple, past it
    with: {short_span: 4, long_span: 5.405}
    expect: {at: art30, is: fail, about: Two-way}
  - name: two-way, restrained, at the limit
    with: {short_span: 4, restraint: restrained, long_span: 6}
    expect: {at: art30, is: pass, about: Two-way}
  - name: two-way, restrained, past it
    with: {short_span: 4, restraint: restrained, long_span: 6.005}
    expect: {at: art30, is: fail, about: Two-way}
  - name: flat, at the limit
    with: {system: flat, long_span: 3.84}
    expect: {at: art30, is: pass, about: Flat}
  - name: flat, past it
    with: {system: flat, long_span: 3.845}
    expect: {at: art30, is: fail, about: Flat}
  - name: flat with drops, at the limit
    with: {system: flat-drops, long_span: 4.2}
    expect: {at: art30, is: pass, about: Flat}
  - name: flat with drops, past it
    with: {system: flat-drops, long_span: 4.205}
    expect: {at: art30, is: fail, about: Flat}
  - name: sides of 2 and 4 m
    with: {long_span: 4}
    expect:
      - {at: art30, is: pass, about: One-way}
      - {at: art30, is: pass, about: Two-way}
  - name: sides of 2 and 4.01 m
    with: {long_span: 4.01}
    expect:
      - {at: art30, is: pass, about: One-way}
      - {at: art30, is: not-applicable, about: Two-way}
  - name: sides of 2 and 3.99 m
    with: {long_span: 3.99}
    expect:
      - {at: art30, is: not-applicable, about: One-way}
      - {at: art30, is: pass, about: Two-way}
  - name: thin slab cover, at the limit
    with: {thickness: 9.99, cover: 1}
    expect: {at: art15, is: pass}
  - name: thin slab cover, past it
    with: {thickness: 9.99, cover: 0.99}
    expect: {at: art15, is: fail}
  - name: 10 cm slab cover, at the limit
    with: {thickness: 10, cover: 1.5}
    expect: {at: art15, is: pass}
  - name: 10 cm slab cover, past it
    with: {thickness: 10, cover: 1.49}
    expect: {at: art15, is: fail}
  - name: distribution, 20%, at the limit
    with: {well_fixed: true, concentrated_loads: true, distribution_spacing: 50}
    expect: {at: art34, is: pass}
  - name: distribution, 20%, past it
    with: {well_fixed: true, concentrated_loads: true, distribution_spacing: 50.1}
    expect: {at: art34, is: fail}
  - name: distribution, 10%, at the limit
    with: {well_fixed: true, concentrated_loads: false, distribution_spacing: 100}
    expect: {at: art34, is: pass}
  - name: distribution, 10%, past it
    with: {well_fixed: true, concentrated_loads: false, distribution_spacing: 100.1}
    expect: {at: art34, is: fail}
  - name: least spacing, at the limit
    with: {main_spacing: 7}
    expect: {at: art35, is: pass, about: Least}
  - name: least spacing, past it
    with: {main_spacing: 6.99}
    expect: {at: art35, is: fail, about: Least}
  - name: greatest spacing, at the limit
    with: {thickness: 15, main_spacing: 20}
    expect: {at: art35, is: pass, about: Greatest}
  - name: greatest spacing, past it
    with: {thickness: 15, main_spacing: 20.1}
    expect: {at: art35, is: fail, about: Greatest}
  - name: spacing in a thick slab, at the limit
    with: {thickness: 15.1, main_spacing: 22.65}
    expect: {at: art35, is: pass, about: Greatest}
  - name: spacing in a thick slab, past it
    with: {thickness: 15.1, main_spacing: 22.7}
    expect: {at: art35, is: fail, about: Greatest}
  - name: three bars, at the limit
    with: {main_spacing: 20, bars_past_support: 3}
    expect: {at: art35, is: pass, about: past}
  - name: three bars, past it
    with: {main_spacing: 20, bars_past_support: 2.99}
    expect: {at: art35, is: fail, about: past}
  - name: a third of the bars, at the limit
    with: {main_spacing: 8, bars_past_support: 25/6}
    expect: {at: art35, is: pass, about: past}
  - name: a third of the bars, past it
    with: {main_spacing: 8, bars_past_support: 4.16}
    expect: {at: art35, is: fail, about: past}
---
works: [ussr-1939]
subject:
  kind: ussr-ribbed-floor
  grade: 140
  aggregate: stone
  structure_class: 2
  production: monolithic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  system: one-way
  restraint: simple
  span: 4
  depth: 20
  rib_spacing: 70
  filler: block
  filler_mineral: true
  filler_strength: 40
  rib_width: 20
  filler_width: 70
  has_topping: false
cases:
  - name: depth, one-way and simple, at the limit
    with: {system: one-way, restraint: simple, span: 4}
    expect: {at: art60, is: pass, about: Rib depth}
  - name: depth, one-way and simple, past it
    with: {system: one-way, restraint: simple, span: 4.005}
    expect: {at: art60, is: fail, about: Rib depth}
  - name: depth, one-way and restrained, at the limit
    with: {system: one-way, restraint: restrained, span: 5}
    expect: {at: art60, is: pass, about: Rib depth}
  - name: depth, one-way and restrained, past it
    with: {system: one-way, restraint: restrained, span: 5.005}
    expect: {at: art60, is: fail, about: Rib depth}
  - name: depth, coffered and simple, at the limit
    with: {system: coffered, restraint: simple, span: 6}
    expect: {at: art60, is: pass, about: Rib depth}
  - name: depth, coffered and simple, past it
    with: {system: coffered, restraint: simple, span: 6.005}
    expect: {at: art60, is: fail, about: Rib depth}
  - name: depth, coffered and restrained, at the limit
    with: {system: coffered, restraint: restrained, span: 7}
    expect: {at: art60, is: pass, about: Rib depth}
  - name: depth, coffered and restrained, past it
    with: {system: coffered, restraint: restrained, span: 7.005}
    expect: {at: art60, is: fail, about: Rib depth}
  - name: topping with fillers block, at the limit
    with: {filler: block, has_topping: true, topping: 3}
    expect: {at: art60, is: pass, about: Topping}
  - name: topping with fillers block, past it
    with: {filler: block, has_topping: true, topping: 2.99}
    expect: {at: art60, is: fail, about: Topping}
  - name: topping with fillers box, at the limit
    with: {filler: box, has_topping: true, topping: 4}
    expect: {at: art60, is: pass, about: Topping}
  - name: topping with fillers box, past it
    with: {filler: box, has_topping: true, topping: 3.99}
    expect: {at: art60, is: fail, about: Topping}
  - name: topping with fillers none, at the limit
    with: {filler: none, has_topping: true, topping: 5}
    expect: {at: art60, is: pass, about: Topping}
  - name: topping with fillers none, past it
    with: {filler: none, has_topping: true, topping: 4.99}
    expect: {at: art60, is: fail, about: Topping}
  - name: neither fillers nor a topping
    with: {filler: none}
    expect: {at: art60, is: fail, about: Topping}
  - name: rib spacing, at the limit
    with: {rib_spacing: 70}
    expect: {at: art60, is: pass}
  - name: rib spacing, past it
    with: {rib_spacing: 70.1}
    expect: {at: art60, is: fail}
  - name: rib cover, at the limit
    with: {cover: 1.5}
    expect: {at: art60, is: pass}
  - name: rib cover, past it
    with: {cover: 1.49}
    expect: {at: art60, is: fail}
  - name: diaphragms, at the limit
    with: {span: 6, diaphragm_spacing: 3}
    expect: {at: art60, is: pass, about: Diaphragms}
  - name: diaphragms, past it
    with: {span: 6, diaphragm_spacing: 3.01}
    expect: {at: art60, is: fail, about: Diaphragms}
  - name: span that needs diaphragms, at the limit
    with: {diaphragm_spacing: 5, span: 5.99}
    expect: {at: art60, is: not-applicable, about: Diaphragms}
  - name: span that needs diaphragms, past it
    with: {diaphragm_spacing: 5, span: 6}
    expect: {at: art60, is: fail, about: Diaphragms}
  # 20 + 0.5 × 40 / 140 × 70 = 30.
  - name: fillers count
    with: {system: coffered}
    expect: {at: art60, about: Design width, actual: 30}
  - name: weak fillers
    with: {system: coffered, filler_strength: 39.9}
    expect: {at: art60, about: Design width, actual: 20}
  - name: organic fillers
    with: {system: coffered, filler_mineral: false}
    expect: {at: art60, about: Design width, actual: 20}
  - name: fillers in a one-way floor
    with: {system: one-way}
    expect: {at: art60, about: Design width, actual: 20}
