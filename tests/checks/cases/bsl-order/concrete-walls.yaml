works: [bsl-order]
subject:
  kind: wall-building
  construction: wall-rc
  eaves_height: 3
  storeys:
    - {level: 2, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single, edge_height: 100}
    - {level: 1}
cases:
  - {name: 'thickness, at the limit', with: {storeys.0.walls.0.thickness: 12}, expect: {at: art78-2/p1/i1, where: {storey: 2, direction: x}, is: pass}}
  - {name: 'thickness, just past it', with: {storeys.0.walls.0.thickness: 11.9}, expect: {at: art78-2/p1/i1, where: {storey: 2, direction: x}, is: fail}}
  - {name: 'bars around openings, at the limit', with: {storeys.0.opening_bar: 12φ}, expect: {at: art78-2/p1/i2, about: above and below, where: {storey: 2, direction: x}, is: pass}}
  - {name: 'bars around openings, just past it', with: {storeys.0.opening_bar: 11.9φ}, expect: {at: art78-2/p1/i2, about: above and below, where: {storey: 2, direction: x}, is: fail}}
  - {name: no opening, with: {storeys.0.edge_height: 0}, expect: {at: art78-2/p1/i2, where: {storey: 2, direction: x}, is: not-applicable}}
  - {name: 'bar size, at the limit', with: {storeys.0.vertical_bar: 9φ}, expect: {at: art78-2/p1/i3, about: 'vertical bars: diameter', where: {storey: 2, direction: x}, is: pass}}
  - {name: 'bar size, just past it', with: {storeys.0.vertical_bar: 8.9φ}, expect: {at: art78-2/p1/i3, about: 'vertical bars: diameter', where: {storey: 2, direction: x}, is: fail}}
  - {name: 'single, 2 high, at the limit', with: {storeys: [{level: 2, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single}, {level: 1}], storeys.0.vertical_spacing: 30}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 2, direction: x}, is: pass}}
  - {name: 'single, 2 high, just past it', with: {storeys: [{level: 2, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single}, {level: 1}], storeys.0.vertical_spacing: 30.1}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 2, direction: x}, is: fail}}
  - {name: 'staggered, 2 high, at the limit', with: {storeys: [{level: 2, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: staggered}, {level: 1}], storeys.0.vertical_spacing: 45}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 2, direction: x}, is: pass}}
  - {name: 'staggered, 2 high, just past it', with: {storeys: [{level: 2, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: staggered}, {level: 1}], storeys.0.vertical_spacing: 45.1}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 2, direction: x}, is: fail}}
  - {name: 'single, 1 high, at the limit', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single}], storeys.0.vertical_spacing: 35}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 1, direction: x}, is: pass}}
  - {name: 'single, 1 high, just past it', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single}], storeys.0.vertical_spacing: 35.1}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 1, direction: x}, is: fail}}
  - {name: 'double, 1 high, at the limit', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: double}], storeys.0.vertical_spacing: 50}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 1, direction: x}, is: pass}}
  - {name: 'double, 1 high, just past it', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: double}], storeys.0.vertical_spacing: 50.1}, expect: {at: art78-2/p1/i3, about: 'vertical bars: spacing', where: {storey: 1, direction: x}, is: fail}}
  - {name: 'length, at the limit', with: {storeys.0.walls.0.opening_height: 100, storeys.0.walls.0.length: 45}, expect: {at: art78-2/p2/i1, where: {storey: 2, direction: x}, is: pass}}
  - {name: 'length, just past it', with: {storeys.0.walls.0.opening_height: 100, storeys.0.walls.0.length: 44.9}, expect: {at: art78-2/p2/i1, where: {storey: 2, direction: x}, is: fail}}
  - {name: 'end bars, at the limit', with: {storeys.0.end_bar: 12φ}, expect: {at: art78-2/p2/i2, about: wall ends, where: {storey: 2, direction: x}, is: pass}}
  - {name: 'end bars, just past it', with: {storeys.0.end_bar: 11.9φ}, expect: {at: art78-2/p2/i2, about: wall ends, where: {storey: 2, direction: x}, is: fail}}
  - {name: 'girder width, at the limit', with: {storeys.0.bond_beam.width: 18}, expect: {at: art78-2/p2/i3, about: girder width, where: {storey: 2}, is: pass}}
  - {name: 'girder width, just past it', with: {storeys.0.bond_beam.width: 17.9}, expect: {at: art78-2/p2/i3, about: girder width, where: {storey: 2}, is: fail}}
  - {name: 'foundation width, at the limit', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}]}], foundation.width: 18}, expect: {at: art78-2/p2/i3, about: foundation, is: pass}}
  - {name: 'foundation width, just past it', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}]}], foundation.width: 17.9}, expect: {at: art78-2/p2/i3, about: foundation, is: fail}}
  - {name: a small building, with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 10, opening_height: 0}]}], height: 4, storeys.0.floor_area: 30}, expect: {at: art78-2/p1/i1, is: not-applicable}}
  - {name: too high to be small, with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 10, opening_height: 0}]}], height: 4.01, storeys.0.floor_area: 30}, expect: {at: art78-2/p1/i1, is: fail}}
  - {name: too large to be small, with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 10, opening_height: 0}]}], height: 4, storeys.0.floor_area: 30.1}, expect: {at: art78-2/p1/i1, is: fail}}
  - {name: no block rule for RC, expect: [{at: art62-4/p2, is: not-applicable}, {at: art62-7, is: not-applicable}, {at: art78-2/p1/i4, is: needs-judgement}]}
  - {name: the rest of the section is left to a person, expect: [{at: art71/p1, is: needs-judgement}, {at: art36/p2/i1, is: not-applicable}]}
  - {name: a small building still needs curing and cover, with: {storeys: [{level: 1, floor_area: 30}], height: 4, cover.wall: 2}, expect: [{at: art71/p1, is: needs-judgement}, {at: art79/p1, is: fail}]}
  - {name: none of it for block, with: {construction: block, cover.wall: 2, calculation: ultimate}, expect: [{at: art71/p1, is: not-applicable}, {at: art79/p1, is: not-applicable}, {at: art36/p2/i1, is: not-applicable}]}
  - {name: an ultimate-strength calculation lifts the spacing, with: {calculation: ultimate, storeys.0.vertical_spacing: 40, attested: {bsl-order/art36/p2/i1: true}}, expect: [{at: art78-2/p1/i3, is: not-applicable}, {at: art36/p2/i1, is: needs-judgement}]}
  - {name: an allowable-stress one does not, with: {calculation: allowable-stress, storeys.0.vertical_spacing: 40}, expect: {at: art78-2/p1/i3, is: fail}}
