works: [wall-rc-1964]
subject:
  kind: wall-building
  construction: wall-rc
  foundation: {width: 18, layers: double, layers_tied: true, vertical_bar: 9φ@200, horizontal_bar: 9φ@200}
  storeys:
    - {level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: double, layers_tied: true, vertical_bar: 9φ@200, horizontal_bar: 9φ@200, edge_height: 180, floor_bar: 13φ, diagonal_bar: 16φ, slab: cast-rc, bond_beam: {width: 18, continuous: true, layers: double, layers_tied: true, vertical_bar: 9φ@200, horizontal_bar: 9φ@200}}
    - {level: 2}
    - {level: 3}
cases:
  - {name: 'round bars, at the limit', with: {storeys.0.vertical_bar: 9φ@200}, expect: {at: art4/p5, about: 'vertical bars: diameter', where: {storey: 1, direction: x}, is: pass}}
  - {name: 'round bars, just past it', with: {storeys.0.vertical_bar: 8.9φ@200}, expect: {at: art4/p5, about: 'vertical bars: diameter', where: {storey: 1, direction: x}, is: fail}}
  - {name: 'deformed bars, at the limit', with: {storeys.0.horizontal_bar: D10@200}, expect: {at: art4/p5, about: 'horizontal bars: diameter', where: {storey: 1, direction: x}, is: pass, limit: 9.53}}
  - {name: 'deformed bars, just past it', with: {storeys.0.horizontal_bar: D8@200}, expect: {at: art4/p5, about: 'horizontal bars: diameter', where: {storey: 1, direction: x}, is: fail}}
  - {name: 'aligned pairs, at the limit', with: {storeys.0.vertical_bar: 9φ@300}, expect: {at: art4/p5, about: 'vertical bars: spacing in', where: {storey: 1, direction: x}, is: pass}}
  - {name: 'aligned pairs, just past it', with: {storeys.0.vertical_bar: 9φ@301}, expect: {at: art4/p5, about: 'vertical bars: spacing in', where: {storey: 1, direction: x}, is: fail}}
  - {name: 'staggered bars, at the limit', with: {storeys.0.layers: staggered, storeys.0.vertical_bar: 9φ@450}, expect: {at: art4/p5, about: 'vertical bars: spacing on', where: {storey: 1, direction: x}, is: pass}}
  - {name: 'staggered bars, just past it', with: {storeys.0.layers: staggered, storeys.0.vertical_bar: 9φ@451}, expect: {at: art4/p5, about: 'vertical bars: spacing on', where: {storey: 1, direction: x}, is: fail}}
  - {name: staggered at 25 cm in elevation, with: {storeys.0.layers: staggered, storeys.0.vertical_bar: 9φ@500}, expect: [{at: art4/p5, about: 'vertical bars: spacing in', where: {storey: 1, direction: x}, is: pass, actual: 25}, {at: art4/p5, where: {storey: 1, direction: x}, is: fail}]}
  - {name: 'one storey, at the limit', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single}], storeys.0.vertical_bar: 9φ@450}, expect: {at: art4/p5, about: 'vertical bars: spacing in', where: {storey: 1, direction: x}, is: pass}}
  - {name: 'one storey, just past it', with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single}], storeys.0.vertical_bar: 9φ@451}, expect: {at: art4/p5, about: 'vertical bars: spacing in', where: {storey: 1, direction: x}, is: fail}}
  - {name: a top storey is no single storey, with: {storeys: [{level: 2, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: single, vertical_bar: 9φ@400}, {level: 1}]}, expect: {at: art4/p5, where: {storey: 2, direction: x}, is: fail}}
  - {name: nor is a basement, with: {storeys: [{level: -1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], layers: double, vertical_bar: 9φ@400}, {level: 1}]}, expect: {at: art4/p5, where: {storey: -1, direction: x}, is: fail}}
  - {name: no bars, with: {storeys.0.vertical_bar: none}, expect: {at: art4/p3, where: {storey: 1, direction: x}, is: fail, check: shear_steel}}
  # (71.33 + 126.7) / (180 x 200) = 0.550%; 2 x 63.617 / (180 x 200) = 0.3534%.
  - {name: alternating sizes, with: {storeys.0.vertical_bar: D10+D13@200}, expect: {at: art4/p3, about: vertical, where: {storey: 1, direction: x}, is: pass, check: shear_steel, actual: 0.5501}}
  - {name: a pair is not doubled again, with: {storeys.0.vertical_bar: 2-9φ@200}, expect: {at: art4/p3, about: vertical, where: {storey: 1, direction: x}, is: pass, check: shear_steel, actual: 0.3534}}
  - {name: unknown layers, with: {storeys.0.layers: null}, expect: {at: art4/p3, where: {storey: 1, direction: x}, is: needs-input, check: shear_steel, missing: [layers]}}
  - {name: one layer at 18 cm, with: {storeys.0.layers: single}, expect: {at: art4/p8, where: {storey: 1, direction: x}, is: fail}}
  - {name: one layer just under it, with: {storeys.0.layers: single, storeys.0.walls.0.thickness: 17.9}, expect: {at: art4/p8, where: {storey: 1, direction: x}, is: not-applicable}}
  - {name: untied layers, with: {storeys.0.layers_tied: false}, expect: {at: art4/p8, about: ties, where: {storey: 1, direction: x}, is: fail}}
  - {name: an unknown edge is not a low one, with: {storeys.0.edge_height: null, storeys.0.end_bar: 2-13φ, storeys.0.walls.0.opening_height: 90}, expect: {at: art4/p6, about: wall ends, where: {storey: 1, direction: x}, is: needs-input, missing: [edge_height]}}
  - {name: a tall opening decides it, with: {storeys.0.edge_height: null, storeys.0.end_bar: 2-13φ, storeys.0.walls.0.opening_height: 170}, expect: {at: art4/p6, about: wall ends, where: {storey: 1, direction: x}, is: fail}}
  - {name: 'deformed edge bars, at the limit', with: {storeys.0.corner_bar: 2-D16}, expect: {at: art4/p6, about: corners, where: {storey: 1, direction: x}, is: pass, limit: 397.2}}
  - {name: 'deformed edge bars, just past it', with: {storeys.0.corner_bar: 3-D13}, expect: {at: art4/p6, about: corners, where: {storey: 1, direction: x}, is: fail}}
  - {name: 'top storey with a cross wall, at the limit', with: {storeys: [{level: 3, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 15, opening_height: 0}], edge_height: 180, end_bar: 13φ, meets_cross_wall: true}, {level: 1}, {level: 2}], storeys.0.walls.0.thickness: 17.9}, expect: {at: art4/p6, about: wall ends, where: {storey: 3, direction: x}, is: pass, limit: 132.73}}
  - {name: 'top storey with a cross wall, just past it', with: {storeys: [{level: 3, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 15, opening_height: 0}], edge_height: 180, end_bar: 13φ, meets_cross_wall: true}, {level: 1}, {level: 2}], storeys.0.walls.0.thickness: 18}, expect: {at: art4/p6, about: wall ends, where: {storey: 3, direction: x}, is: fail}}
  - {name: top storey without one, with: {storeys: [{level: 3, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 15, opening_height: 0}], edge_height: 180, end_bar: 13φ, meets_cross_wall: true}, {level: 1}, {level: 2}], storeys.0.meets_cross_wall: null}, expect: {at: art4/p6, about: wall ends, where: {storey: 3, direction: x}, is: fail}}
  - {name: not the top storey, with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 15, opening_height: 0}], edge_height: 180, end_bar: 13φ, meets_cross_wall: true}, {level: 2}]}, expect: {at: art4/p6, about: wall ends, where: {storey: 1, direction: x}, is: fail}}
  - {name: 'round floor bars, at the limit', with: {storeys.0.floor_bar: 13φ}, expect: {at: art4/p9, about: floor, where: {storey: 1, direction: x}, is: pass}}
  - {name: 'round floor bars, just past it', with: {storeys.0.floor_bar: 12.9φ}, expect: {at: art4/p9, about: floor, where: {storey: 1, direction: x}, is: fail}}
  - {name: 'deformed floor bars, at the limit', with: {storeys.0.floor_bar: D13}, expect: {at: art4/p9, about: floor, where: {storey: 1, direction: x}, is: pass, limit: 12.7}}
  - {name: 'deformed floor bars, just past it', with: {storeys.0.floor_bar: D10}, expect: {at: art4/p9, about: floor, where: {storey: 1, direction: x}, is: fail}}
  - {name: 'diagonals for 2-16, at the limit', with: {storeys.0.diagonal_bar: 16φ}, expect: {at: art4/p9, about: diagonal area, where: {storey: 1, direction: x}, is: pass, limit: 201.06}}
  - {name: 'diagonals for 2-16, just past it', with: {storeys.0.diagonal_bar: 15.9φ}, expect: {at: art4/p9, about: diagonal area, where: {storey: 1, direction: x}, is: fail}}
  - {name: 'round diagonals, at the limit', with: {storeys.0.diagonal_bar: 4-9φ}, expect: {at: art4/p9, about: diagonal diameter, where: {storey: 1, direction: x}, is: pass}}
  - {name: 'round diagonals, just past it', with: {storeys.0.diagonal_bar: 4-8.9φ}, expect: {at: art4/p9, about: diagonal diameter, where: {storey: 1, direction: x}, is: fail}}
  - {name: 'deformed diagonals, at the limit', with: {storeys.0.diagonal_bar: 4-D10}, expect: {at: art4/p9, about: diagonal diameter, where: {storey: 1, direction: x}, is: pass, limit: 9.53}}
  - {name: 'deformed diagonals, just past it', with: {storeys.0.diagonal_bar: 5-D8}, expect: {at: art4/p9, about: diagonal diameter, where: {storey: 1, direction: x}, is: fail}}
  - {name: no opening, with: {storeys.0.edge_height: 0}, expect: [{at: art4/p9, about: diagonal, where: {storey: 1, direction: x}, is: not-applicable}, {at: art4/p6, about: above and below, where: {storey: 1, direction: x}, is: not-applicable}]}
  - {name: 'girder width, at the limit', with: {storeys.1.walls: [{direction: x, length: 500, thickness: 18, opening_height: 0}], storeys.0.bond_beam.width: 18}, expect: {at: art5/p2, where: {storey: 1}, is: pass}}
  - {name: 'girder width, just past it', with: {storeys.1.walls: [{direction: x, length: 500, thickness: 18, opening_height: 0}], storeys.0.bond_beam.width: 17.9}, expect: {at: art5/p2, where: {storey: 1}, is: fail}}
  - {name: a thicker wall above, with: {storeys.1.walls: [{direction: x, length: 500, thickness: 20, opening_height: 0}]}, expect: {at: art5/p2, where: {storey: 1}, is: fail}}
  - {name: walls of two thicknesses, with: {storeys.1.walls: [{direction: x, length: 500, thickness: 18, opening_height: 0}, {direction: x, length: 500, thickness: 20, opening_height: 0}]}, expect: {at: art5/p2, where: {storey: 1}, is: needs-judgement}}
  - {name: a broken girder, with: {storeys.0.bond_beam.continuous: false}, expect: {at: art5/p1, where: {storey: 1}, is: fail}}
  # 2 x 63.617 / (180 x 150) = 0.471%; 2 x 63.617 / (400 x 300) = 0.106%.
  - {name: the design example's stirrups, with: {storeys.0.bond_beam.vertical_bar: 9φ@15cm}, expect: {at: art4/p3, about: 'girder, vertical', where: {storey: 1, direction: x}, is: pass, actual: 0.4712, limit: 0.25, via: wall-rc-1964/art5/p3}}
  - {name: 'too little for a girder, enough for a foundation', with: {storeys.0.bond_beam: {width: 40, layers: double, layers_tied: true, vertical_bar: 9φ@300, horizontal_bar: 9φ@300}, foundation: {width: 40, layers: double, layers_tied: true, vertical_bar: 9φ@300, horizontal_bar: 9φ@300}}, expect: [{at: art4/p3, about: 'girder, vertical', where: {storey: 1, direction: x}, is: fail, actual: 0.106}, {at: art4/p5, about: foundation, is: pass, via: wall-rc-1964/art7/p3}, {at: art4/p8, about: foundation, is: pass}]}
  - {name: girder bars too far apart, with: {storeys.0.bond_beam.vertical_bar: 9φ@301}, expect: {at: art4/p5, about: girder, where: {storey: 1}, is: fail}}
  - {name: one layer in a girder, with: {storeys.0.bond_beam.layers: single}, expect: {at: art4/p8, about: girder, where: {storey: 1}, is: fail}}
  - {name: foundation bars too far apart, with: {foundation.horizontal_bar: 9φ@301}, expect: {at: art4/p5, about: foundation, is: fail}}
  - {name: one layer in a foundation, with: {foundation.layers: single}, expect: {at: art4/p8, about: foundation, is: fail}}
  - {name: 'foundation width, at the limit', with: {foundation.width: 18}, expect: {at: art7/p2, is: pass}}
  - {name: 'foundation width, just past it', with: {foundation.width: 17.9}, expect: {at: art7/p2, is: fail}}
  - {name: 'width without a slab, at the limit', with: {storeys.0.slab: flexible, storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.flange_width: 30}, expect: {at: art5/p4, where: {storey: 1}, is: pass}}
  - {name: 'width without a slab, just past it', with: {storeys.0.slab: flexible, storeys.0.cross_wall_spacing: 6, storeys.0.bond_beam.flange_width: 29.9}, expect: {at: art5/p4, where: {storey: 1}, is: fail}}
  - {name: a rigid slab, expect: [{at: art5/p4, where: {storey: 1}, is: not-applicable}, {at: art6, where: {storey: 1}, is: pass}]}
  - {name: a timber floor in three storeys, with: {storeys.0.slab: flexible}, expect: {at: art6, where: {storey: 1}, is: fail}}
  - {name: a timber floor in two, with: {storeys: [{level: 1, floor_area: 100, wall_height: 200, walls: [{direction: x, length: 1200, thickness: 18, opening_height: 0}], slab: flexible}, {level: 2}]}, expect: {at: art6, is: not-applicable}}
  - {name: one bar on the top storey, with: {storeys: [{level: 1, end_bar: 13φ, meets_cross_wall: true, walls: [{direction: x, thickness: 17.9}]}]}, expect: {at: art4/p7, is: pass}}
  - {name: less than one, with: {storeys: [{level: 1, end_bar: 12.9φ, meets_cross_wall: true, walls: [{direction: x, thickness: 17.9}]}]}, expect: {at: art4/p7, is: fail}}
  - {name: no relief at 18 cm, with: {storeys: [{level: 1, end_bar: 13φ, meets_cross_wall: true, walls: [{direction: x, thickness: 18}]}]}, expect: {at: art4/p7, is: not-applicable}}
  # 71.33 / (200 x 142.66) = 0.25% exactly, and 1000 x 20/18 cm of wall earns no reduction.
  - name: exactly the ratio
    with: {storeys.0.walls.0.thickness: 20, storeys.0.walls.0.length: 1000, storeys.0.layers: single, storeys.0.vertical_bar: D10@14.266cm}
    expect: {at: art4/p3, check: shear_steel, about: vertical, where: {storey: 1, direction: x}, is: pass, limit: 0.25}
  - name: a foundation too narrow for one wall, beside a wall of unknown thickness
    with: {storeys.0.walls: [{thickness: 20}, {length: 100}]}
    expect: {at: art7/p2, is: needs-input, missing: [thickness]}
