works: [jis-a5406]
subject: {kind: block-lot, block_class: B, shape: basic, thickness: 150, sigma_known: true}
cases:
  - name: 190 mm is a listed thickness
    with: {thickness: 190}
    expect: [{at: art4.1, about: nominal, is: pass}]
  - name: 150 mm is a listed thickness
    with: {thickness: 150}
    expect: [{at: art4.1, about: nominal, is: pass}]
  - name: 100 mm is a listed thickness
    with: {thickness: 100}
    expect: [{at: art4.1, about: nominal, is: pass}]
  - name: 120 mm is not
    with: {thickness: 120, in_hokkaido: true}
    expect: [{at: art4.1, about: nominal, is: fail}]
  - name: 180 mm is for Hokkaido, at the limit
    with: {thickness: 180, in_hokkaido: true}
    expect: [{at: art4.1, about: nominal, is: pass}]
  - name: 180 mm is for Hokkaido, just past it
    with: {thickness: 180, in_hokkaido: false}
    expect: [{at: art4.1, about: nominal, is: fail}]
  - name: lengths, at the limit
    with: {lengths: [388, 390, 392]}
    expect: [{at: art4.1, about: lengths, is: pass}]
  - name: lengths, just past it
    with: {lengths: [390, 390, 392.01]}
    expect: [{at: art4.1, about: lengths, is: fail}]
  - name: lengths, just short
    with: {lengths: [387.99, 390, 390]}
    expect: [{at: art4.1, about: lengths, is: fail}]
  - name: heights, at the limit
    with: {heights: [187, 190, 193]}
    expect: [{at: art4.1, about: heights, is: pass}]
  - name: heights, just past it
    with: {heights: [190, 190, 193.01]}
    expect: [{at: art4.1, about: heights, is: fail}]
  - name: heights, just short
    with: {heights: [186.99, 190, 190]}
    expect: [{at: art4.1, about: heights, is: fail}]
  - name: thicknesses, at the limit
    with: {thicknesses: [148, 150, 152]}
    expect: [{at: art4.1, about: thicknesses, is: pass}]
  - name: thicknesses, just past it
    with: {thicknesses: [150, 150, 152.01]}
    expect: [{at: art4.1, about: thicknesses, is: fail}]
  - name: thicknesses, just short
    with: {thicknesses: [147.99, 150, 150]}
    expect: [{at: art4.1, about: thicknesses, is: fail}]
  - name: special blocks, at the limit
    with: {shape: special, lengths: [90, 190, 190]}
    expect: [{at: art4.1, about: lengths, is: pass}]
  - name: special blocks, just past it
    with: {shape: special, lengths: [89.99, 190, 190]}
    expect: [{at: art4.1, about: lengths, is: fail}]
  - name: 390 mm long, of unknown shape
    with: {shape: null, lengths: [390, 390, 390]}
    expect: [{at: art4.1, about: lengths, is: pass}]
  - name: 190 mm long, of unknown shape
    with: {shape: null, lengths: [190, 190, 190]}
    expect: [{at: art4.1, about: lengths, is: needs-input}]
  - name: 80 mm long, of unknown shape
    with: {shape: null, lengths: [80, 80, 80]}
    expect: [{at: art4.1, about: lengths, is: fail}]
  - name: cavities of 150 mm blocks, at the limits
    with: {shape: horizontal-bar, thickness: 150, cavity_areas: [61, 60, 61], cavity_widths: [8, 7, 8], groove_sizes: [7, 6, 7], face_shells: [26, 25, 26], webs: [21, 20, 21]}
    expect:
      - {at: art4.2, about: areas, is: pass}
      - {at: art4.2, about: widths, is: pass}
      - {at: art4.2, about: horizontal, is: pass}
      - {at: art4.2, about: exposed, is: pass}
      - {at: art4.2, about: webs, is: pass}
  - name: cavities of 150 mm blocks, just past them
    with: {shape: horizontal-bar, thickness: 150, cavity_areas: [61, 59.99, 61], cavity_widths: [8, 6.99, 8], groove_sizes: [7, 5.99, 7], face_shells: [26, 24.99, 26], webs: [21, 19.99, 21]}
    expect:
      - {at: art4.2, about: areas, is: fail}
      - {at: art4.2, about: widths, is: fail}
      - {at: art4.2, about: horizontal, is: fail}
      - {at: art4.2, about: exposed, is: fail}
      - {at: art4.2, about: webs, is: fail}
  - name: cavities of 100 mm blocks, at the limits
    with: {shape: horizontal-bar, thickness: 100, cavity_areas: [31, 30, 31], cavity_widths: [6, 5, 6], groove_sizes: [6, 5, 6], face_shells: [21, 20, 21], webs: [21, 20, 21]}
    expect:
      - {at: art4.2, about: areas, is: pass}
      - {at: art4.2, about: widths, is: pass}
      - {at: art4.2, about: horizontal, is: pass}
      - {at: art4.2, about: exposed, is: pass}
      - {at: art4.2, about: webs, is: pass}
  - name: cavities of 100 mm blocks, just past them
    with: {shape: horizontal-bar, thickness: 100, cavity_areas: [31, 29.99, 31], cavity_widths: [6, 4.99, 6], groove_sizes: [6, 4.99, 6], face_shells: [21, 19.99, 21], webs: [21, 19.99, 21]}
    expect:
      - {at: art4.2, about: areas, is: fail}
      - {at: art4.2, about: widths, is: fail}
      - {at: art4.2, about: horizontal, is: fail}
      - {at: art4.2, about: exposed, is: fail}
      - {at: art4.2, about: webs, is: fail}
  - name: a basic block needs no groove
    expect: [{at: art4.2, about: horizontal, is: not-applicable}]
  - name: Table 4 has no row for 149.9 mm
    with: {shape: special, thickness: 149.9, webs: [30, 30, 30]}
    expect: [{at: art4.2, is: needs-judgement}]
  - name: gravity of class A, at the limit
    with: {block_class: A, specific_gravities: [1.5, 1.799, 1.5]}
    expect: [{at: art5.2, about: gravity, is: pass}]
  - name: gravity of class A, just past it
    with: {block_class: A, specific_gravities: [1.5, 1.8, 1.5]}
    expect: [{at: art5.2, about: gravity, is: fail}]
  - name: gravity of class B, at the limit
    with: {block_class: B, specific_gravities: [1.5, 1.799, 1.5]}
    expect: [{at: art5.2, about: gravity, is: pass}]
  - name: gravity of class B, just past it
    with: {block_class: B, specific_gravities: [1.5, 1.8, 1.5]}
    expect: [{at: art5.2, about: gravity, is: fail}]
  - name: gravity of class C, at the limit
    with: {block_class: C, specific_gravities: [2, 1.8, 2]}
    expect: [{at: art5.2, about: gravity, is: pass}]
  - name: gravity of class C, just past it
    with: {block_class: C, specific_gravities: [2, 1.799, 2]}
    expect: [{at: art5.2, about: gravity, is: fail}]
  - name: gravity from weights
    with: {weights: [10, 11.7, 10], net_volume: 6.5}
    expect:
      - {at: art5.2, about: gravity, is: fail, actual: 1.8}
      - {at: art6.1, where: {specimen: 2}, steps: {ρ_2: 1.8}}
  - name: river aggregate, at the limit
    with: {aggregate: river, block_class: C}
    expect: [{at: art5.2, about: hard, is: pass}]
  - name: river aggregate, just past it
    with: {aggregate: river, block_class: B}
    expect: [{at: art5.2, about: hard, is: fail}]
  - name: hard aggregate, at the limit
    with: {aggregate: hard, block_class: C}
    expect: [{at: art5.2, about: hard, is: pass}]
  - name: hard aggregate, just past it
    with: {aggregate: hard, block_class: B}
    expect: [{at: art5.2, about: hard, is: fail}]
  - name: permeability, at the limit
    with: {waterproof: true, water_drops: [3, 9.99, 3]}
    expect: [{at: art6.4, is: pass}]
  - name: permeability, just past it
    with: {waterproof: true, water_drops: [3, 10, 3]}
    expect: [{at: art6.4, is: fail}]
  - name: ordinary blocks may leak
    with: {waterproof: false, water_drops: [15]}
    expect: [{at: art6.4, is: not-applicable}]
  - name: 0 faulty of 10
    with: {blocks_inspected: 10, blocks_defective: 0}
    expect: [{at: art7.2, about: appearance, is: pass}]
  - name: 0 faulty of 9
    with: {blocks_inspected: 9, blocks_defective: 0}
    expect: [{at: art7.2, about: appearance, is: needs-input}]
  - name: 1 faulty of 10
    with: {blocks_inspected: 10, blocks_defective: 1}
    expect: [{at: art7.2, about: appearance, is: fail}]
  - name: 1 faulty of 2
    with: {blocks_inspected: 2, blocks_defective: 1}
    expect: [{at: art7.2, about: appearance, is: fail}]
  - name: 2 good specimens, deviation known
    with: {sigma_known: true, lengths: [390, 390]}
    expect: [{at: art4.1, about: lengths, is: needs-input}]
  - name: 6 good specimens, deviation unknown
    with: {sigma_known: false, lengths: [390, 390, 390, 390, 390, 390]}
    expect: [{at: art4.1, about: lengths, is: needs-input}]
  - name: 7 good specimens, deviation unknown
    with: {sigma_known: false, lengths: [390, 390, 390, 390, 390, 390, 390]}
    expect: [{at: art4.1, about: lengths, is: pass}]
  - name: 3 good specimens, deviation not stated
    with: {sigma_known: null, lengths: [390, 390, 390]}
    expect: [{at: art4.1, about: lengths, is: needs-input}]
  - name: 7 good specimens, deviation not stated
    with: {sigma_known: null, lengths: [390, 390, 390, 390, 390, 390, 390]}
    expect: [{at: art4.1, about: lengths, is: pass}]
  - name: 0 good specimens, deviation known
    with: {sigma_known: true, lengths: []}
    expect: [{at: art4.1, about: lengths, is: needs-input}]
  - name: an unmeasured specimen does not count
    with: {lengths: [390, 390, null]}
    expect: [{at: art4.1, about: lengths, is: needs-input}]
  - name: one bad specimen is enough to fail
    with: {lengths: [380]}
    expect: [{at: art4.1, about: lengths, is: fail}]
  # S_L + 1.6 x 3.
  - name: class A with a known deviation, at the limit
    with: {block_class: A, strength_sigma: 3 kg/cm2, strengths: [28.8, 29.8, 30.8]}
    expect: [{at: art7.2, about: strength of the lot, is: pass, limit: 29.8}]
  - name: class A with a known deviation, just past it
    with: {block_class: A, strength_sigma: 3 kg/cm2, strengths: [28.8, 29.8, 30.79]}
    expect: [{at: art7.2, about: strength of the lot, is: fail}]
  - name: class B with a known deviation, at the limit
    with: {block_class: B, strength_sigma: 3 kg/cm2, strengths: [43.8, 44.8, 45.8]}
    expect: [{at: art7.2, about: strength of the lot, is: pass, limit: 44.8}]
  - name: class B with a known deviation, just past it
    with: {block_class: B, strength_sigma: 3 kg/cm2, strengths: [43.8, 44.8, 45.79]}
    expect: [{at: art7.2, about: strength of the lot, is: fail}]
  - name: class C with a known deviation, at the limit
    with: {block_class: C, strength_sigma: 3 kg/cm2, strengths: [63.8, 64.8, 65.8]}
    expect: [{at: art7.2, about: strength of the lot, is: pass, limit: 64.8}]
  - name: class C with a known deviation, just past it
    with: {block_class: C, strength_sigma: 3 kg/cm2, strengths: [63.8, 64.8, 65.79]}
    expect: [{at: art7.2, about: strength of the lot, is: fail}]
  - name: a mean of 44 is above 40 yet fails
    with: {sigma_known: null, strength_sigma: 3 kg/cm2, strengths: 44; 44; 44}
    expect: [{at: art7.2, about: strength of the lot, is: fail, actual: 44, limit: 44.8}]
  - name: 2 strong specimens
    with: {strength_sigma: 3 kg/cm2, strengths: [90, 90]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-input}]
  - name: 4 strong specimens
    with: {strength_sigma: 3 kg/cm2, strengths: [90, 90, 90, 90]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-judgement}]
  - name: a strength is missing
    with: {strength_sigma: 3 kg/cm2, strengths: [90, 90, null]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-input, missing: [strengths]}]
  - name: the known deviation is not given
    with: {strengths: [90, 90, 90]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-input, missing: [strength_sigma]}]
  - name: six are too few with no records
    with: {sigma_known: false, strengths: [90, 90, 90, 90, 90, 90]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-input}]
  - name: seven, and no word on records
    with: {sigma_known: null, strengths: [90, 90, 90, 90, 90, 90, 90]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-input, missing: [sigma_known]}]
  # Deviations of -3 to 3 have a mean square of 4: sigma = 1.07 x 2 = 2.14, and 40 + 1.6 x 2.14 = 43.424.
  - name: an unknown deviation, at the limit
    with: {sigma_known: false, strengths: [40.424, 41.424, 42.424, 43.424, 44.424, 45.424, 46.424]}
    expect: [{at: art7.2, about: strength of the lot, is: pass, steps: {σ: 2.14}}]
  - name: an unknown deviation, just past it
    with: {sigma_known: false, strengths: [40.42, 41.42, 42.42, 43.42, 44.42, 45.42, 46.42]}
    expect: [{at: art7.2, about: strength of the lot, is: fail}]
  - name: the weakest specimen, at the limit
    with: {strengths: [40, 60, 60]}
    expect: [{at: art5.2, about: weakest, is: pass, advisory: true}]
  - name: the weakest specimen, just past it
    with: {strengths: [39.99, 60, 60]}
    expect: [{at: art5.2, about: weakest, is: fail}]
  # 26 325 / 585 = 45; for a bar block, 20 000 / 250 x 351 / 585 = 48.
  - name: strength from loads
    with: {strength_sigma: 3 kg/cm2, gross_area: 585, crushing_loads: [26325 kg, 26325 kg, 26325 kg]}
    expect: [{at: art7.2, about: strength of the lot, is: pass, actual: 45}]
  - name: a bar block is converted
    with: {shape: horizontal-bar, gross_area: 585, net_area: 250, basic_net_area: 351, crushing_loads: [20 t]}
    expect: [{at: art6.2, actual: 48, sources: [jis-a5406/eq3]}]
  # 2 kg of water in 5 L and 10 kg dry; 0.64 of the 2 kg was there as received. The limit is 40 - 1.6 x 5 = 32.
  - name: absorption
    with: {absorption_tests: [{as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}]}
    expect:
      - {at: art6.5, about: volume, where: {specimen: 1}, actual: 0.4}
      - {at: art6.5, about: weight, where: {specimen: 1}, actual: 20}
      - {at: art6.6, where: {specimen: 1}, actual: 32}
      - {at: art7.2, about: absorption, is: not-applicable}
  - name: moisture, at the limit
    with: {moisture_sigma: 5, absorption_tests: [{as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}]}
    expect: [{at: art7.2, about: moisture, is: pass, advisory: true}]
  - name: moisture, just past it
    with: {moisture_sigma: 5, absorption_tests: [{as_received: 10.6401, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.6401, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.6401, immersed: 7, saturated: 12, dry: 10}]}
    expect: [{at: art7.2, about: moisture, is: fail}]
  # 0.45 - 1.6 x 0.03125 = 0.40.
  - name: absorption of class A, at the limit
    with: {block_class: A, absorption_tests: [{as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}], absorption_sigma: 0.03125}
    expect: [{at: art7.2, about: absorption, is: pass, advisory: true}]
  - name: absorption of class A, just past it
    with: {block_class: A, absorption_tests: [{as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}], absorption_sigma: 0.0313}
    expect: [{at: art7.2, about: absorption, is: fail}]
  - name: absorption of class C
    with: {block_class: C, absorption_tests: [{as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}, {as_received: 10.64, immersed: 7, saturated: 12, dry: 10}], absorption_sigma: 0.01}
    expect: [{at: art7.2, about: absorption, is: fail, limit: 0.184}]
  - name: four specimens, all too weak
    with: {strengths: [30, 39.99, 30, 30]}
    expect: [{at: art7.2, about: strength of the lot, is: fail, actual: 39.99, limit: 40}]
  - name: four specimens, one at the limit
    with: {strengths: [30, 40, 30, 30]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-judgement}]
  # Four more at 40 + x would add 0.571x to the mean, and 1.6 x 1.07 x 0.495x = 0.847x to its limit.
  - name: three of seven, all too weak
    with: {sigma_known: false, strengths: [39, 39, 39]}
    expect: [{at: art7.2, about: strength of the lot, is: fail}]
  - name: two weak specimens, which a third could make up for
    with: {strength_sigma: 3 kg/cm2, strengths: [39, 39]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-input}]
  # 38.8 x 14.8 = 574.24 cm2, the smallest block that is within tolerance.
  - name: the gross area, at its least
    with: {strength_sigma: 3 kg/cm2, gross_area: 574.24, crushing_loads: [30 t, 30 t, 30 t]}
    expect: [{at: art7.2, about: strength of the lot, is: pass, actual: 52.243}]
  - name: a gross area that leaves something out
    with: {strength_sigma: 3 kg/cm2, gross_area: 574.2, crushing_loads: [30 t, 30 t, 30 t]}
    expect: [{at: art7.2, about: strength of the lot, is: needs-judgement, note: cavities}]
  - name: a half block has a smaller area
    with: {shape: special, strength_sigma: 3 kg/cm2, gross_area: 285, crushing_loads: [14.25 t, 14.25 t, 14.25 t]}
    expect: [{at: art7.2, about: strength of the lot, is: pass, actual: 50}]
  - name: a groove in a corner block, at the limit
    with: {shape: full-size, groove_sizes: [7, 6, 7]}
    expect: [{at: art4.2, about: horizontal, is: not-applicable}]
  - name: a groove in a corner block, just past it
    with: {shape: full-size, groove_sizes: [7, 5.99, 7]}
    expect: [{at: art4.2, about: horizontal, is: needs-judgement, reading: groove}]
