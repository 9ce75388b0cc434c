works: [bsl-order]
subject:
  kind: wall-building
  construction: block
  eaves_height: 3
  splices: {vertical_hooked: true}
  storeys:
    - {level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1500, thickness: 15, opening_height: 0}], slab: flexible, cross_wall_spacing: 4, bond_beam: {continuous: true, width: 20, flange_width: 0}}
cases:
  - {name: 'enclosed area, at the limit', with: {storeys.0.enclosed_area: 60}, expect: {at: art62-4/p1, is: pass}}
  - {name: 'enclosed area, just past it', with: {storeys.0.enclosed_area: 60.1}, expect: {at: art62-4/p1, is: fail}}
  - {name: 'wall quantity, at the limit', with: {storeys.0.walls.0.length: 1500}, expect: {at: art62-4/p2, where: {storey: 1, direction: x}, is: pass, limit: 15}}
  - {name: 'wall quantity, just past it', with: {storeys.0.walls.0.length: 1499}, expect: {at: art62-4/p2, where: {storey: 1, direction: x}, is: fail}}
  - {name: no credit for thickness, with: {storeys.0.walls.0.length: 1400, storeys.0.walls.0.thickness: 19}, expect: {at: art62-4/p2, where: {direction: x}, is: fail, actual: 14}}
  - {name: a thin wall adds nothing, with: {storeys.0.walls.0.thickness: 14.9}, expect: {at: art62-4/p2, where: {direction: x}, is: fail, actual: 0}}
  - {name: 'thickness, at the limit', with: {storeys.0.walls.0.thickness: 15}, expect: {at: art62-4/p3, about: wall thickness, where: {direction: x}, is: pass}}
  - {name: 'thickness, just past it', with: {storeys.0.walls.0.thickness: 14.9}, expect: {at: art62-4/p3, about: wall thickness, where: {direction: x}, is: fail}}
  - {name: 'span, at the limit', with: {storeys.0.cross_wall_spacing: 7.5}, expect: {at: art62-4/p3, about: supports, where: {direction: x}, is: pass}}
  - {name: 'span, just past it', with: {storeys.0.cross_wall_spacing: 7.51}, expect: {at: art62-4/p3, about: supports, where: {direction: x}, is: fail}}
  - {name: 'end bars, at the limit', with: {storeys.0.end_bar: 12φ}, expect: {at: art62-4/p4, about: wall ends, where: {direction: x}, is: pass}}
  - {name: 'end bars, just past it', with: {storeys.0.end_bar: 11.9φ}, expect: {at: art62-4/p4, about: wall ends, where: {direction: x}, is: fail}}
  - {name: 'corner bars, at the limit', with: {storeys.0.corner_bar: D13}, expect: {at: art62-4/p4, about: corners, where: {direction: x}, is: pass}}
  - {name: 'corner bars, just past it', with: {storeys.0.corner_bar: D10}, expect: {at: art62-4/p4, about: corners, where: {direction: x}, is: fail}}
  - {name: 'bar size, at the limit', with: {storeys.0.vertical_bar: 9φ}, expect: {at: art62-4/p4, about: 'vertical bars: diameter', where: {direction: x}, is: pass}}
  - {name: 'bar size, just past it', with: {storeys.0.vertical_bar: 8.9φ}, expect: {at: art62-4/p4, about: 'vertical bars: diameter', where: {direction: x}, is: fail}}
  - {name: 'bar spacing, at the limit', with: {storeys.0.horizontal_spacing: 80}, expect: {at: art62-4/p4, about: 'horizontal bars: spacing', where: {direction: x}, is: pass}}
  - {name: 'bar spacing, just past it', with: {storeys.0.horizontal_spacing: 80.1}, expect: {at: art62-4/p4, about: 'horizontal bars: spacing', where: {direction: x}, is: fail}}
  - {name: 'vertical anchorage, at the limit', with: {splices.vertical_anchorage: 40}, expect: {at: art62-4/p5, is: pass}}
  - {name: 'vertical anchorage, just past it', with: {splices.vertical_anchorage: 39.9}, expect: {at: art62-4/p5, is: needs-judgement}}
  - {name: no hooks on vertical bars, with: {splices: {vertical_hooked: false, vertical_anchorage: 50}}, expect: {at: art62-4/p5, is: needs-judgement}}
  - {name: 'horizontal hooks, at the limit', with: {splices.horizontal_hooked: true}, expect: {at: art62-4/p6/i1, is: pass}}
  - {name: 'horizontal hooks, just past it', with: {splices.horizontal_hooked: false}, expect: {at: art62-4/p6/i1, is: fail}}
  - {name: 'laps, at the limit', with: {splices.horizontal_lap: 25}, expect: {at: art62-4/p6/i2, is: pass}}
  - {name: 'laps, just past it', with: {splices.horizontal_lap: 24.9}, expect: {at: art62-4/p6/i2, is: fail}}
  - {name: 'horizontal anchorage, at the limit', with: {splices.horizontal_anchorage: 25}, expect: {at: art62-4/p6/i3, is: pass}}
  - {name: 'horizontal anchorage, just past it', with: {splices.horizontal_anchorage: 24.9}, expect: {at: art62-4/p6/i3, is: fail}}
  - {name: welded, with: {splices.welded: true}, expect: [{at: art62-4/p6/i2, is: not-applicable}, {at: art62-4/p6/i3, is: not-applicable}, {at: art62-6/p2, is: pass}]}
  - {name: 'laps in cells, at the limit', with: {splices.lapped_in_cells: false}, expect: {at: art62-6/p2, is: pass}}
  - {name: 'laps in cells, just past it', with: {splices.lapped_in_cells: true}, expect: {at: art62-6/p2, is: fail}}
  - {name: 'bond beam, at the limit', with: {storeys.0.bond_beam.continuous: true}, expect: {at: art62-5/p1, is: pass}}
  - {name: 'bond beam, just past it', with: {storeys.0.bond_beam.continuous: false}, expect: {at: art62-5/p1, is: fail}}
  - {name: one storey under an RC roof, with: {storeys.0.bond_beam.continuous: false, storeys.0.slab: cast-rc}, expect: [{at: art62-5/p1, is: not-applicable}, {at: art62-5/p2, is: not-applicable}]}
  - {name: two storeys under one, with: {storeys: [{level: 2, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], slab: cast-rc, bond_beam: {continuous: false}}, {level: 1}]}, expect: {at: art62-5/p1, where: {storey: 2}, is: fail}}
  - {name: 'beam width, at the limit', with: {storeys.0.cross_wall_spacing: 3, storeys.0.bond_beam.width: 20}, expect: {at: art62-5/p2, is: pass}}
  - {name: 'beam width, just past it', with: {storeys.0.cross_wall_spacing: 3, storeys.0.bond_beam.width: 19.9}, expect: {at: art62-5/p2, is: fail}}
  - {name: 'beam width over 6 m, at the limit', with: {storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.width: 30}, expect: {at: art62-5/p2, is: pass}}
  - {name: 'beam width over 6 m, just past it', with: {storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.width: 29.9}, expect: {at: art62-5/p2, is: fail}}
  - {name: a flange may make it up, with: {storeys.0.bond_beam.width: 15, storeys.0.bond_beam.flange_width: 20}, expect: {at: art62-5/p2, is: needs-judgement, reading: effective-width}}
  - {name: so may a slab, with: {storeys.0.bond_beam.width: 15, storeys.0.slab: rigid-precast}, expect: {at: art62-5/p2, is: needs-judgement}}
  - {name: 'a small building, whatever its use', with: {height: 4, storeys.0.floor_area: 20, storeys.0.walls.0.thickness: 10, residential: true}, expect: [{at: art62-4/p3, is: not-applicable}, {at: art62-5/p1, is: not-applicable}, {at: art62-6/p1, is: needs-judgement}, {at: art62-7, is: needs-judgement}]}
  - {name: too high to be small, with: {height: 4.01, storeys.0.floor_area: 20, storeys.0.walls.0.thickness: 10, residential: true}, expect: {at: art62-4/p3, is: fail}}
  - {name: too large to be small, with: {height: 4, storeys.0.floor_area: 20.1, storeys.0.walls.0.thickness: 10, residential: true}, expect: {at: art62-4/p3, is: fail}}
  - {name: form block is left to a person, with: {construction: form-block}, expect: [{is: incomplete}, {at: art62-2/p1, is: needs-judgement}, {at: art62-4/p2, is: not-applicable}]}
  - {name: no RC rule for block, expect: [{at: art78-2/p1/i1, is: not-applicable}, {at: art62-2/p1, is: not-applicable}]}
  - {name: 'eaves and parapet, at the limit of a small building', with: {eaves_height: 3.5, parapet_height: 0.5, storeys.0.floor_area: 20, storeys.0.walls.0.thickness: 10}, expect: {at: art62-4/p3, about: wall thickness, is: needs-input, missing: [height]}}
  - {name: 'eaves and parapet, just past it', with: {eaves_height: 3.5, parapet_height: 0.51, storeys.0.floor_area: 20, storeys.0.walls.0.thickness: 10}, expect: [{at: art62-4/p3, about: wall thickness, is: fail}, {at: art62-4/p2, where: {direction: x}, is: fail}]}
  - {name: a small building whose walls enclose no more, with: {height: 4, storeys.0.floor_area: 18, storeys.0.enclosed_area: 20, storeys.0.walls.0.thickness: 10}, expect: {at: art62-4/p3, is: not-applicable}}
  - {name: a small floor in a larger enclosure, with: {height: 4, storeys.0.floor_area: 18, storeys.0.enclosed_area: 20.1, storeys.0.walls.0.thickness: 10}, expect: {at: art62-4/p3, about: wall thickness, is: needs-input, missing: [floor_area]}}
  - {name: 'block formwork, at the limit', with: {storeys.0.bond_beam.width: 26, storeys.0.bond_beam.cast_width: 20}, expect: {at: art62-5/p2, is: pass, actual: 20}}
  - {name: 'block formwork, just past it', with: {storeys.0.bond_beam.width: 26, storeys.0.bond_beam.cast_width: 19.9}, expect: {at: art62-5/p2, is: needs-judgement, reading: effective-width}}
  - {name: block formwork around an unknown core, with: {storeys.0.bond_beam.block_formed: true}, expect: {at: art62-5/p2, is: needs-input, missing: [bond_beam.cast_width]}}
  - {name: a slab does not stand in for the span, with: {storeys.0.slab: rigid-precast, storeys.0.cross_wall_spacing: null}, expect: {at: art62-5/p2, is: needs-input, missing: [cross_wall_spacing]}}
