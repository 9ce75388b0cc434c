# ja: 納入されたブロックのロット検査（JIS A 5406）
# en: Acceptance of delivered lots of blocks (JIS A 5406)
name: Block deliveries
subjects:
  - kind: block-lot
    name: Class C, waterproof
    block_class: C
    shape: basic
    thickness: 150 mm
    strength_sigma: 4 kg/cm2
    crushing_loads: [41.5 t, 43.0 t, 40.8 t]
    gross_area: 585 cm2
    weights: [13.6, 13.8, 13.5]
    net_volume: 6.5 L
    lengths: [390, 391, 389.5]
    heights: [190, 188, 191]
    thicknesses: [150, 151, 150]
    cavity_areas: [66, 65, 67]
    cavity_widths: [8.5, 8.4, 8.5]
    face_shells: [27, 26, 27]
    webs: [22, 23, 22]
    blocks_inspected: 10
    blocks_defective: 0
    waterproof: true
    water_drops: [4.5, 6, 5.2]
    absorption_tests:
      - {as_received: 13.6, immersed: 7.8, saturated: 14.3, dry: 13.3}
      - {as_received: 13.8, immersed: 8.0, saturated: 14.5, dry: 13.5}
      - {as_received: 13.5, immersed: 7.7, saturated: 14.2, dry: 13.2}
    moisture_sigma: 4
    absorption_sigma: 0.01
    bending_tests: [{load: 1200 kg, height: 19 cm, face_shell: 2.7 cm}]
    aggregate: river
    grading: {sieve_10: 100, sieve_5: 78, sieve_2_5: 55, sieve_1_2: 41, sieve_0_6: 29, sieve_0_3: 17, sieve_0_15: 7}
    so3_test_omitted: true
    blocks_per_bag: 32
    initial_curing: 600
    curing_log: [{temperature: 50, duration: 12 h}, {temperature: 18, duration: 9 days}]
    storage: 10 days
    steam_cured: true
    steam_rise: 12
    steam_peak: 60
    attested:
      jis-a5406/art2.1: true
      jis-a5406/art2.5: true
      jis-a5406/art5.1: true
      jis-a5406/art7.1: true
      jis-a5406/art8: true
  - kind: block-lot
    name: Class B, from a new factory
    block_class: B
    shape: basic
    thickness: 150 mm
    sigma_known: false
    strengths: [41, 48, 52, 43, 40, 50, 44]
    specific_gravities: [1.55, 1.6, 1.58]
    aggregate: cinder
    so3: 0.4 %
    ignition_loss: 12 %
