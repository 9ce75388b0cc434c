works: [jis-a5002]
subject: {kind: lightweight-aggregate, fraction: fine}
cases:
  - name: aggregate for blocks is out of scope
    with: {for_blocks: true}
    expect: [{is: not-applicable}]
  - name: fine type 1, upper end, at the limit
    with: {fraction: fine, gravity_type: 1, specific_gravity: 1.299}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: fine type 1, upper end, just past it
    with: {fraction: fine, gravity_type: 1, specific_gravity: 1.3}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: fine type 2, lower end, at the limit
    with: {fraction: fine, gravity_type: 2, specific_gravity: 1.3}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: fine type 2, lower end, just past it
    with: {fraction: fine, gravity_type: 2, specific_gravity: 1.299}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: fine type 2, upper end, at the limit
    with: {fraction: fine, gravity_type: 2, specific_gravity: 1.999}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: fine type 2, upper end, just past it
    with: {fraction: fine, gravity_type: 2, specific_gravity: 2.0}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: fine type 3, lower end, at the limit
    with: {fraction: fine, gravity_type: 3, specific_gravity: 2.0}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: fine type 3, lower end, just past it
    with: {fraction: fine, gravity_type: 3, specific_gravity: 1.999}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: fine type 3, upper end, at the limit
    with: {fraction: fine, gravity_type: 3, specific_gravity: 2.499}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: fine type 3, upper end, just past it
    with: {fraction: fine, gravity_type: 3, specific_gravity: 2.5}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: fine grade A, lower end, at the limit
    with: {fraction: fine, strength_grade: A, strength_ratio: 10}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: fine grade A, lower end, just past it
    with: {fraction: fine, strength_grade: A, strength_ratio: 9.99}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: fine grade A, upper end, at the limit
    with: {fraction: fine, strength_grade: A, strength_ratio: 49.99}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: fine grade A, upper end, just past it
    with: {fraction: fine, strength_grade: A, strength_ratio: 50}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: fine grade B, lower end, at the limit
    with: {fraction: fine, strength_grade: B, strength_ratio: 50}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: fine grade B, lower end, just past it
    with: {fraction: fine, strength_grade: B, strength_ratio: 49.99}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: fine grade B, upper end, at the limit
    with: {fraction: fine, strength_grade: B, strength_ratio: 79.99}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: fine grade B, upper end, just past it
    with: {fraction: fine, strength_grade: B, strength_ratio: 80}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: fine grade C, lower end, at the limit
    with: {fraction: fine, strength_grade: C, strength_ratio: 80}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: fine grade C, lower end, just past it
    with: {fraction: fine, strength_grade: C, strength_ratio: 79.99}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: coarse type 1, upper end, at the limit
    with: {fraction: coarse, gravity_type: 1, specific_gravity: 0.799}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: coarse type 1, upper end, just past it
    with: {fraction: coarse, gravity_type: 1, specific_gravity: 0.8}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: coarse type 2, lower end, at the limit
    with: {fraction: coarse, gravity_type: 2, specific_gravity: 0.8}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: coarse type 2, lower end, just past it
    with: {fraction: coarse, gravity_type: 2, specific_gravity: 0.799}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: coarse type 2, upper end, at the limit
    with: {fraction: coarse, gravity_type: 2, specific_gravity: 1.299}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: coarse type 2, upper end, just past it
    with: {fraction: coarse, gravity_type: 2, specific_gravity: 1.3}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: coarse type 3, lower end, at the limit
    with: {fraction: coarse, gravity_type: 3, specific_gravity: 1.3}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: coarse type 3, lower end, just past it
    with: {fraction: coarse, gravity_type: 3, specific_gravity: 1.299}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: coarse type 3, upper end, at the limit
    with: {fraction: coarse, gravity_type: 3, specific_gravity: 1.999}
    expect: [{at: art2.1, about: type by, is: pass}]
  - name: coarse type 3, upper end, just past it
    with: {fraction: coarse, gravity_type: 3, specific_gravity: 2.0}
    expect: [{at: art2.1, about: type by, is: fail}]
  - name: coarse grade A, lower end, at the limit
    with: {fraction: coarse, strength_grade: A, strength_ratio: 10}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: coarse grade A, lower end, just past it
    with: {fraction: coarse, strength_grade: A, strength_ratio: 9.99}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: coarse grade A, upper end, at the limit
    with: {fraction: coarse, strength_grade: A, strength_ratio: 39.99}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: coarse grade A, upper end, just past it
    with: {fraction: coarse, strength_grade: A, strength_ratio: 40}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: coarse grade B, lower end, at the limit
    with: {fraction: coarse, strength_grade: B, strength_ratio: 40}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: coarse grade B, lower end, just past it
    with: {fraction: coarse, strength_grade: B, strength_ratio: 39.99}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: coarse grade B, upper end, at the limit
    with: {fraction: coarse, strength_grade: B, strength_ratio: 69.99}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: coarse grade B, upper end, just past it
    with: {fraction: coarse, strength_grade: B, strength_ratio: 70}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: coarse grade C, lower end, at the limit
    with: {fraction: coarse, strength_grade: C, strength_ratio: 70}
    expect: [{at: art2.1, about: grade by, is: pass}]
  - name: coarse grade C, lower end, just past it
    with: {fraction: coarse, strength_grade: C, strength_ratio: 69.99}
    expect: [{at: art2.1, about: grade by, is: fail}]
  - name: soundness ko, upper end, at the limit
    with: {soundness_class: ko, soundness_loss: 11.99}
    expect: [{at: art2.1, about: class by, is: pass}]
  - name: soundness ko, upper end, just past it
    with: {soundness_class: ko, soundness_loss: 12}
    expect: [{at: art2.1, about: class by, is: fail}]
  - name: soundness otsu, lower end, at the limit
    with: {soundness_class: otsu, soundness_loss: 12}
    expect: [{at: art2.1, about: class by, is: pass}]
  - name: soundness otsu, lower end, just past it
    with: {soundness_class: otsu, soundness_loss: 11.99}
    expect: [{at: art2.1, about: class by, is: fail}]
  - name: soundness otsu, upper end, at the limit
    with: {soundness_class: otsu, soundness_loss: 14.99}
    expect: [{at: art2.1, about: class by, is: pass}]
  - name: soundness otsu, upper end, just past it
    with: {soundness_class: otsu, soundness_loss: 15}
    expect: [{at: art2.1, about: class by, is: fail}]
  - name: soundness hei, lower end, at the limit
    with: {soundness_class: hei, soundness_loss: 15}
    expect: [{at: art2.1, about: class by, is: pass}]
  - name: soundness hei, lower end, just past it
    with: {soundness_class: hei, soundness_loss: 14.99}
    expect: [{at: art2.1, about: class by, is: fail}]
  - name: in no class, whatever is declared
    with: {specific_gravity: 2.5, strength_ratio: 9}
    expect:
      - {at: art2.1, about: type by, is: fail}
      - {at: art2.1, about: grade by, is: fail}
  - name: in a class, with none declared
    with: {specific_gravity: 1.5}
    expect: [{at: art2.1, about: type by, is: needs-input, missing: [gravity_type]}]
  - name: conditions of use at a loss of 11.99%
    with: {soundness_loss: 11.99, freeze_thaw_proven: false}
    expect:
      - {at: art2.1, about: freeze, is: not-applicable}
      - {at: art2.1, about: care, is: not-applicable}
  - name: conditions of use at a loss of 12%
    with: {soundness_loss: 12, freeze_thaw_proven: false}
    expect:
      - {at: art2.1, about: freeze, is: not-applicable}
      - {at: art2.1, about: care, is: needs-judgement}
  - name: conditions of use at a loss of 15%
    with: {soundness_loss: 15, freeze_thaw_proven: false}
    expect:
      - {at: art2.1, about: freeze, is: fail}
      - {at: art2.1, about: care, is: needs-judgement}
  - name: proven against frost
    with: {soundness_loss: 20, freeze_thaw_proven: true}
    expect: [{at: art2.1, about: freeze, is: pass}]
  - name: chemistry of cinder, at the limits
    with: {material: cinder, chloride_risk: false, ignition_loss: 15, so3: 0.3, cao: 50, nacl: 0.01}
    expect:
      - {at: art3.3, about: ignition, is: pass}
      - {at: art3.3, about: sulphate, is: pass}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: pass}
  - name: chemistry of cinder, just past them
    with: {material: cinder, chloride_risk: false, ignition_loss: 15.015, so3: 0.3003, cao: 50.05, nacl: 0.01001}
    expect:
      - {at: art3.3, about: ignition, is: fail}
      - {at: art3.3, about: sulphate, is: fail}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: fail}
  - name: chemistry of cinder-like, at the limits
    with: {material: cinder-like, chloride_risk: false, ignition_loss: 15, so3: 0.3, cao: 50, nacl: 0.01}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: pass}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: not-applicable}
  - name: chemistry of cinder-like, just past them
    with: {material: cinder-like, chloride_risk: false, ignition_loss: 15.015, so3: 0.3003, cao: 50.05, nacl: 0.01001}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: fail}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: needs-judgement}
  - name: chemistry of slag, at the limits
    with: {material: slag, chloride_risk: false, ignition_loss: 15, so3: 0.3, cao: 50, nacl: 0.01}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: pass}
      - {at: art3.3, about: lime, is: pass}
      - {at: art3.3, about: chloride, is: pass}
  - name: chemistry of slag, just past them
    with: {material: slag, chloride_risk: false, ignition_loss: 15.015, so3: 0.3003, cao: 50.05, nacl: 0.01001}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: fail}
      - {at: art3.3, about: lime, is: fail}
      - {at: art3.3, about: chloride, is: fail}
  - name: chemistry of pumice, at the limits
    with: {material: pumice, chloride_risk: false, ignition_loss: 15, so3: 0.3, cao: 50, nacl: 0.01}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: not-applicable}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: not-applicable}
  - name: chemistry of pumice, just past them
    with: {material: pumice, chloride_risk: false, ignition_loss: 15.015, so3: 0.3003, cao: 50.05, nacl: 0.01001}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: not-applicable}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: needs-judgement}
  - name: chemistry of other, at the limits
    with: {material: other, chloride_risk: false, ignition_loss: 15, so3: 0.3, cao: 50, nacl: 0.01}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: not-applicable}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: not-applicable}
  - name: chemistry of other, just past them
    with: {material: other, chloride_risk: false, ignition_loss: 15.015, so3: 0.3003, cao: 50.05, nacl: 0.01001}
    expect:
      - {at: art3.3, about: ignition, is: not-applicable}
      - {at: art3.3, about: sulphate, is: not-applicable}
      - {at: art3.3, about: lime, is: not-applicable}
      - {at: art3.3, about: chloride, is: needs-judgement}
  - name: cinders with 0.4% of sulphate
    with: {material: cinder, so3: 0.4}
    expect:
      - {at: art3.3, about: sulphate, is: fail}
      - {at: art5.2, is: needs-judgement}
      - {at: art5.3, is: needs-judgement}
      - {at: art5.4.1, is: needs-judgement}
      - {at: art5.5, is: not-applicable}
  - name: suspected chloride, at the limit
    with: {material: pumice, chloride_risk: true, nacl: 0.01}
    expect: [{at: art3.3, about: chloride, is: pass}]
  - name: suspected chloride, just past it
    with: {material: pumice, chloride_risk: true, nacl: 0.0101}
    expect: [{at: art3.3, about: chloride, is: fail}]
  - name: organic matter in pumice, at the limit
    with: {material: pumice, darker_than_standard: false}
    expect: [{at: art3.3, about: organic, is: pass}]
  - name: organic matter in pumice, just past it
    with: {material: pumice, darker_than_standard: true}
    expect: [{at: art3.3, about: organic, is: fail}]
  - name: a dark test where it was suspected
    with: {material: other, organic_risk: true, darker_than_standard: true}
    expect: [{at: art3.3, about: organic, is: fail}]
  - name: a dark test where it was not suspected
    with: {material: other, organic_risk: false, darker_than_standard: true}
    expect: [{at: art3.3, about: organic, is: needs-judgement}]
  - name: fine grading, at the lower ends
    with: {grading.sieve_10: 100, grading.sieve_5: 90, grading.sieve_0_3: 20}
    expect:
      - {at: art4.1, about: passing the 10 mm, is: pass}
      - {at: art4.1, about: passing the 5 mm, is: pass}
      - {at: art4.1, about: passing the 0.3 mm, is: pass}
  - name: fine grading, just past the lower ends
    with: {grading.sieve_10: 99.99, grading.sieve_5: 89.99, grading.sieve_0_3: 19.99}
    expect:
      - {at: art4.1, about: passing the 10 mm, is: fail}
      - {at: art4.1, about: passing the 5 mm, is: fail}
      - {at: art4.1, about: passing the 0.3 mm, is: fail}
  - name: fine grading, at the upper ends
    with: {grading.sieve_0_3: 40, grading.wash_loss: 10}
    expect:
      - {at: art4.1, about: passing the 0.3 mm, is: pass}
      - {at: art4.1, about: washing, is: pass}
  - name: fine grading, just past the upper ends
    with: {grading.sieve_0_3: 40.01, grading.wash_loss: 10.01}
    expect:
      - {at: art4.1, about: passing the 0.3 mm, is: fail}
      - {at: art4.1, about: washing, is: fail}
  - name: coarse grading, at the lower ends
    with: {fraction: coarse, grading.sieve_25: 100, grading.sieve_20: 90, grading.sieve_10: 25}
    expect:
      - {at: art4.1, about: passing the 25 mm, is: pass}
      - {at: art4.1, about: passing the 20 mm, is: pass}
      - {at: art4.1, about: passing the 10 mm, is: pass}
  - name: coarse grading, just past the lower ends
    with: {fraction: coarse, grading.sieve_25: 99.99, grading.sieve_20: 89.99, grading.sieve_10: 24.99}
    expect:
      - {at: art4.1, about: passing the 25 mm, is: fail}
      - {at: art4.1, about: passing the 20 mm, is: fail}
      - {at: art4.1, about: passing the 10 mm, is: fail}
  - name: coarse grading, at the upper ends
    with: {fraction: coarse, grading.sieve_10: 75, grading.sieve_5: 15}
    expect:
      - {at: art4.1, about: passing the 10 mm, is: pass}
      - {at: art4.1, about: passing the 5 mm, is: pass}
  - name: coarse grading, just past the upper ends
    with: {fraction: coarse, grading.sieve_10: 75.01, grading.sieve_5: 15.01}
    expect:
      - {at: art4.1, about: passing the 10 mm, is: fail}
      - {at: art4.1, about: passing the 5 mm, is: fail}
  - name: fineness modulus, at the limit
    with: {sample_modulus: 2.7, site_moduli: [2.501, 2.899]}
    expect: [{at: art4.2, is: pass}]
  - name: fineness modulus, just past it
    with: {sample_modulus: 2.7, site_moduli: [2.7, 2.9]}
    expect: [{at: art4.2, is: fail}]
  - name: fineness modulus, downward
    with: {sample_modulus: 2.7, site_moduli: [2.5]}
    expect: [{at: art4.2, is: fail, where: {specimen: 1}}]
  - name: no modulus was measured
    with: {sample_modulus: 2.7, site_moduli: []}
    expect: [{at: art4.2, is: needs-input}]
  - name: the parties agreed otherwise
    with: {modulus_agreed: true}
    expect: [{at: art4.2, is: not-applicable}]
  - name: coarse aggregate has no such rule
    with: {fraction: coarse}
    expect: [{at: art4.2, is: not-applicable}]
