# ja: 型わくブロック造の共同住宅（第1種と第2種）
# en: Form-block flats of both types
# Made up.
name: Form-block flats
subjects:
  - kind: wall-building
    name: Block A (type 1)
    construction: form-block
    eaves_height: 6.2 m
    parapet_height: 0.6 m
    residential: true
    form_blocks:
      shell_thickness: 2.5 cm
      face_strengths: [152, 148, 160, 141, 155]
      concrete_strength: 180 kg/cm2
      all_filled: true
      web_share: 10 %
    storeys:
      - &ground
        level: 1
        floor_area: 96 m2
        wall_height: 260 cm
        enclosed_area: 48 m2
        cross_wall_spacing: 8 m
        slab: cast-rc
        core_thickness: 14 cm
        vertical_bar: D10@400
        horizontal_bar: D10@400
        end_bar: 2-D13
        corner_bar: D13
        opening_bar: D13
        bond_beam: {continuous: true, depth: 45 cm, width: 20 cm, block_formed: true, cast_width: 15 cm}
        walls:
          - {direction: x, length: 180 cm, thickness: 19 cm, opening_height: 180 cm, count: 4}
          - {direction: x, length: 120 cm, thickness: 19 cm, opening_height: 120 cm, count: 4}
          - {direction: y, length: 800 cm, thickness: 19 cm, opening_height: 0 cm, count: 3}
      - {<<: *ground, level: 2, vertical_bar: D10@600, horizontal_bar: D10@600, end_bar: D13}
    lintels: {present: false}
    foundation: {width: 20 cm, depth: 70 cm}
    splices: {welded: true}
    cover: {wall: 3 cm, bond_beam: 3 cm, bond_beam_finished: 3 cm, foundation: 4 cm, foundation_underside: 6 cm}
  - kind: wall-building
    name: Block B (type 2)
    construction: form-block-2
    eaves_height: 9.3 m
    parapet_height: 0.6 m
    storeys: [{level: 1}, {level: 2}, {level: 3}]
