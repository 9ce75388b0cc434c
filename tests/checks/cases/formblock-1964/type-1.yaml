works: [formblock-1964]
subject:
  kind: wall-building
  construction: form-block
  eaves_height: 3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 15, opening_height: 180}]
cases:
  - name: "shell, at the limit"
    with: {form_blocks.shell_thickness: 2.5}
    expect: {at: art2, about: shell, is: pass, limit: 2.5}
  - name: "shell, just past it"
    with: {form_blocks.shell_thickness: 2.49}
    expect: {at: art2, about: shell, is: fail}
  - name: the weakest of five at the limit
    with: {form_blocks.face_strengths: [150, 135, 160, 170, 140]}
    expect: {at: art2, about: strength, is: pass, limit: 135}
  - name: "the weakest decides, not the mean"
    with: {form_blocks.face_strengths: [150, 134.9, 160, 170, 140]}
    expect: {at: art2, about: strength, is: fail}
  - name: four results are too few
    with: {form_blocks.face_strengths: [150, 150, 160, 170]}
    expect: {at: art2, about: strength, is: needs-input, missing: [form_blocks.face_strengths]}
  - name: one weak result is enough to fail
    with: {form_blocks.face_strengths: [120]}
    expect: {at: art2, about: strength, is: fail}
  - name: at both limits of size
    with: {eaves_height: 11, storeys: [{level: 1}, {level: 2}, {level: 3}]}
    expect:
      - {at: art3, about: storeys, is: pass, limit: 3}
      - {at: art3, about: eaves, is: pass, limit: 11}
  - name: past both
    with: {eaves_height: 11.01, storeys: [{level: 1}, {level: 2}, {level: 3}, {level: 4}]}
    expect:
      - {at: art3, about: storeys, is: fail}
      - {at: art3, about: eaves, is: fail}
      - {at: art4/p4, where: {storey: 1}, is: needs-judgement}
  - name: a parapet of exactly 1.2 m counts
    with: {eaves_height: 10.5, parapet_height: 1.2}
    expect: {at: art3, about: eaves, is: fail, actual: 11.7}
  - name: a lower one does not
    with: {eaves_height: 10.5, parapet_height: 1.199}
    expect: {at: art3, about: eaves, is: pass}
  - name: "enclosed area, at the limit"
    with: {storeys.0.enclosed_area: 60}
    expect: {at: art4/p3, is: pass, limit: 60}
  - name: "enclosed area, just past it"
    with: {storeys.0.enclosed_area: 60.1}
    expect: {at: art4/p3, is: fail}
  - name: "cross walls, at the limit"
    with: {storeys.0.cross_wall_spacing: 7.5}
    expect: {at: art4/p7, where: {storey: 1, direction: x}, is: pass, limit: 7.5}
  - name: "cross walls, just past it"
    with: {storeys.0.cross_wall_spacing: 7.51}
    expect: {at: art4/p7, where: {storey: 1, direction: x}, is: fail}
  - name: a single storey needs 12
    with: {storeys.0.walls.0.length: 600}
    expect:
      - {at: art4/p4, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 12, limit: 12}
      - {at: art4/p4, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 9}
  - name: "a single storey, just short"
    with: {storeys.0.walls.0.length: 599}
    expect: {at: art4/p4, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: "actual length under the bonus, at the limit"
    with: {storeys.0.walls.0.thickness: 21, storeys.0.walls.0.length: 450}
    expect: {at: art4/p4, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 9}
  - name: "actual length under the bonus, just past it"
    with: {storeys.0.walls.0.thickness: 21, storeys.0.walls.0.length: 449}
    expect: {at: art4/p4, where: {storey: 1, direction: x}, about: actual length, is: fail}
  - name: a thin core is judged apart from the quantity
    with: {storeys.0.core_thickness: 8}
    expect:
      - {at: art4/p4, where: {direction: x}, is: pass}
      - {at: art5/p2, where: {storey: 1, direction: x}, about: core, is: fail}
  - name: "least length, at the limit"
    with: {storeys.0.walls.0.length: 55}
    expect: {at: art5/p1, where: {storey: 1, direction: x}, is: pass, limit: 55}
  - name: "least length, just past it"
    with: {storeys.0.walls.0.length: 54.9}
    expect: {at: art5/p1, where: {storey: 1, direction: x}, is: fail}
  - name: "length by the openings, at the limit"
    with: {storeys.0.walls.0.opening_height: 200, storeys.0.walls.0.length: 60}
    expect: {at: art5/p1, where: {storey: 1, direction: x}, is: pass, limit: 60}
  - name: "length by the openings, just past it"
    with: {storeys.0.walls.0.opening_height: 200, storeys.0.walls.0.length: 59.9}
    expect: {at: art5/p1, where: {storey: 1, direction: x}, is: fail}
  - name: "single storey: thickness, at the limit"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 15}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: pass, limit: 15}
  - name: "single storey: thickness, just past it"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 14.9}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: fail}
  # 340 / 20 = 17
  - name: "single storey: thickness by height, at the limit"
    with: {storeys.0.wall_height: 340, storeys.0.walls.0.thickness: 17}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: pass, limit: 17}
  - name: "single storey: thickness by height, just past it"
    with: {storeys.0.wall_height: 340, storeys.0.walls.0.thickness: 16.9}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: fail}
  - name: "single storey: core, at the limit"
    with: {storeys.0.core_thickness: 9}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: core, is: pass, limit: 9}
  - name: "single storey: core, just past it"
    with: {storeys.0.core_thickness: 8.9}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: core, is: fail}
  - name: "single storey: bond beam cast in blocks, at the limit"
    with: {storeys.0.bond_beam.block_formed: true, storeys.0.bond_beam.cast_width: 12}
    expect: {at: art6, where: {storey: 1}, is: pass, limit: 12}
  - name: "single storey: bond beam cast in blocks, just past it"
    with: {storeys.0.bond_beam.block_formed: true, storeys.0.bond_beam.cast_width: 11.9}
    expect: {at: art6, where: {storey: 1}, is: fail}
  - name: "concrete, at the limit"
    with: {form_blocks.concrete_strength: 135}
    expect: {at: art5/p3, about: strength, is: pass, limit: 135}
  - name: "concrete, just past it"
    with: {form_blocks.concrete_strength: 134.9}
    expect: {at: art5/p3, about: strength, is: fail}
  - name: "webs, at the limit"
    with: {form_blocks.web_share: 15}
    expect: {at: art5/p3, about: webs, is: pass, limit: 15}
  - name: "webs, just past it"
    with: {form_blocks.web_share: 15.1}
    expect: {at: art5/p3, about: webs, is: fail}
  - name: a cavity left empty
    with: {form_blocks.all_filled: false}
    expect: {at: art5/p3, is: fail}
  - name: "single storey: 9φ at 60 and 9φ at 80"
    with:
      storeys.0.vertical_bar: 9φ
      storeys.0.vertical_spacing: 60
      storeys.0.horizontal_bar: 9φ
      storeys.0.horizontal_spacing: 80
    expect:
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: vertical bars, is: pass, limit: 60}
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: pass, limit: 80}
  - name: "single storey: just wider"
    with:
      storeys.0.vertical_bar: 9φ
      storeys.0.vertical_spacing: 60.1
      storeys.0.horizontal_bar: 9φ
      storeys.0.horizontal_spacing: 80.1
    expect:
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: vertical bars, is: fail}
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: fail}
  - name: "single storey: three quarters of 60 cm, at the limit"
    with: {storeys.0.walls.0.length: 60, storeys.0.horizontal_bar: 13φ, storeys.0.horizontal_spacing: 45}
    expect: {at: art5/p4/i1, where: {storey: 1, direction: x}, about: wall's length, is: pass, limit: 45}
  - name: "single storey: three quarters of 60 cm, just past it"
    with: {storeys.0.walls.0.length: 60, storeys.0.horizontal_bar: 13φ, storeys.0.horizontal_spacing: 45.1}
    expect: {at: art5/p4/i1, where: {storey: 1, direction: x}, about: wall's length, is: fail}
  # 60 × 13² / 9²
  - name: heavier bars may stand further apart
    with: {storeys.0.vertical_bar: 13φ@800}
    expect: {at: art5/p4/i1, where: {storey: 1, direction: x}, about: vertical bars, is: pass, limit: 125.2}
  - name: no bars
    with: {storeys.0.vertical_bar: none}
    expect: {at: art5/p4/i1, where: {storey: 1, direction: x}, about: vertical bars, is: fail}
  - name: "single storey: edge bars beside taller openings"
    with:
      storeys.0.walls.0.opening_height: 100.1
      storeys.0.end_bar: 1-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect:
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: corners and, is: pass, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: above and below, is: pass, limit: 132.7}
  - name: "single storey: edge bars beside taller openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 100.1
      storeys.0.end_bar: 1-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect:
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: corners and, is: fail, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: above and below, is: fail, limit: 132.7}
  - name: "single storey: edge bars beside lower openings"
    with:
      storeys.0.walls.0.opening_height: 100
      storeys.0.end_bar: 1-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect: {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 132.7}
  - name: "single storey: edge bars beside lower openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 100
      storeys.0.end_bar: 1-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect: {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 132.7}
  - name: "a D13 stands for 13φ, by an open reading"
    with: {storeys.0.end_bar: D13}
    expect: {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, reading: deformed}
  - name: a bond beam in timber forms
    with: {storeys.0.bond_beam.block_formed: false}
    expect: {at: art6, is: not-applicable}
  - name: a small shed gets no exemption
    with:
      height: 2.5
      eaves_height: 2.3
      residential: false
      storeys.0.floor_area: 20
      storeys.0.slab: flexible
      storeys.0.bond_beam.continuous: false
      storeys.0.walls.0.thickness: 12
    expect:
      - {at: block-1964/art8/p1, is: fail, via: formblock-1964/art6}
      - {at: art4/p4, where: {storey: 1, direction: x}, about: scaled, is: fail, actual: 0}
  - name: cover is borrowed
    with: {cover.wall: 1.9}
    expect:
      - {is: fail}
      - {at: block-1964/art12/p1, about: bearing walls, is: fail, via: formblock-1964/art6}
