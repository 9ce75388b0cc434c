works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: C
  eaves_height: 3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 15, opening_height: 180}]
cases:
  - name: "lintel bearing, at the limit"
    with: {lintels.bearing: 20}
    expect: {at: art7/p2, about: length of bearing, is: pass, limit: 20}
  - name: "lintel bearing, just past it"
    with: {lintels.bearing: 19.9}
    expect: {at: art7/p2, about: length of bearing, is: fail}
  - name: open cells under a lintel
    with: {lintels.cells_filled: false}
    expect: {at: art7/p2, is: fail}
  - name: no lintels
    with: {lintels.present: false}
    expect:
      - {at: art7/p2, is: not-applicable}
      - {at: art7/p3, is: not-applicable}
      - {at: art7/p1, is: needs-judgement}
  - name: a single storey under a cast slab needs no bond beam
    with: {storeys.0.slab: cast-rc, storeys.0.bond_beam.continuous: false}
    expect:
      - {at: art8/p1, is: not-applicable}
      - {at: art8/p2, is: not-applicable}
  - name: a precast slab does not excuse it
    with: {storeys.0.slab: rigid-precast, storeys.0.bond_beam.continuous: false}
    expect: {at: art8/p1, is: fail}
  - name: a bond beam that nobody has described
    expect: {at: art8/p1, is: needs-judgement}
  - name: "bond beam depth of a single storey, at the limit"
    with: {storeys.0.bond_beam.depth: 25}
    expect: {at: art8/p2, about: depth, is: pass, limit: 25}
  - name: "bond beam depth of a single storey, just past it"
    with: {storeys.0.bond_beam.depth: 24.9}
    expect: {at: art8/p2, about: depth, is: fail}
  # 1.5 × 400 / 20
  - name: "bond beam depth by t0, at the limit"
    with: {storeys.0.wall_height: 400, storeys.0.bond_beam.depth: 30}
    expect: {at: art8/p2, about: depth, is: pass, limit: 30}
  - name: "bond beam depth by t0, just past it"
    with: {storeys.0.wall_height: 400, storeys.0.bond_beam.depth: 29.9}
    expect: {at: art8/p2, about: depth, is: fail}
  - name: "bond beam width, at the limit"
    with: {storeys.0.bond_beam.width: 15}
    expect: {at: art8/p3, is: pass, limit: 15}
  - name: "bond beam width, just past it"
    with: {storeys.0.bond_beam.width: 14.9}
    expect: {at: art8/p3, is: fail}
  - name: "width under a timber roof, at the limit"
    with: {storeys.0.slab: flexible, storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.width: 30}
    expect: {at: art8/p4/i1, is: pass, limit: 30}
  - name: "width under a timber roof, just past it"
    with: {storeys.0.slab: flexible, storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.width: 29.9}
    expect: {at: art8/p4/i1, is: fail}
  - name: a rigid slab lifts the twentieth
    with: {storeys.0.slab: cast-rc, storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.width: 20}
    expect:
      - {at: art8/p4/i1, is: not-applicable}
      - {at: art8/p4/i3, is: not-applicable}
  - name: an unknown slab does not
    with: {storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.width: 20}
    expect: {at: art8/p4/i1, is: needs-input, missing: [slab]}
  - name: a flange of 12 cm counts on a single storey
    with:
      storeys.0.slab: flexible
      storeys.0.cross_wall_spacing: 6
      storeys.0.bond_beam: {width: 20, flange_width: 30, flange_thickness: 12}
    expect:
      - {at: art8/p4/i1, is: pass, actual: 30}
      - {at: art8/p4/i2, is: pass, limit: 12}
      - {at: art8/p4/i3, is: needs-judgement}
  - name: a thinner one does not
    with:
      storeys.0.slab: flexible
      storeys.0.cross_wall_spacing: 6
      storeys.0.bond_beam: {width: 20, flange_width: 30, flange_thickness: 11.9}
    expect:
      - {at: art8/p4/i1, is: fail, actual: 20}
      - {at: art8/p4/i2, is: not-applicable}
  - name: "foundation width, at the limit"
    with: {foundation.width: 15}
    expect: {at: art10/p2, is: pass, limit: 15}
  - name: "foundation width, just past it"
    with: {foundation.width: 14.9}
    expect: {at: art10/p2, is: fail}
  - name: "foundation depth of a single storey, at the limit"
    with: {foundation.depth: 45}
    expect: {at: art10/p3, is: pass, limit: 45}
  - name: "foundation depth of a single storey, just past it"
    with: {foundation.depth: 44.9}
    expect: {at: art10/p3, is: fail}
  # 40 × 13; 40 and 30 × 12.7; 25 × 9; 25 and 20 × 12.7
  - name: laps at each cell of table 7
    with:
      splices.laps: [{bar: 13φ, length: 52, key_location: true, hooked: true}, {bar: D13, length: 50.8, key_location: true, hooked: false}, {bar: D13, length: 38.1, key_location: true, hooked: true}, {bar: 9φ, length: 22.5, key_location: false, hooked: true}, {bar: D13, length: 31.75, key_location: false, hooked: false}, {bar: D13, length: 25.4, key_location: false, hooked: true}]
    expect:
      - {at: art11/p1, is: pass}
      - {at: art11/p3, where: {lap: 1}, is: pass, limit: 52}
      - {at: art11/p3, where: {lap: 2}, is: pass, limit: 50.8}
      - {at: art11/p3, where: {lap: 3}, is: pass, limit: 38.1}
      - {at: art11/p3, where: {lap: 4}, is: pass, limit: 22.5}
      - {at: art11/p3, where: {lap: 5}, is: pass, limit: 31.75}
      - {at: art11/p3, where: {lap: 6}, is: pass, limit: 25.4}
  - name: laps just short of each
    with:
      splices.laps: [{bar: 13φ, length: 51.95, key_location: true, hooked: true}, {bar: D13, length: 50.75, key_location: true, hooked: false}, {bar: D13, length: 38.05, key_location: true, hooked: true}, {bar: 9φ, length: 22.45, key_location: false, hooked: true}, {bar: D13, length: 31.7, key_location: false, hooked: false}, {bar: D13, length: 25.35, key_location: false, hooked: true}]
    expect:
      - {at: art11/p3, where: {lap: 1}, is: fail}
      - {at: art11/p3, where: {lap: 2}, is: fail}
      - {at: art11/p3, where: {lap: 3}, is: fail}
      - {at: art11/p3, where: {lap: 4}, is: fail}
      - {at: art11/p3, where: {lap: 5}, is: fail}
      - {at: art11/p3, where: {lap: 6}, is: fail}
  - name: a round bar without a hook
    with: {splices.laps: [{bar: 9φ, length: 40, key_location: false, hooked: false}]}
    expect: {at: art11/p1, is: fail}
  - name: hooking round a vertical bar serves only away from key locations
    with:
      splices.laps: [{bar: 9φ, length: 10, key_location: false, hooked: true, around_vertical: true}, {bar: 9φ, length: 10, key_location: true, hooked: true, around_vertical: true}, {bar: D10, length: 10, key_location: false, hooked: false, around_vertical: true}]
    expect:
      - {at: art11/p3, where: {lap: 1}, is: pass}
      - {at: art11/p3, where: {lap: 2}, is: fail}
      - {at: art11/p3, where: {lap: 3}, is: fail}
  - name: "a lap in a cell, at the limit"
    with: {splices.lapped_in_cells: true, splices.cell_width: 12}
    expect: {at: art11/p2, is: pass, limit: 12}
  - name: "a lap in a cell, just past it"
    with: {splices.lapped_in_cells: true, splices.cell_width: 11.9}
    expect: {at: art11/p2, is: fail}
  - name: a deformed bar is not excused
    with:
      splices: {lapped_in_cells: true, cell_width: 8, laps: [{bar: D13, length: 55, key_location: true, hooked: false}]}
    expect: {at: art11/p2, is: fail, reading: deformed}
  - name: no laps in cells
    with: {splices.lapped_in_cells: false}
    expect: {at: art11/p2, is: pass}
  - name: welded bars
    with: {splices: {welded: true, cell_width: 8}}
    expect:
      - {at: art11/p1, is: not-applicable}
      - {at: art11/p2, is: not-applicable}
      - {at: art11/p3, is: not-applicable}
  - name: cover at each limit
    with: {cover: {wall: 2, bond_beam: 3, bond_beam_finished: 2, foundation: 4, foundation_underside: 6}}
    expect:
      - {at: art12/p1, about: bearing walls, is: pass, limit: 2}
      - {at: art12/p1, about: in bond beams, is: pass, limit: 3}
      - {at: art12/p1, about: finished, is: pass, limit: 2}
      - {at: art12/p1, about: in the foundation, is: pass, limit: 4}
      - {at: art12/p1, about: under the, is: pass, limit: 6}
  - name: cover just short of each
    with: {cover: {wall: 1.9, bond_beam: 2.9, bond_beam_finished: 1.9, foundation: 3.9, foundation_underside: 5.9}}
    expect:
      - {at: art12/p1, about: bearing walls, is: fail}
      - {at: art12/p1, about: in bond beams, is: fail}
      - {at: art12/p1, about: finished, is: fail}
      - {at: art12/p1, about: in the foundation, is: fail}
      - {at: art12/p1, about: under the, is: fail}