---
works: [bsl-order]
subject:
  kind: wall-building
  construction: wall-rc
  cover: {slab: 2, slab_finished: 2, wall: 3, wall_finished: 3, bond_beam: 3, bond_beam_finished: 3, foundation: 4, foundation_underside: 6}
cases:
  - name: cover, at each limit
    expect:
      - {at: art79/p1, about: slabs, is: pass, limit: 2}
      - {at: art79/p1, about: beams, is: pass, limit: 3}
      - {at: art79/p1, about: stems, is: pass, limit: 4}
      - {at: art79/p1, about: under, is: pass, limit: 6}
      - {at: art79/p1, about: soil, is: needs-judgement}
  - {name: 'cover, slab just past it', with: {cover.slab: 1.9}, expect: {at: art79/p1, about: slabs, is: fail}}
  - {name: 'cover, slab_finished just past it', with: {cover.slab_finished: 1.9}, expect: {at: art79/p1, about: slabs, is: fail}}
  - {name: 'cover, wall just past it', with: {cover.wall: 2.9}, expect: {at: art79/p1, about: beams, is: fail}}
  - {name: 'cover, wall_finished just past it', with: {cover.wall_finished: 2.9}, expect: {at: art79/p1, about: beams, is: fail}}
  - {name: 'cover, bond_beam just past it', with: {cover.bond_beam: 2.9}, expect: {at: art79/p1, about: beams, is: fail}}
  - {name: 'cover, bond_beam_finished just past it', with: {cover.bond_beam_finished: 2.9}, expect: {at: art79/p1, about: beams, is: fail}}
  - {name: 'cover, foundation just past it', with: {cover.foundation: 3.9}, expect: {at: art79/p1, about: stems, is: fail}}
  - {name: 'cover, foundation_underside just past it', with: {cover.foundation_underside: 5.9}, expect: {at: art79/p1, about: under, is: fail}}