---
works: [formblock-1964]
subject:
  kind: wall-building
  construction: form-block
  eaves_height: 9
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 18, opening_height: 180}]
    - level: 2
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 18, opening_height: 180}]
    - level: 3
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 18, opening_height: 180}]
cases:
  - name: the top storey needs 12
    with: {storeys.2.walls.0.length: 600}
    expect:
      - {at: art4/p4, where: {storey: 3, direction: x}, about: scaled, is: pass, actual: 12, limit: 12}
      - {at: art4/p4, where: {storey: 3, direction: x}, about: actual length, is: pass, limit: 9}
  - name: "the top storey, just short"
    with: {storeys.2.walls.0.length: 599}
    expect: {at: art4/p4, where: {storey: 3, direction: x}, about: scaled, is: fail}
  - name: the second from the top needs 12
    with: {storeys.1.walls.0.length: 600}
    expect:
      - {at: art4/p4, where: {storey: 2, direction: x}, about: scaled, is: pass, actual: 12, limit: 12}
      - {at: art4/p4, where: {storey: 2, direction: x}, about: actual length, is: pass, limit: 9}
  - name: "the second from the top, just short"
    with: {storeys.1.walls.0.length: 599}
    expect: {at: art4/p4, where: {storey: 2, direction: x}, about: scaled, is: fail}
  - name: the third from the top needs 15
    with: {storeys.0.walls.0.thickness: 20, storeys.0.walls.0.length: 750}
    expect:
      - {at: art4/p4, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 15, limit: 15}
      - {at: art4/p4, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 12}
  - name: "the third from the top, just short"
    with: {storeys.0.walls.0.thickness: 20, storeys.0.walls.0.length: 749}
    expect: {at: art4/p4, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: "top storey: thickness, at the limit"
    with: {storeys.2.wall_height: 240, storeys.2.walls.0.thickness: 18}
    expect: {at: art5/p2, where: {storey: 3, direction: x}, about: total, is: pass, limit: 18}
  - name: "top storey: thickness, just past it"
    with: {storeys.2.wall_height: 240, storeys.2.walls.0.thickness: 17.9}
    expect: {at: art5/p2, where: {storey: 3, direction: x}, about: total, is: fail}
  # 320 / 16 = 20
  - name: "top storey: thickness by height, at the limit"
    with: {storeys.2.wall_height: 320, storeys.2.walls.0.thickness: 20}
    expect: {at: art5/p2, where: {storey: 3, direction: x}, about: total, is: pass, limit: 20}
  - name: "top storey: thickness by height, just past it"
    with: {storeys.2.wall_height: 320, storeys.2.walls.0.thickness: 19.9}
    expect: {at: art5/p2, where: {storey: 3, direction: x}, about: total, is: fail}
  - name: "top storey: core, at the limit"
    with: {storeys.2.core_thickness: 12}
    expect: {at: art5/p2, where: {storey: 3, direction: x}, about: core, is: pass, limit: 12}
  - name: "top storey: core, just past it"
    with: {storeys.2.core_thickness: 11.9}
    expect: {at: art5/p2, where: {storey: 3, direction: x}, about: core, is: fail}
  - name: "top storey: bond beam cast in blocks, at the limit"
    with: {storeys.2.bond_beam.block_formed: true, storeys.2.bond_beam.cast_width: 15}
    expect: {at: art6, where: {storey: 3}, is: pass, limit: 15}
  - name: "top storey: bond beam cast in blocks, just past it"
    with: {storeys.2.bond_beam.block_formed: true, storeys.2.bond_beam.cast_width: 14.9}
    expect: {at: art6, where: {storey: 3}, is: fail}
  - name: "second from the top: thickness, at the limit"
    with: {storeys.1.wall_height: 240, storeys.1.walls.0.thickness: 18}
    expect: {at: art5/p2, where: {storey: 2, direction: x}, about: total, is: pass, limit: 18}
  - name: "second from the top: thickness, just past it"
    with: {storeys.1.wall_height: 240, storeys.1.walls.0.thickness: 17.9}
    expect: {at: art5/p2, where: {storey: 2, direction: x}, about: total, is: fail}
  - name: "third from the top: thickness, at the limit"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 20}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: pass, limit: 20}
  - name: "third from the top: thickness, just past it"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 19.9}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: fail}
  # 330 / 15 = 22
  - name: "third from the top: thickness by height, at the limit"
    with: {storeys.0.wall_height: 330, storeys.0.walls.0.thickness: 22}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: pass, limit: 22}
  - name: "third from the top: thickness by height, just past it"
    with: {storeys.0.wall_height: 330, storeys.0.walls.0.thickness: 21.9}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: total, is: fail}
  - name: "third from the top: core, at the limit"
    with: {storeys.0.core_thickness: 15}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: core, is: pass, limit: 15}
  - name: "third from the top: core, just past it"
    with: {storeys.0.core_thickness: 14.9}
    expect: {at: art5/p2, where: {storey: 1, direction: x}, about: core, is: fail}
  - name: "third from the top: bond beam cast in blocks, at the limit"
    with: {storeys.0.bond_beam.block_formed: true, storeys.0.bond_beam.cast_width: 18}
    expect: {at: art6, where: {storey: 1}, is: pass, limit: 18}
  - name: "third from the top: bond beam cast in blocks, just past it"
    with: {storeys.0.bond_beam.block_formed: true, storeys.0.bond_beam.cast_width: 17.9}
    expect: {at: art6, where: {storey: 1}, is: fail}
  - name: "top storey: 9φ at 60 and 9φ at 80"
    with:
      storeys.2.vertical_bar: 9φ
      storeys.2.vertical_spacing: 60
      storeys.2.horizontal_bar: 9φ
      storeys.2.horizontal_spacing: 80
    expect:
      - {at: art5/p4/i1, where: {storey: 3, direction: x}, about: vertical bars, is: pass, limit: 60}
      - {at: art5/p4/i1, where: {storey: 3, direction: x}, about: horizontal bars, is: pass, limit: 80}
  - name: "top storey: just wider"
    with:
      storeys.2.vertical_bar: 9φ
      storeys.2.vertical_spacing: 60.1
      storeys.2.horizontal_bar: 9φ
      storeys.2.horizontal_spacing: 80.1
    expect:
      - {at: art5/p4/i1, where: {storey: 3, direction: x}, about: vertical bars, is: fail}
      - {at: art5/p4/i1, where: {storey: 3, direction: x}, about: horizontal bars, is: fail}
  - name: "top storey: three quarters of 60 cm, at the limit"
    with: {storeys.2.walls.0.length: 60, storeys.2.horizontal_bar: 13φ, storeys.2.horizontal_spacing: 45}
    expect: {at: art5/p4/i1, where: {storey: 3, direction: x}, about: wall's length, is: pass, limit: 45}
  - name: "top storey: three quarters of 60 cm, just past it"
    with: {storeys.2.walls.0.length: 60, storeys.2.horizontal_bar: 13φ, storeys.2.horizontal_spacing: 45.1}
    expect: {at: art5/p4/i1, where: {storey: 3, direction: x}, about: wall's length, is: fail}
  - name: "second from the top: 9φ at 40 and 9φ at 40"
    with:
      storeys.1.vertical_bar: 9φ
      storeys.1.vertical_spacing: 40
      storeys.1.horizontal_bar: 9φ
      storeys.1.horizontal_spacing: 40
    expect:
      - {at: art5/p4/i1, where: {storey: 2, direction: x}, about: vertical bars, is: pass, limit: 40}
      - {at: art5/p4/i1, where: {storey: 2, direction: x}, about: horizontal bars, is: pass, limit: 40}
  - name: "second from the top: just wider"
    with:
      storeys.1.vertical_bar: 9φ
      storeys.1.vertical_spacing: 40.1
      storeys.1.horizontal_bar: 9φ
      storeys.1.horizontal_spacing: 40.1
    expect:
      - {at: art5/p4/i1, where: {storey: 2, direction: x}, about: vertical bars, is: fail}
      - {at: art5/p4/i1, where: {storey: 2, direction: x}, about: horizontal bars, is: fail}
  - name: "second from the top: three quarters of 60 cm, at the limit"
    with: {storeys.1.walls.0.length: 60, storeys.1.horizontal_bar: 13φ, storeys.1.horizontal_spacing: 45}
    expect: {at: art5/p4/i1, where: {storey: 2, direction: x}, about: wall's length, is: pass, limit: 45}
  - name: "second from the top: three quarters of 60 cm, just past it"
    with: {storeys.1.walls.0.length: 60, storeys.1.horizontal_bar: 13φ, storeys.1.horizontal_spacing: 45.1}
    expect: {at: art5/p4/i1, where: {storey: 2, direction: x}, about: wall's length, is: fail}
  - name: "third from the top: 13φ at 40 and 13φ at 60"
    with:
      storeys.0.vertical_bar: 13φ
      storeys.0.vertical_spacing: 40
      storeys.0.horizontal_bar: 13φ
      storeys.0.horizontal_spacing: 60
    expect:
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: vertical bars, is: pass, limit: 40}
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: pass, limit: 60}
  - name: "third from the top: just wider"
    with:
      storeys.0.vertical_bar: 13φ
      storeys.0.vertical_spacing: 40.1
      storeys.0.horizontal_bar: 13φ
      storeys.0.horizontal_spacing: 60.1
    expect:
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: vertical bars, is: fail}
      - {at: art5/p4/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: fail}
  - name: "third from the top: three quarters of 60 cm, at the limit"
    with: {storeys.0.walls.0.length: 60, storeys.0.horizontal_bar: 13φ, storeys.0.horizontal_spacing: 45}
    expect: {at: art5/p4/i1, where: {storey: 1, direction: x}, about: wall's length, is: pass, limit: 45}
  - name: "third from the top: three quarters of 60 cm, just past it"
    with: {storeys.0.walls.0.length: 60, storeys.0.horizontal_bar: 13φ, storeys.0.horizontal_spacing: 45.1}
    expect: {at: art5/p4/i1, where: {storey: 1, direction: x}, about: wall's length, is: fail}
  - name: "second from the top: edge bars beside taller openings"
    with:
      storeys.1.walls.0.opening_height: 100.1
      storeys.1.end_bar: 2-13φ
      storeys.1.corner_bar: 1-13φ
      storeys.1.opening_bar: 1-13φ
    expect:
      - {at: art5/p4/i2, where: {storey: 2, direction: x}, about: wall ends, is: pass, limit: 265.5}
      - {at: art5/p4/i2, where: {storey: 2, direction: x}, about: corners and, is: pass, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 2, direction: x}, about: above and below, is: pass, limit: 132.7}
  - name: "second from the top: edge bars beside taller openings, just too thin"
    with:
      storeys.1.walls.0.opening_height: 100.1
      storeys.1.end_bar: 2-12.9φ
      storeys.1.corner_bar: 1-12.9φ
      storeys.1.opening_bar: 1-12.9φ
    expect:
      - {at: art5/p4/i2, where: {storey: 2, direction: x}, about: wall ends, is: fail, limit: 265.5}
      - {at: art5/p4/i2, where: {storey: 2, direction: x}, about: corners and, is: fail, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 2, direction: x}, about: above and below, is: fail, limit: 132.7}
  - name: "second from the top: edge bars beside lower openings"
    with:
      storeys.1.walls.0.opening_height: 100
      storeys.1.end_bar: 1-13φ
      storeys.1.corner_bar: 1-13φ
      storeys.1.opening_bar: 1-13φ
    expect: {at: art5/p4/i2, where: {storey: 2, direction: x}, about: wall ends, is: pass, limit: 132.7}
  - name: "second from the top: edge bars beside lower openings, just too thin"
    with:
      storeys.1.walls.0.opening_height: 100
      storeys.1.end_bar: 1-12.9φ
      storeys.1.corner_bar: 1-12.9φ
      storeys.1.opening_bar: 1-12.9φ
    expect: {at: art5/p4/i2, where: {storey: 2, direction: x}, about: wall ends, is: fail, limit: 132.7}
  - name: "third from the top: edge bars beside taller openings"
    with:
      storeys.0.walls.0.opening_height: 100.1
      storeys.0.end_bar: 2-16φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect:
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 402.1}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: corners and, is: pass, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: above and below, is: pass, limit: 132.7}
  - name: "third from the top: edge bars beside taller openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 100.1
      storeys.0.end_bar: 2-15.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect:
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 402.1}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: corners and, is: fail, limit: 132.7}
      - {at: art5/p4/i2, where: {storey: 1, direction: x}, about: above and below, is: fail, limit: 132.7}
  - name: "third from the top: edge bars beside lower openings"
    with:
      storeys.0.walls.0.opening_height: 100
      storeys.0.end_bar: 2-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect: {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 265.5}
  - name: "third from the top: edge bars beside lower openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 100
      storeys.0.end_bar: 2-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect: {at: art5/p4/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 265.5}
  # 1.5 × 330 / 15
  - name: a borrowed rule takes t0 from this work
    with: {storeys.0.wall_height: 330, storeys.0.bond_beam.depth: 32}
    expect: {at: block-1964/art8/p2, where: {storey: 1}, about: depth, is: fail, limit: 33, sources: [formblock-1964/table3/r4c2]}
  - name: and its way of counting a parapet
    with: {eaves_height: 8.4, parapet_height: 1.2, foundation.depth: 70}
    expect: {at: block-1964/art10/p3, is: fail, limit: 80}
