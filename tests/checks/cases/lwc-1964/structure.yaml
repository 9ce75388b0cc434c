works: [lwc-1964]
subject: {kind: lwc-structure, concrete_type: 1}
cases:
  - name: plain concrete is out of scope
    with: {unreinforced: true}
    expect: [{is: not-applicable}]
  - name: contact with soil, at the limit
    with: {touches_soil_or_water: false}
    expect: [{at: art1/p2, is: pass}]
  - name: contact with soil, just past it
    with: {touches_soil_or_water: true}
    expect: [{at: art1/p2, is: fail}]
  - name: sand of type 2, at the limit
    with: {concrete_type: 2, sand_gravity: 2.5}
    expect: [{at: art2, is: pass}]
  - name: sand of type 2, just past it
    with: {concrete_type: 2, sand_gravity: 2.499}
    expect: [{at: art2, is: fail}]
  - name: type 1 may have any sand
    with: {sand_gravity: 1.5}
    expect: [{at: art2, is: not-applicable}]
  - name: storeys, at the limit
    with: {storeys: 3}
    expect: [{at: art3, about: storeys, is: pass, limit: 3}]
  - name: storeys, just past it
    with: {storeys: 4}
    expect: [{at: art3, about: storeys, is: fail}]
  - name: eaves, at the limit
    with: {parapet_height: 0, eaves_height: 11}
    expect: [{at: art3, about: eaves, is: pass}]
  - name: eaves, just past it
    with: {parapet_height: 0, eaves_height: 11.01}
    expect: [{at: art3, about: eaves, is: fail}]
  - name: a parapet counts only over 1.2 m, at the limit
    with: {eaves_height: 11, parapet_height: 1.2}
    expect: [{at: art3, about: eaves, is: pass}]
  - name: a parapet counts only over 1.2 m, just past it
    with: {eaves_height: 11, parapet_height: 1.201}
    expect: [{at: art3, about: eaves, is: fail}]
  - name: the whole parapet counts
    with: {eaves_height: 9.8, parapet_height: 1.3}
    expect: [{at: art3, about: eaves, is: fail, actual: 11.1, reading: whole-parapet}]
  - name: an unknown parapet
    with: {eaves_height: 6}
    expect: [{at: art3, about: eaves, is: needs-input, missing: [parapet_height]}]
  - name: light sand, at the lower ends
    with: {sand.sieve_5: 90, sand.sieve_0_3: 20}
    expect:
      - {at: art4/p3, about: 'sand: passing the 5 mm', is: pass}
      - {at: art4/p3, about: 'sand: passing the 0.3 mm', is: pass}
  - name: light sand, just past the lower ends
    with: {sand.sieve_5: 89.99, sand.sieve_0_3: 19.99}
    expect:
      - {at: art4/p3, about: 'sand: passing the 5 mm', is: fail}
      - {at: art4/p3, about: 'sand: passing the 0.3 mm', is: fail}
  - name: light sand, at the upper ends
    with: {sand.sieve_0_3: 40}
    expect: [{at: art4/p3, about: 'sand: passing the 0.3 mm', is: pass}]
  - name: light sand, just past the upper ends
    with: {sand.sieve_0_3: 40.01}
    expect: [{at: art4/p3, about: 'sand: passing the 0.3 mm', is: fail}]
  - name: light gravel, at the lower ends
    with: {gravel.sieve_25: 100, gravel.sieve_20: 90, gravel.sieve_10: 25}
    expect:
      - {at: art4/p3, about: 'gravel: passing the 25 mm', is: pass}
      - {at: art4/p3, about: 'gravel: passing the 20 mm', is: pass}
      - {at: art4/p3, about: 'gravel: passing the 10 mm', is: pass}
  - name: light gravel, just past the lower ends
    with: {gravel.sieve_25: 99.99, gravel.sieve_20: 89.99, gravel.sieve_10: 24.99}
    expect:
      - {at: art4/p3, about: 'gravel: passing the 25 mm', is: fail}
      - {at: art4/p3, about: 'gravel: passing the 20 mm', is: fail}
      - {at: art4/p3, about: 'gravel: passing the 10 mm', is: fail}
  - name: light gravel, at the upper ends
    with: {gravel.sieve_10: 75, gravel.sieve_5: 15}
    expect:
      - {at: art4/p3, about: 'gravel: passing the 10 mm', is: pass}
      - {at: art4/p3, about: 'gravel: passing the 5 mm', is: pass}
  - name: light gravel, just past the upper ends
    with: {gravel.sieve_10: 75.01, gravel.sieve_5: 15.01}
    expect:
      - {at: art4/p3, about: 'gravel: passing the 10 mm', is: fail}
      - {at: art4/p3, about: 'gravel: passing the 5 mm', is: fail}
  - name: type 2 has no light sand
    with: {concrete_type: 2}
    expect:
      - {at: art4/p3, about: sand, is: not-applicable}
      - {at: art4/p5, about: sand, is: not-applicable}
  - name: chemistry of any light sand, at the limits
    with: {gravel_type: fine-pored, sand: {ignition_loss: 15, so3: 0.3, cao: 50, nacl: 0.01}}
    expect:
      - {at: art4/p5, about: 'sand: ignition', is: pass}
      - {at: art4/p5, about: 'sand: sulphate', is: pass}
      - {at: art4/p5, about: 'sand: lime', is: pass}
      - {at: art4/p5, about: 'sand: chloride', is: pass}
  - name: chemistry of any light sand, just past them
    with: {gravel_type: fine-pored, sand: {ignition_loss: 15.015, so3: 0.3003, cao: 50.05, nacl: 0.01001}}
    expect:
      - {at: art4/p5, about: 'sand: ignition', is: fail}
      - {at: art4/p5, about: 'sand: sulphate', is: fail}
      - {at: art4/p5, about: 'sand: lime', is: fail}
      - {at: art4/p5, about: 'sand: chloride', is: fail}
  - name: chemistry of any light gravel, at the limits
    with: {gravel_type: fine-pored, gravel: {ignition_loss: 15, so3: 0.3, cao: 50, nacl: 0.01}}
    expect:
      - {at: art4/p5, about: 'gravel: ignition', is: pass}
      - {at: art4/p5, about: 'gravel: sulphate', is: pass}
      - {at: art4/p5, about: 'gravel: lime', is: pass}
      - {at: art4/p5, about: 'gravel: chloride', is: pass}
  - name: chemistry of any light gravel, just past them
    with: {gravel_type: fine-pored, gravel: {ignition_loss: 15.015, so3: 0.3003, cao: 50.05, nacl: 0.01001}}
    expect:
      - {at: art4/p5, about: 'gravel: ignition', is: fail}
      - {at: art4/p5, about: 'gravel: sulphate', is: fail}
      - {at: art4/p5, about: 'gravel: lime', is: fail}
      - {at: art4/p5, about: 'gravel: chloride', is: fail}
  # The four concretes of the commentary's Table 1.1, which rules out the two of obsidian.
  - name: strength 110
    with: {strength: 110}
    expect: [{at: art5/p1, is: pass}]
  - name: strength 90
    with: {strength: 90}
    expect: [{at: art5/p1, is: pass}]
  - name: strength 89.99
    with: {strength: 89.99}
    expect: [{at: art5/p1, is: fail}]
  - name: strength 50
    with: {strength: 50}
    expect: [{at: art5/p1, is: fail}]
  - name: strength 30
    with: {strength: 30}
    expect: [{at: art5/p1, is: fail}]
  - name: cement with fine-pored gravel, at the limit
    with: {gravel_type: fine-pored, cement_content: 330}
    expect: [{at: art5/p3, is: pass}]
  - name: cement with fine-pored gravel, just past it
    with: {gravel_type: fine-pored, cement_content: 329.9}
    expect: [{at: art5/p3, is: fail}]
  - name: cement with obsidian gravel, at the limit
    with: {gravel_type: obsidian, cement_content: 330}
    expect: [{at: art5/p3, is: pass}]
  - name: cement with obsidian gravel, just past it
    with: {gravel_type: obsidian, cement_content: 329.9}
    expect: [{at: art5/p3, is: fail}]
  - name: cement with cinder gravel, at the limit
    with: {gravel_type: cinder, cement_content: 360}
    expect: [{at: art5/p3, is: pass}]
  - name: cement with cinder gravel, just past it
    with: {gravel_type: cinder, cement_content: 359.9}
    expect: [{at: art5/p3, is: fail}]
  - name: cement with coarse-pored gravel, at the limit
    with: {gravel_type: coarse-pored, cement_content: 360}
    expect: [{at: art5/p3, is: pass}]
  - name: cement with coarse-pored gravel, just past it
    with: {gravel_type: coarse-pored, cement_content: 359.9}
    expect: [{at: art5/p3, is: fail}]
  - name: cement with slag gravel, at the limit
    with: {gravel_type: slag, cement_content: 360}
    expect: [{at: art5/p3, is: pass}]
  - name: cement with slag gravel, just past it
    with: {gravel_type: slag, cement_content: 359.9}
    expect: [{at: art5/p3, is: fail}]
  - name: cement with vermiculite gravel, at the limit
    with: {gravel_type: vermiculite, cement_content: 360}
    expect: [{at: art5/p3, is: pass}]
  - name: cement with vermiculite gravel, just past it
    with: {gravel_type: vermiculite, cement_content: 359.9}
    expect: [{at: art5/p3, is: fail}]
  - name: cement of type 2, at the limit
    with: {concrete_type: 2, gravel_type: other, cement_content: 300}
    expect: [{at: art5/p3, is: pass}]
  - name: cement of type 2, just past it
    with: {concrete_type: 2, gravel_type: other, cement_content: 299.9}
    expect: [{at: art5/p3, is: fail}]
  - name: a gravel that Table 2 lacks
    with: {gravel_type: other, cement_content: 400}
    expect: [{at: art5/p3, is: needs-judgement}]
  - name: water-cement ratio, at the limit
    with: {water_cement_ratio: 75}
    expect: [{at: art5/p7, is: pass}]
  - name: water-cement ratio, just past it
    with: {water_cement_ratio: 75.01}
    expect: [{at: art5/p7, is: fail}]
  - name: preferred water-cement ratio, at the limit
    with: {water_cement_ratio: 65}
    expect: [{at: commentary/art5/p7, is: pass, advisory: true}]
  - name: preferred water-cement ratio, just past it
    with: {water_cement_ratio: 65.01}
    expect: [{at: commentary/art5/p7, is: fail}]
  - name: cement strength, at the limit
    with: {cement_strength: 300}
    expect: [{at: commentary/art4/p7, is: pass, advisory: true}]
  - name: cement strength, just past it
    with: {cement_strength: 299.9}
    expect: [{at: commentary/art4/p7, is: fail}]
  - name: laps grow by 7 to 6
    # 40, 30, 25 and 20 diameters in ordinary concrete, beside the 50, 40, 30 and 25 of Table 3.
    expect:
      - {at: commentary/art6, about: bond, actual: 1.1667}
      - {at: commentary/art6, about: 'ratio: high', actual: 46.667, steps: {n_table: 50}, reading: ordinary-lengths}
      - {at: commentary/art6, about: 'bars, high', actual: 35, steps: {n_table: 40}}
      - {at: commentary/art6, about: 'ratio: elsewhere', actual: 29.167, steps: {n_table: 30}}
      - {at: commentary/art6, about: 'bars, elsewhere', actual: 23.333, steps: {n_table: 25}}
  # 8 N/mm2 is 81.6 kg/cm2.
  - name: a stress in today's unit
    with: {strength: 120, long_term: {compression: 8 N/mm2, tension: 0}}
    expect:
      - {at: art8, about: compression, where: {term: long}, is: fail, actual: 81.58}
      - {at: art8, about: tension, where: {term: long}, is: pass}
  # F/3 up to 40, a tenth of that, bond 6, and twice each in the short term. At F = 150 shear is 4, not 5 or 6.
  - name: stresses for F = 90, at the limits
    with: {strength: 90, long_term: {compression: 30 kg/cm2, tension: 3.0 kg/cm2, shear: 3.0 kg/cm2, bond: 6 kg/cm2}, short_term: {compression: 60 kg/cm2, tension: 6.0 kg/cm2, shear: 6.0 kg/cm2, bond: 12 kg/cm2}}
    expect:
      - {at: art8, about: compression, is: pass, where: {term: long}}
      - {at: art8, about: tension, is: pass, where: {term: long}}
      - {at: art8, about: shear, is: pass, where: {term: long}}
      - {at: art8, about: bond, is: pass, where: {term: long}}
      - {at: art8, about: compression, is: pass, where: {term: short}}
      - {at: art8, about: tension, is: pass, where: {term: short}}
      - {at: art8, about: shear, is: pass, where: {term: short}}
      - {at: art8, about: bond, is: pass, where: {term: short}}
  - name: stresses for F = 90, just past them
    with: {strength: 90, long_term: {compression: 30.03 kg/cm2, tension: 3.003 kg/cm2, shear: 3.003 kg/cm2, bond: 6.006 kg/cm2}, short_term: {compression: 60.06 kg/cm2, tension: 6.006 kg/cm2, shear: 6.006 kg/cm2, bond: 12.012 kg/cm2}}
    expect:
      - {at: art8, about: compression, is: fail, where: {term: long}}
      - {at: art8, about: tension, is: fail, where: {term: long}}
      - {at: art8, about: shear, is: fail, where: {term: long}}
      - {at: art8, about: bond, is: fail, where: {term: long}}
      - {at: art8, about: compression, is: fail, where: {term: short}}
      - {at: art8, about: tension, is: fail, where: {term: short}}
      - {at: art8, about: shear, is: fail, where: {term: short}}
      - {at: art8, about: bond, is: fail, where: {term: short}}
  - name: stresses for F = 120, at the limits
    with: {strength: 120, long_term: {compression: 40 kg/cm2, tension: 4.0 kg/cm2, shear: 4.0 kg/cm2, bond: 6 kg/cm2}, short_term: {compression: 80 kg/cm2, tension: 8.0 kg/cm2, shear: 8.0 kg/cm2, bond: 12 kg/cm2}}
    expect:
      - {at: art8, about: compression, is: pass, where: {term: long}}
      - {at: art8, about: tension, is: pass, where: {term: long}}
      - {at: art8, about: shear, is: pass, where: {term: long}}
      - {at: art8, about: bond, is: pass, where: {term: long}}
      - {at: art8, about: compression, is: pass, where: {term: short}}
      - {at: art8, about: tension, is: pass, where: {term: short}}
      - {at: art8, about: shear, is: pass, where: {term: short}}
      - {at: art8, about: bond, is: pass, where: {term: short}}
  - name: stresses for F = 120, just past them
    with: {strength: 120, long_term: {compression: 40.04 kg/cm2, tension: 4.004 kg/cm2, shear: 4.004 kg/cm2, bond: 6.006 kg/cm2}, short_term: {compression: 80.08 kg/cm2, tension: 8.008 kg/cm2, shear: 8.008 kg/cm2, bond: 12.012 kg/cm2}}
    expect:
      - {at: art8, about: compression, is: fail, where: {term: long}}
      - {at: art8, about: tension, is: fail, where: {term: long}}
      - {at: art8, about: shear, is: fail, where: {term: long}}
      - {at: art8, about: bond, is: fail, where: {term: long}}
      - {at: art8, about: compression, is: fail, where: {term: short}}
      - {at: art8, about: tension, is: fail, where: {term: short}}
      - {at: art8, about: shear, is: fail, where: {term: short}}
      - {at: art8, about: bond, is: fail, where: {term: short}}
  - name: stresses for F = 150, at the limits
    with: {strength: 150, long_term: {compression: 40 kg/cm2, tension: 4.0 kg/cm2, shear: 4.0 kg/cm2, bond: 6 kg/cm2}, short_term: {compression: 80 kg/cm2, tension: 8.0 kg/cm2, shear: 8.0 kg/cm2, bond: 12 kg/cm2}}
    expect:
      - {at: art8, about: compression, is: pass, where: {term: long}}
      - {at: art8, about: tension, is: pass, where: {term: long}}
      - {at: art8, about: shear, is: pass, where: {term: long}}
      - {at: art8, about: bond, is: pass, where: {term: long}}
      - {at: art8, about: compression, is: pass, where: {term: short}}
      - {at: art8, about: tension, is: pass, where: {term: short}}
      - {at: art8, about: shear, is: pass, where: {term: short}}
      - {at: art8, about: bond, is: pass, where: {term: short}}
  - name: stresses for F = 150, just past them
    with: {strength: 150, long_term: {compression: 40.04 kg/cm2, tension: 4.004 kg/cm2, shear: 4.004 kg/cm2, bond: 6.006 kg/cm2}, short_term: {compression: 80.08 kg/cm2, tension: 8.008 kg/cm2, shear: 8.008 kg/cm2, bond: 12.012 kg/cm2}}
    expect:
      - {at: art8, about: compression, is: fail, where: {term: long}}
      - {at: art8, about: tension, is: fail, where: {term: long}}
      - {at: art8, about: shear, is: fail, where: {term: long}}
      - {at: art8, about: bond, is: fail, where: {term: long}}
      - {at: art8, about: compression, is: fail, where: {term: short}}
      - {at: art8, about: tension, is: fail, where: {term: short}}
      - {at: art8, about: shear, is: fail, where: {term: short}}
      - {at: art8, about: bond, is: fail, where: {term: short}}
