# ja: 軽量コンクリート造の事務所と、その骨材（1964年規準・JIS A 5002）
# en: An office in lightweight concrete, and its aggregate (1964 standard, JIS A 5002)
name: Lightweight concrete office
subjects:
  - kind: lwc-structure
    name: Office
    concrete_type: 1
    strength: 105 kg/cm2
    storeys: 3
    eaves_height: 10.2 m
    parapet_height: 0.9 m
    touches_soil_or_water: false
    cement: portland
    cement_content: 340
    cement_strength: 370
    water_cement_ratio: 62 %
    gravel_type: fine-pored
    sand: {sieve_5: 97, sieve_0_3: 31, ignition_loss: 2.1, so3: 0.05, cao: 6, nacl: 0.004}
    gravel: {sieve_25: 100, sieve_20: 96, sieve_10: 55, sieve_5: 8, ignition_loss: 1.8, so3: 0.04, cao: 6, nacl: 0.003}
    laps:
      - {name: Beam top bars, use: anchorage, bar: 19φ, key_location: true, length: 95 cm}
      - {name: Slab bars, use: lap, bar: D10+D13, key_location: false, hooked: false, length: 30 cm}
    covers:
      - {name: Floors, member: slab, outdoors: false, finished: true, cover: 2 cm}
      - {name: Outer columns, member: column, outdoors: true, cover: 3.5 cm}
    long_term: {compression: 31 kg/cm2, tension: 0, shear: 3.1 kg/cm2, bond: 5.2 kg/cm2}
    short_term: {compression: 64 kg/cm2, tension: 0, shear: 6.4 kg/cm2, bond: 10.5 kg/cm2}
  - kind: lwc-structure
    name: Stair tower
    concrete_type: 2
    sand_gravity: 2.62
    strength: 120 kg/cm2
    cement_content: 310
  - kind: lightweight-aggregate
    name: Pumice gravel
    fraction: coarse
    material: pumice
    gravity_type: 2
    strength_grade: B
    soundness_class: ko
    chloride_risk: true
    darker_than_standard: false
    grading: {sieve_25: 100, sieve_20: 96, sieve_10: 55, sieve_5: 8}
    titration: {dry_weight: 480 g, extract: 50 cc, titrant: 0.4 cc, blank_titrant: 0.2 cc}
    pycnometer: {weight: 270 g, soaked_level: 400 cc, oil_level: 560 cc, water_level: 410 cc, powder_share: 0}
    soundness_test: {before: 750 g, after: 690 g}
    soundness_cycles: 5
    tested_together: false
    light_trials: [{cement: 380, strength: 150, slump: 19}, {cement: 320, strength: 120, slump: 18.5}]
    ordinary_trials: [{cement: 370, strength: 250, slump: 19.5}, {cement: 330, strength: 210, slump: 19}]
    cement_strength: 370
    ordinary_portland: true
    river_sand: {sieve_5: 100, sieve_2_5: 97, sieve_1_2: 70, sieve_0_6: 40, sieve_0_3: 20, sieve_0_15: 3, wash_loss: 1, clean: true}
    river_gravel: {sieve_25: 100, sieve_20: 97, sieve_10: 40, sieve_5: 2, specific_gravity: 2.63, clean: true}
  - kind: lightweight-aggregate
    name: Pumice sand
    fraction: fine
    material: pumice
    specific_gravity: 1.7
    strength_ratio: 58 %
    soundness_loss: 9 %
    grading: {sieve_10: 100, sieve_5: 97, sieve_0_3: 31, wash_loss: 6}
    sample_modulus: 2.7
    site_moduli: [2.75, 2.62, 2.95]