---
# A room of 6 m x 5 m, with 12 m of wall along x and 10 m along y.
works: [bsl-order]
subject:
  kind: wall-building
  construction: block
  eaves_height: 3
  storeys:
    - level: 1
      floor_area: 30
      slab: flexible
      bond_beam: {width: 30, flange_width: 0}
      walls:
        - {start: [0, 0], end: [6, 0], thickness: 15}
        - {start: [0, 5], end: [6, 5], thickness: 15}
        - {start: [0, 0], end: [0, 5], thickness: 15}
        - {start: [6, 0], end: [6, 5], thickness: 15}
cases:
  - name: a plan gives the area and the spans
    expect:
      - {at: art62-4/p1, is: pass, actual: 30}
      - {at: art62-4/p2, where: {direction: y}, is: pass, actual: 33.33}
      - {at: art62-4/p3, about: supports, where: {direction: x}, is: pass, actual: 6, limit: 7.5}
      - {at: art62-5/p2, is: pass, limit: 30}
  - name: a small floor under a larger plan
    with: {height: 3, storeys.0.floor_area: 20, storeys.0.bond_beam.width: 15}
    expect: {at: art62-5/p2, is: needs-input, missing: [floor_area]}
  # 2 x 200 cm along x gives 16 cm/m2 on 25 m2, but 13.3 on the 30 m2 that are drawn.
  - name: enough wall only for a floor smaller than the plan
    with: {storeys.0.floor_area: 25, storeys.0.walls.0.end: [2, 0], storeys.0.walls.1.end: [2, 5], storeys.0.openings: [{start: [2, 0], end: [6, 0]}, {start: [2, 5], end: [6, 5]}]}
    expect: [{at: art62-4/p2, where: {direction: x}, is: needs-judgement}, {at: art62-4/p2, where: {direction: y}, is: pass}]
  # Without its nibs, a 10 m wall needs 20 cm of thickness and a beam 50 cm wide.
  - name: a nib is not taken for a support
    with: {storeys.0.floor_area: 50, storeys.0.walls: [{start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}, {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}, {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}, {start: [5, 0], end: [5, 0.2], thickness: 15, opening_height: 0, wing: true}, {start: [5, 5], end: [5, 4.8], thickness: 15, opening_height: 0, wing: true}]}
    expect: [{at: art62-4/p3, where: {direction: x}, is: needs-judgement, note: buttress}, {at: art62-5/p2, is: needs-judgement, note: buttress}]
  - name: nibs that nothing depends on
    with: {storeys.0.walls: [{start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 5], end: [6, 5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 5], thickness: 15, opening_height: 0}, {start: [3, 0], end: [3, 0.2], thickness: 15, opening_height: 0, wing: true}, {start: [3, 5], end: [3, 4.8], thickness: 15, opening_height: 0, wing: true}]}
    expect: [{at: art62-4/p3, where: {direction: x}, is: pass}, {at: art62-5/p2, is: pass}]