---
works: [lwc-1964]
subject: {kind: lwc-structure, laps: [{use: lap}]}
cases:
  # Round 16 has d = 1.6 cm and D16 has 1.59 cm.
  - name: 50d for hooked 16φ, at the limit
    with: {laps.0.bar: 16φ, laps.0.hooked: true, laps.0.key_location: true, laps.0.length: 80.0}
    expect: [{at: art6, is: pass}]
  - name: 50d for hooked 16φ, just past it
    with: {laps.0.bar: 16φ, laps.0.hooked: true, laps.0.key_location: true, laps.0.length: 79.99}
    expect: [{at: art6, is: fail}]
  - name: 50d for straight D16, at the limit
    with: {laps.0.bar: D16, laps.0.hooked: false, laps.0.key_location: true, laps.0.length: 79.5}
    expect: [{at: art6, is: pass}]
  - name: 50d for straight D16, just past it
    with: {laps.0.bar: D16, laps.0.hooked: false, laps.0.key_location: true, laps.0.length: 79.49}
    expect: [{at: art6, is: fail}]
  - name: 40d for hooked D16, at the limit
    with: {laps.0.bar: D16, laps.0.hooked: true, laps.0.key_location: true, laps.0.length: 63.6}
    expect: [{at: art6, is: pass}]
  - name: 40d for hooked D16, just past it
    with: {laps.0.bar: D16, laps.0.hooked: true, laps.0.key_location: true, laps.0.length: 63.59}
    expect: [{at: art6, is: fail}]
  - name: 30d for hooked 16φ, at the limit
    with: {laps.0.bar: 16φ, laps.0.hooked: true, laps.0.key_location: false, laps.0.length: 48.0}
    expect: [{at: art6, is: pass}]
  - name: 30d for hooked 16φ, just past it
    with: {laps.0.bar: 16φ, laps.0.hooked: true, laps.0.key_location: false, laps.0.length: 47.99}
    expect: [{at: art6, is: fail}]
  - name: 30d for straight D16, at the limit
    with: {laps.0.bar: D16, laps.0.hooked: false, laps.0.key_location: false, laps.0.length: 47.7}
    expect: [{at: art6, is: pass}]
  - name: 30d for straight D16, just past it
    with: {laps.0.bar: D16, laps.0.hooked: false, laps.0.key_location: false, laps.0.length: 47.69}
    expect: [{at: art6, is: fail}]
  - name: 25d for hooked D16, at the limit
    with: {laps.0.bar: D16, laps.0.hooked: true, laps.0.key_location: false, laps.0.length: 39.75}
    expect: [{at: art6, is: pass}]
  - name: 25d for hooked D16, just past it
    with: {laps.0.bar: D16, laps.0.hooked: true, laps.0.key_location: false, laps.0.length: 39.74}
    expect: [{at: art6, is: fail}]
  - name: the table governs, not the 46.7d of the commentary's ratio
    with: {laps.0.bar: 16φ, laps.0.key_location: true, laps.0.length: 75}
    expect: [{at: art6, is: fail, limit: 80}]
  - name: a lap goes by the thinner bar
    with: {laps.0.bar: 13φ+16φ, laps.0.key_location: false, laps.0.length: 39}
    expect: [{at: art6, is: pass, where: {lap: 1}, limit: 39}]
  - name: an anchorage does not
    with: {laps.0.bar: 13φ+16φ, laps.0.key_location: false, laps.0.length: 39, laps.0.use: anchorage}
    expect: [{at: art6, is: fail, limit: 48}]
  - name: a lap with no bar
    with: {laps.0.bar: none, laps.0.key_location: false, laps.0.length: 39}
    expect: [{at: art6, is: fail}]