---
works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: C
  eaves_height: 6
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
cases:
  - name: two storeys need bond beams under any slab
    with: {storeys.1.slab: cast-rc, storeys.1.bond_beam.continuous: false, storeys.0.bond_beam.continuous: true}
    expect:
      - {at: art8/p1, where: {storey: 2}, is: fail}
      - {at: art8/p1, where: {storey: 1}, is: pass}
  - name: "the top of two is no single storey, at the limit"
    with: {storeys.1.bond_beam.depth: 30}
    expect: {at: art8/p2, where: {storey: 2}, about: depth, is: pass, limit: 30}
  - name: "the top of two is no single storey, just past it"
    with: {storeys.1.bond_beam.depth: 29.9}
    expect: {at: art8/p2, where: {storey: 2}, about: depth, is: fail}
  - name: "depth follows t0, not the actual thickness"
    with: {storeys.0.walls.0.thickness: 25, storeys.0.bond_beam.depth: 30}
    expect: {at: art8/p2, where: {storey: 1}, about: depth, is: pass, limit: 30}
  - name: a shallow beam fails whatever the walls
    with: {storeys.0.walls: null, storeys.0.bond_beam.depth: 20}
    expect: {at: art8/p2, where: {storey: 1}, about: depth, is: fail}
  - name: the wall that stands on a beam touches it too
    with: {storeys.1.walls.0.thickness: 19, storeys.0.bond_beam.width: 18}
    expect: {at: art8/p3, where: {storey: 1}, is: fail, limit: 19}
  - name: a flange of 15 cm counts
    with:
      storeys.1.slab: flexible
      storeys.1.cross_wall_spacing: 6
      storeys.1.bond_beam: {width: 20, flange_width: 30, flange_thickness: 15}
    expect: {at: art8/p4/i1, where: {storey: 2}, is: pass}
  - name: a thinner flange does not
    with:
      storeys.1.slab: flexible
      storeys.1.cross_wall_spacing: 6
      storeys.1.bond_beam: {width: 20, flange_width: 30, flange_thickness: 14.9}
    expect: {at: art8/p4/i1, where: {storey: 2}, is: fail}
  - name: two storeys may have timber floors
    with: {storeys.0.slab: flexible}
    expect: {at: art9, is: not-applicable}
  - name: "foundation depth for eaves of 7 m, at the limit"
    with: {eaves_height: 7, foundation.depth: 60}
    expect: {at: art10/p3, is: pass, limit: 60}
  - name: "foundation depth for eaves of 7 m, just past it"
    with: {eaves_height: 7, foundation.depth: 59.9}
    expect: {at: art10/p3, is: fail}
  # (7.0 + 1.4) / 12
  - name: "a parapet that counts deepens it, at the limit"
    with: {eaves_height: 7, parapet_height: 1.4, foundation.depth: 70}
    expect: {at: art10/p3, is: pass, limit: 70}
  - name: "a parapet that counts deepens it, just past it"
    with: {eaves_height: 7, parapet_height: 1.4, foundation.depth: 69.9}
    expect: {at: art10/p3, is: fail}
---
works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: C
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
  - name: three storeys need rigid floors
    with: {storeys.0.slab: cast-rc, storeys.1.slab: rigid-precast, storeys.2.slab: flexible}
    expect:
      - {at: art9, where: {storey: 1}, is: pass}
      - {at: art9, where: {storey: 2}, is: pass}
      - {at: art9, where: {storey: 3}, is: fail}
  - name: foundation depth for eaves of 11 m
    with: {eaves_height: 11, foundation.depth: 92}
    expect: {at: art10/p3, is: pass, limit: 91.67}
