works: [jis-a5002]
subject: {kind: lightweight-aggregate, fraction: coarse, tested_together: false}
cases:
  # 292.7 x (1.0/50 - 0.2/100) / 480 = 0.010976.
  - name: chloride by titration
    with: {material: slag, titration: {dry_weight: 480, extract: 50, titrant: 1, blank_titrant: 0.2}}
    expect:
      - {at: art5.4.4, actual: 0.010976, within: 0.0001}
      - {at: art3.3, about: chloride, is: fail}
  - name: a blank above the sample
    with: {material: slag, titration: {dry_weight: 480, extract: 50, titrant: 1, blank_titrant: 2.1}}
    expect: [{at: art3.3, about: chloride, is: needs-judgement}]
  - name: a blank equal to the sample
    with: {material: slag, titration: {dry_weight: 480, extract: 50, titrant: 1, blank_titrant: 2}}
    expect: [{at: art3.3, about: chloride, is: pass}]
  - name: soundness from weights
    with: {soundness_class: ko, soundness_test: {before: 750, after: 660}}
    expect:
      - {at: art5.7, about: loss, actual: 12}
      - {at: art2.1, about: class by, is: fail}
  - name: cycles, at the limit
    with: {soundness_cycles: 5}
    expect: [{at: art5.7, about: cycles, is: pass}]
  - name: cycles, just past it
    with: {soundness_cycles: 4}
    expect: [{at: art5.7, about: cycles, is: fail}]
  # V = 400 - (560 - 410) = 250 cc, so 300 g gives 1.2; with 10% of powder at 2.4, 1 / (0.1/2.4 + 0.9/1.2) = 1.2632.
  - name: specific gravity
    with: {gravity_type: 2, pycnometer: {weight: 300, soaked_level: 400, oil_level: 560, water_level: 410, powder_share: 10, powder_gravity: 2.4}}
    expect:
      - {at: art5.9.4, actual: 1.2, steps: {V_a: 250}}
      - {at: art5.9, actual: 1.2632}
      - {at: art2.1, about: type by, is: pass}
  - name: no powder
    with: {pycnometer: {weight: 300, soaked_level: 400, oil_level: 560, water_level: 410, powder_share: 0}}
    expect: [{at: art5.9, actual: 1.2}]
  # At 350: 120 + 30 x 30/80 = 131.25 and 210 + 40 x 20/50 = 226. At 370: 138.75 and 242.
  - name: strength of coarse aggregate
    with: {light_trials: [{cement: 400, strength: 150}, {cement: 320, strength: 120}], ordinary_trials: [{cement: 330, strength: 210}, {cement: 380, strength: 250}], strength_grade: B}
    expect:
      - {at: art5.10.3, actual: 58.075, steps: {F_l: 131.25, F_n: 226}, within: 0.0001}
      - {at: art2.1, about: grade by, is: pass}
  - name: strength of both together
    with: {light_trials: [{cement: 400, strength: 150}, {cement: 320, strength: 120}], ordinary_trials: [{cement: 330, strength: 210}, {cement: 380, strength: 250}], tested_together: true}
    expect: [{at: art5.10.3, steps: {F_l: 138.75, F_n: 242}, within: 0.0001}]
  # At 550, the end of each range: 200 and 400.
  - name: strength of fine aggregate
    with: {fraction: fine, light_trials: [{cement: 600, strength: 250}, {cement: 550, strength: 200}], ordinary_trials: [{cement: 550, strength: 400}, {cement: 530, strength: 380}]}
    expect: [{at: art5.10.3, actual: 50}]
  - name: both trials above the reference content
    with: {light_trials: [{cement: 400, strength: 150}, {cement: 351, strength: 120}], ordinary_trials: [{cement: 330, strength: 210}, {cement: 380, strength: 250}]}
    expect: [{at: art2.1, about: grade by, is: needs-judgement}]
  - name: both trials below the reference content
    with: {light_trials: [{cement: 349, strength: 150}, {cement: 320, strength: 120}], ordinary_trials: [{cement: 330, strength: 210}, {cement: 380, strength: 250}]}
    expect: [{at: art2.1, about: grade by, is: needs-judgement}]
  - name: one trial
    with: {light_trials: [{cement: 400, strength: 150}], ordinary_trials: [{cement: 330, strength: 210}, {cement: 380, strength: 250}]}
    expect:
      - {at: art2.1, about: grade by, is: needs-input, missing: [light_trials]}
      - {at: art5.10.2, about: with it, is: needs-input}
  - name: consistency of mortar
    with: {fraction: fine, light_trials: [{flow: 165}, {flow: 175}], ordinary_trials: [{flow: 164.999}, {flow: 175.001}]}
    expect:
      - {at: art5.10.2, about: with it, is: pass}
      - {at: art5.10.2, about: ordinary, is: fail, where: {specimen: 1}}
      - {at: art5.10.2, about: ordinary, is: fail, where: {specimen: 2}}
  - name: consistency of concrete
    with: {light_trials: [{slump: 18.5}, {slump: 19.5}], ordinary_trials: [{slump: 18.499}, {slump: 19.501}]}
    expect:
      - {at: art5.10.2, about: with it, is: pass}
      - {at: art5.10.2, about: ordinary, is: fail, where: {specimen: 1}}
      - {at: art5.10.2, about: ordinary, is: fail, where: {specimen: 2}}
  - name: consistency of concrete of both
    with: {fraction: fine, tested_together: true, light_trials: [{slump: 18.5}, {slump: 19.5}], ordinary_trials: [{slump: 18.499}, {slump: 19.501}]}
    expect:
      - {at: art5.10.2, about: with it, is: pass}
      - {at: art5.10.2, about: ordinary, is: fail, where: {specimen: 1}}
      - {at: art5.10.2, about: ordinary, is: fail, where: {specimen: 2}}
  - name: weak reference cement, at the limit
    with: {ordinary_portland: true, cement_strength: 350}
    expect: [{at: art5.10.2/i1, is: pass}]
  - name: weak reference cement, just past it
    with: {ordinary_portland: true, cement_strength: 349.9}
    expect: [{at: art5.10.2/i1, is: fail}]
  - name: strong reference cement, at the limit
    with: {ordinary_portland: true, cement_strength: 400}
    expect: [{at: art5.10.2/i1, is: pass}]
  - name: strong reference cement, just past it
    with: {ordinary_portland: true, cement_strength: 400.1}
    expect: [{at: art5.10.2/i1, is: fail}]
  - name: another cement
    with: {ordinary_portland: false, cement_strength: 370}
    expect: [{at: art5.10.2/i1, is: fail}]
  - name: reference sand, at the lower ends
    with: {river_sand.sieve_5: 100, river_sand.sieve_2_5: 95, river_sand.sieve_1_2: 60, river_sand.sieve_0_6: 30, river_sand.sieve_0_3: 10, river_sand.sieve_0_15: 2}
    expect:
      - {at: art5.10.2/i2, about: passing the 5 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 2.5 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 1.2 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 0.6 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 0.3 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 0.15 mm, is: pass}
  - name: reference sand, just past the lower ends
    with: {river_sand.sieve_5: 99.99, river_sand.sieve_2_5: 94.99, river_sand.sieve_1_2: 59.99, river_sand.sieve_0_6: 29.99, river_sand.sieve_0_3: 9.99, river_sand.sieve_0_15: 1.99}
    expect:
      - {at: art5.10.2/i2, about: passing the 5 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 2.5 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 1.2 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 0.6 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 0.3 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 0.15 mm, is: fail}
  - name: reference sand, at the upper ends
    with: {river_sand.sieve_1_2: 80, river_sand.sieve_0_6: 50, river_sand.sieve_0_3: 30, river_sand.sieve_0_15: 5, river_sand.wash_loss: 3}
    expect:
      - {at: art5.10.2/i2, about: passing the 1.2 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 0.6 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 0.3 mm, is: pass}
      - {at: art5.10.2/i2, about: passing the 0.15 mm, is: pass}
      - {at: art5.10.2/i2, about: washing, is: pass}
  - name: reference sand, just past the upper ends
    with: {river_sand.sieve_1_2: 80.01, river_sand.sieve_0_6: 50.01, river_sand.sieve_0_3: 30.01, river_sand.sieve_0_15: 5.01, river_sand.wash_loss: 3.01}
    expect:
      - {at: art5.10.2/i2, about: passing the 1.2 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 0.6 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 0.3 mm, is: fail}
      - {at: art5.10.2/i2, about: passing the 0.15 mm, is: fail}
      - {at: art5.10.2/i2, about: washing, is: fail}
  - name: reference gravel, at the lower ends
    with: {river_gravel.sieve_25: 100, river_gravel.sieve_20: 95, river_gravel.sieve_10: 35}
    expect:
      - {at: art5.10.2/i3, about: passing the 25 mm, is: pass}
      - {at: art5.10.2/i3, about: passing the 20 mm, is: pass}
      - {at: art5.10.2/i3, about: passing the 10 mm, is: pass}
  - name: reference gravel, just past the lower ends
    with: {river_gravel.sieve_25: 99.99, river_gravel.sieve_20: 94.99, river_gravel.sieve_10: 34.99}
    expect:
      - {at: art5.10.2/i3, about: passing the 25 mm, is: fail}
      - {at: art5.10.2/i3, about: passing the 20 mm, is: fail}
      - {at: art5.10.2/i3, about: passing the 10 mm, is: fail}
  - name: reference gravel, at the upper ends
    with: {river_gravel.sieve_10: 45, river_gravel.sieve_5: 5}
    expect:
      - {at: art5.10.2/i3, about: passing the 10 mm, is: pass}
      - {at: art5.10.2/i3, about: passing the 5 mm, is: pass}
  - name: reference gravel, just past the upper ends
    with: {river_gravel.sieve_10: 45.01, river_gravel.sieve_5: 5.01}
    expect:
      - {at: art5.10.2/i3, about: passing the 10 mm, is: fail}
      - {at: art5.10.2/i3, about: passing the 5 mm, is: fail}
  - name: gravity of the reference gravel, at the limit
    with: {river_gravel.specific_gravity: 2.55}
    expect: [{at: art5.10.2/i3, about: gravity, is: pass}]
  - name: gravity of the reference gravel, just past it
    with: {river_gravel.specific_gravity: 2.549}
    expect: [{at: art5.10.2/i3, about: gravity, is: fail}]
  - name: dirty sand and gravel
    with: {river_sand.clean: false, river_gravel.clean: false}
    expect:
      - {at: art5.10.2/i2, is: fail}
      - {at: art5.10.2/i3, is: fail}
  - name: mortar has no gravel
    with: {fraction: fine}
    expect: [{at: art5.10.2/i3, is: not-applicable}]
  - name: the right slump does not show the right mix
    with: {light_trials: [{slump: 19}, {slump: 19}], ordinary_trials: [{slump: 19}, {slump: 19}]}
    expect:
      - {at: art5.10.2, check: consistency, is: pass}
      - {at: art5.10.2, about: proportions, is: needs-judgement}