---
works: [lwc-1964]
subject: {kind: lwc-structure, concrete_type: 1, cement: portland, covers: [{}]}
cases:
  - name: indoor finished slab with portland cement
    with: {cement: portland, cement_content: 400, covers: [{member: slab, outdoors: false, finished: true, cover: 2}, {member: slab, outdoors: false, finished: true, cover: 1.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 2}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor finished slab with blended-a cement
    with: {cement: blended-a, cement_content: 400, covers: [{member: slab, outdoors: false, finished: true, cover: 3}, {member: slab, outdoors: false, finished: true, cover: 2.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 3}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor finished non-bearing-wall with portland cement
    with: {cement: portland, cement_content: 400, covers: [{member: non-bearing-wall, outdoors: false, finished: true, cover: 2}, {member: non-bearing-wall, outdoors: false, finished: true, cover: 1.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 2}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor finished non-bearing-wall with blended-a cement
    with: {cement: blended-a, cement_content: 400, covers: [{member: non-bearing-wall, outdoors: false, finished: true, cover: 3}, {member: non-bearing-wall, outdoors: false, finished: true, cover: 2.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 3}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor bare slab with portland cement
    with: {cement: portland, cement_content: 400, covers: [{member: slab, outdoors: false, finished: false, cover: 3}, {member: slab, outdoors: false, finished: false, cover: 2.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 3}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor bare slab with blended-a cement
    with: {cement: blended-a, cement_content: 400, covers: [{member: slab, outdoors: false, finished: false, cover: 4}, {member: slab, outdoors: false, finished: false, cover: 3.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 4}
      - {at: art7, is: fail, where: {face: 2}}
  - name: outdoor finished non-bearing-wall with portland cement
    with: {cement: portland, cement_content: 400, covers: [{member: non-bearing-wall, outdoors: true, finished: true, cover: 3}, {member: non-bearing-wall, outdoors: true, finished: true, cover: 2.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 3}
      - {at: art7, is: fail, where: {face: 2}}
  - name: outdoor finished non-bearing-wall with blended-a cement
    with: {cement: blended-a, cement_content: 400, covers: [{member: non-bearing-wall, outdoors: true, finished: true, cover: 4}, {member: non-bearing-wall, outdoors: true, finished: true, cover: 3.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 4}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor finished column with portland cement
    with: {cement: portland, cement_content: 400, covers: [{member: column, outdoors: false, finished: true, cover: 3}, {member: column, outdoors: false, finished: true, cover: 2.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 3}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor finished column with blended-a cement
    with: {cement: blended-a, cement_content: 400, covers: [{member: column, outdoors: false, finished: true, cover: 4}, {member: column, outdoors: false, finished: true, cover: 3.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 4}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor bare beam with portland cement
    with: {cement: portland, cement_content: 400, covers: [{member: beam, outdoors: false, finished: false, cover: 4}, {member: beam, outdoors: false, finished: false, cover: 3.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 4}
      - {at: art7, is: fail, where: {face: 2}}
  - name: indoor bare beam with blended-a cement
    with: {cement: blended-a, cement_content: 400, covers: [{member: beam, outdoors: false, finished: false, cover: 6}, {member: beam, outdoors: false, finished: false, cover: 5.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 6}
      - {at: art7, is: fail, where: {face: 2}}
  - name: outdoor finished bearing-wall with portland cement
    with: {cement: portland, cement_content: 400, covers: [{member: bearing-wall, outdoors: true, finished: true, cover: 4}, {member: bearing-wall, outdoors: true, finished: true, cover: 3.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 4}
      - {at: art7, is: fail, where: {face: 2}}
  - name: outdoor finished bearing-wall with blended-a cement
    with: {cement: blended-a, cement_content: 400, covers: [{member: bearing-wall, outdoors: true, finished: true, cover: 6}, {member: bearing-wall, outdoors: true, finished: true, cover: 5.99}]}
    expect:
      - {at: art7, is: pass, where: {face: 1}, limit: 6}
      - {at: art7, is: fail, where: {face: 2}}
  - name: type 2 with grade A cement, at the limit
    with: {concrete_type: 2, cement: blended-a, covers: [{member: bearing-wall, outdoors: true, cover: 4}], cement_content: 330}
    expect: [{at: art7, is: pass}]
  - name: type 2 with grade A cement, just past it
    with: {concrete_type: 2, cement: blended-a, covers: [{member: bearing-wall, outdoors: true, cover: 4}], cement_content: 329.9}
    expect: [{at: art7, is: fail}]
  - name: grade B cement earns nothing
    with: {concrete_type: 2, cement: blended-other, covers: [{member: bearing-wall, outdoors: true, cover: 4}], cement_content: 400}
    expect: [{at: art7, is: fail, limit: 6}]
  - name: an outdoor slab with 5 cm
    with: {covers: [{member: slab, outdoors: true, finished: true, cover: 5}]}
    expect: [{at: art7, is: needs-judgement, reading: outdoor-slab}]
  - name: an outdoor slab with 1.9 cm
    with: {covers: [{member: slab, outdoors: true, finished: true, cover: 1.9}]}
    expect: [{at: art7, is: fail, reading: outdoor-slab}]
  # sqrt(7.30/2.67) = 1.6535, sqrt(2.53/2.67) = 0.9734, sqrt(7.30/0.925) = 2.8093, sqrt(2.53/0.925) = 1.6538; life is c x 3^2.
  - name: equal life with portland cement
    with: {cement: portland, covers: [{member: slab, cover: 3}, {member: column}]}
    expect:
      - {at: commentary/art7, about: years, where: {face: 1}, actual: 24.03, within: 0.0003}
      - {at: commentary/art7, about: lasts, where: {face: 1}, actual: 2.627, steps: {k_1: 1.6535, k_2: 0.9734}, within: 0.0003}
      - {at: commentary/art7, about: lasts, where: {face: 2}, actual: 3.94, steps: {k_1: 1.6535, k_2: 0.9734}, within: 0.0003}
  - name: equal life with blended-a cement
    with: {cement: blended-a, covers: [{member: slab, cover: 3}, {member: column}]}
    expect:
      - {at: commentary/art7, about: years, where: {face: 1}, actual: 8.325, within: 0.0003}
      - {at: commentary/art7, about: lasts, where: {face: 1}, actual: 4.463, steps: {k_1: 2.8093, k_2: 1.6538}, within: 0.0003}
      - {at: commentary/art7, about: lasts, where: {face: 2}, actual: 6.695, steps: {k_1: 2.8093, k_2: 1.6538}, within: 0.0003}
  - name: the commentary has no life for type 2
    with: {concrete_type: 2}
    expect: [{at: commentary/art7, is: not-applicable}]