---
works: [formblock-1964]
subject:
  kind: wall-building
  construction: form-block
  eaves_height: 3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 15, opening_height: 180}]
cases:
  # 30% of 240 cm
  - name: a buttress at its least length
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [4, 0], end: [4, 0.72], thickness: 15, opening_height: 0}
    expect: {at: art4/p7, where: {wall: 1}, is: pass, actual: 6}
  - name: a shorter buttress holds nothing
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [4, 0], end: [4, 0.719], thickness: 15, opening_height: 0}
    expect: {at: art4/p7, where: {direction: x, walls: "1, 2"}, is: fail, actual: 10}
  # 60 × (63.62 + 132.73) / 2 / 63.62
  - name: "sizes that alternate give their mean, at the limit"
    with: {storeys.0.vertical_bar: 9φ+13φ, storeys.0.vertical_spacing: 92.5}
    expect: {at: art5/p4/i1, about: vertical bars, is: pass, limit: 92.59}
  - name: "sizes that alternate give their mean, just past it"
    with: {storeys.0.vertical_bar: 9φ+13φ, storeys.0.vertical_spacing: 92.7}
    expect: {at: art5/p4/i1, about: vertical bars, is: fail}
  # 60 × 2 × 6² / 9²
  - name: two layers both count
    with: {storeys.0.vertical_bar: 6φ@500, storeys.0.layers: double}
    expect: {at: art5/p4/i1, about: vertical bars, is: pass, limit: 53.33}
  - name: walls higher than the eaves may be
    with: {storeys.0.wall_height: 1101}
    expect: {at: art3, is: needs-judgement}
  - name: a core and its shells that just fit
    with: {storeys.0.core_thickness: 10, form_blocks.shell_thickness: 2.5}
    expect: {at: art5/p2, where: {direction: x}, is: pass}
