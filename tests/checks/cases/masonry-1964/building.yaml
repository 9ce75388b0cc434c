works: [masonry-1964]
# Two storeys of brick, at most limits at once. Openings below: (2.5 + 0.5) / (5 + 4) = 1/3.
subject:
  kind: masonry-building
  material: brick
  hollow: false
  unit_strength: 100
  height: 9
  parapet_height: 1.2
  light_roof: false
  frame: none
  foundation_depth: 50
  foundation_doubly_reinforced: true
  mortar_sand: 3
  mortar_lime: 0
  long_term: {compression: 12.5, tension: 1.25, shear: 1.25}
  short_term: {compression: 18.75, tension: 1.875, shear: 1.875}
  storeys:
    - level: 1
      floor_area: 70
      wall_height: 3
      enclosed_area: 60
      slab_above: true
      walls:
        - {role: external, length: 5, thickness: 30, thickness_above: 30, opening_width: 2.5, pier: 60, openings_framed: false, lintel: rc, lintel_bearing: 20,
           chased: true, vertical_chase_length: 2.25, vertical_chase_depth: 10, horizontal_chase_length: 3, horizontal_chase_depth: 10}
        - {role: partition, length: 4, thickness: 21, thickness_above: 0, opening_width: 0.5, widest_opening: 0.5, pier: 100, lintel: arch, chased: false}
    - level: 2
      floor_area: 60
      wall_height: 2.8
      enclosed_area: 40
      slab_above: true
      walls:
        - {role: external, length: 5, thickness: 30, thickness_above: 0, opening_width: 0, chased: false}
cases:
  - {name: at the limits, expect: [{at: art3/p1, is: pass}, {at: art4/p2, is: pass}, {at: art5/p1, is: pass}, {at: art5/p2, is: pass}, {at: art5/p3, is: pass}, {at: art5/p6, is: pass}, {at: art6/p1, is: pass}, {at: art6/p2, is: pass}, {at: art6/p3, is: pass}, {at: art7/p1, is: pass}, {at: art8, is: pass}, {at: art11, is: pass}, {at: art13/p2, is: pass}, {at: art15, is: pass}, {at: art16/p3, is: pass}, {at: art4/p1, is: pass, about: enclosed}, {at: art7/p2, is: pass, about: length}, {at: art5/p4, is: not-applicable}, {at: art9, is: not-applicable}, {at: art12/p1, is: not-applicable}, {is: incomplete}]}
  - {name: all confirmed, with: {attested: {masonry-1964/art4/p1: true, masonry-1964/art6/p4: true, masonry-1964/art7/p2: true, masonry-1964/art10: true, masonry-1964/art12/p2: true, masonry-1964/art12/p3: true, masonry-1964/art13/p1: true, masonry-1964/art16/p1: true, masonry-1964/art16/p2: true, masonry-1964/art16/p4: true}}, expect: {is: pass}}
  - {name: reinforced block, with: {material: reinforced-block}, expect: {is: not-applicable}}
  - {name: proved equivalent, with: {proved_equivalent: true}, expect: {is: not-applicable}}
  - {name: a framed wall must be tied, with: {frame: timber}, expect: {at: art9, is: needs-judgement}}
  - {name: too high, with: {height: 9.01}, expect: {at: art3/p1, is: fail, limit: 9}}
  - {name: trap 5 and a higher parapet counts whole, with: {parapet_height: 1.21}, expect: [{at: art3/p1, is: fail, actual: 10.21}, {at: art13/p2, is: fail, about: depth, limit: 56.72}]}
  - {name: advised height, with: {height: 8}, expect: {at: commentary/art3, is: pass}}
  - {name: above the advised height, with: {height: 8.01}, expect: {at: commentary/art3, is: fail, advisory: true}}
  - {name: more storeys than advised, with: {storeys: [{}, {}, {}]}, expect: {at: commentary/art3, about: storeys, is: fail, limit: 2}}
  - {name: narrow openings need no widest one, with: {storeys.0.walls.1.opening_width: 1, storeys.0.walls.1.widest_opening: null}, expect: {at: art7/p1, is: pass}}
  - {name: one narrow arch among several, with: {storeys.0.walls.1.opening_width: 2, storeys.0.walls.1.widest_opening: 1}, expect: {at: art7/p1, is: pass}}
  - {name: class B, with: {material: block}, expect: {at: art3/p1, is: pass, limit: 9}}
  - {name: just short of class B, with: {material: block, unit_strength: 99.9}, expect: {at: art3/p1, is: fail, limit: 6}}
  - {name: trap 12 and hollow block is class A, with: {material: block, hollow: true, unit_strength: 120}, expect: {at: art3/p1, is: fail, limit: 6}}
  - {name: hollow brick is class A, with: {hollow: true}, expect: {at: art3/p1, is: fail, reading: hollow-brick}}
  - {name: weakest block, with: {material: block, unit_strength: 60}, expect: {at: art2/p2, is: pass}}
  - {name: too weak a block, with: {material: block, unit_strength: 59.9}, expect: {at: art2/p2, is: fail}}
  - {name: low stone, with: {material: stone, height: 6, storeys.0.enclosed_area: 40}, expect: [{at: art3/p1, is: pass}, {at: art4/p1, is: pass, about: enclosed}, {at: art5/p4, is: not-applicable}, {at: art15, is: needs-judgement}]}
  - {name: stone just higher, with: {material: stone, height: 6.01, storeys.0.enclosed_area: 40}, expect: [{at: art3/p1, is: fail}, {at: art5/p4, is: fail}]}
  - {name: stone just roomier, with: {material: stone, height: 6, storeys.0.enclosed_area: 40.1}, expect: [{at: art4/p1, is: fail}, {at: art5/p4, is: fail}]}
  # 1.2 × 30 = 36 cm outside; a partition over 1.2 × 20 = 24 cm.
  - {name: thickened stone, with: {material: stone, storeys.0.walls.0.thickness: 36, storeys.1.walls.0.thickness: 36, storeys.0.walls.1.thickness: 24.1}, expect: [{at: art3/p1, is: pass, limit: 9}, {at: art4/p1, is: pass, about: enclosed}, {at: art5/p4, is: pass}]}
  - {name: thickened stone too high and roomy, with: {material: stone, storeys.0.walls.0.thickness: 36, storeys.1.walls.0.thickness: 36, storeys.0.walls.1.thickness: 24.1, height: 9.01, storeys.0.enclosed_area: 60.1}, expect: [{at: art3/p1, is: fail}, {at: art4/p1, is: fail}]}
  - {name: stone not quite thickened, with: {material: stone, storeys.0.walls.0.thickness: 36, storeys.1.walls.0.thickness: 35.9, storeys.0.walls.1.thickness: 24.1}, expect: [{at: art3/p1, is: fail}, {at: art4/p1, is: fail}, {at: art5/p4, is: fail}]}
  - {name: trap 11 and a partition of 24 cm in stone, with: {material: stone, storeys.0.walls.0.thickness: 36, storeys.1.walls.0.thickness: 36, storeys.0.walls.1.thickness: 24}, expect: {at: art5/p4, is: fail}}
  - {name: a long partition in stone, with: {material: stone, storeys.0.walls.0.thickness: 36, storeys.1.walls.0.thickness: 36, storeys.0.walls.1.thickness: 36, storeys.0.walls.1.length: 6}, expect: {at: art5/p4, is: pass}}
  - {name: a long partition too thin in stone, with: {material: stone, storeys.0.walls.0.thickness: 36, storeys.1.walls.0.thickness: 36, storeys.0.walls.1.thickness: 35.9, storeys.0.walls.1.length: 6}, expect: {at: art5/p4, is: fail}}
  - {name: steel-framed stone, with: {material: stone, frame: steel}, expect: {at: art5/p4, is: not-applicable}}
  - {name: stone under a light roof, with: {light_roof: true, material: stone, eaves_height: 6, storeys.0.enclosed_area: 40}, expect: [{at: art3/p1, is: not-applicable}, {at: art3/p2, is: pass}, {at: art5/p4, is: needs-judgement, reading: doubtful}]}
  - {name: its eaves too high, with: {light_roof: true, material: stone, eaves_height: 6.01}, expect: [{at: art3/p1, is: fail}, {at: art3/p2, is: fail}]}
  - {name: its ridge too high, with: {light_roof: true, material: stone, eaves_height: 6, height: 9.01}, expect: {at: art3/p2, is: fail}}
  - {name: brick under a light roof, with: {light_roof: true, roof_on_slab: true, height: 13, eaves_height: 9}, expect: [{at: art3/p1, is: not-applicable}, {at: art3/p2, is: pass}]}
  - {name: brick ridge too high, with: {light_roof: true, roof_on_slab: true, height: 13.01, eaves_height: 9}, expect: {at: art3/p2, is: fail}}
  - {name: brick eaves too high, with: {light_roof: true, roof_on_slab: true, height: 13, eaves_height: 9.01}, expect: {at: art3/p2, is: fail}}
  - {name: brick with no slab under the roof, with: {light_roof: true, roof_on_slab: false, height: 13, eaves_height: 9}, expect: {at: art3/p1, is: fail}}
  - {name: too large an area, with: {storeys.0.enclosed_area: 60.1}, expect: {at: art4/p1, is: fail}}
  - {name: longest wall, with: {storeys.1.walls.0.length: 10, storeys.1.walls.0.thickness: 40}, expect: [{at: art4/p2, is: pass}, {at: art5/p1, is: pass}]}
  - {name: too long and thin, with: {storeys.1.walls.0.length: 10.01, storeys.1.walls.0.thickness: 39.9}, expect: [{at: art4/p2, is: fail}, {at: art5/p1, is: fail}]}
  - {name: too thin, with: {storeys.1.walls.0.thickness: 29.9}, expect: {at: art5/p1, is: fail}}
  - {name: trap 12 and the upper wall at 5.1 m, with: {storeys.1.walls.0.length: 5.1}, expect: {at: art5/p1, is: fail, where: {storey: 2}, limit: 40}}
  - {name: just over 5 m, with: {storeys.1.walls.0.length: 5.01}, expect: {at: art5/p1, is: fail}}
  - {name: most slender, with: {storeys.0.wall_height: 4.5}, expect: {at: art5/p2, is: pass}}
  - {name: too slender, with: {storeys.0.wall_height: 4.51}, expect: {at: art5/p2, is: fail}}
  - {name: trap 11 and a partition of 20 cm, with: {storeys.0.walls.1.thickness: 20}, expect: {at: art5/p3, is: fail}}
  - {name: a curtain wall is a partition, with: {storeys.0.walls.1.role: curtain, storeys.0.walls.1.thickness: 20}, expect: {at: art5/p3, is: fail}}
  - {name: long partition, with: {storeys.0.walls.1.length: 6, storeys.0.walls.1.thickness: 30}, expect: {at: art5/p3, is: pass}}
  - {name: long partition too thin, with: {storeys.0.walls.1.length: 6, storeys.0.walls.1.thickness: 29.9}, expect: {at: art5/p3, is: fail}}
  - {name: low non-structural partition, with: {storeys.0.walls.1.role: non-structural, storeys.0.walls.1.height: 2, storeys.0.walls.1.thickness: 10}, expect: [{at: art5/p3, is: not-applicable}, {at: art6/p2, is: fail, where: {storey: 1}, actual: 2.5}]}
  - {name: higher non-structural partition, with: {storeys.0.walls.1.role: non-structural, storeys.0.walls.1.height: 2.01, storeys.0.walls.1.thickness: 10}, expect: {at: art5/p3, is: fail}}
  - {name: thinner than above, with: {storeys.0.walls.0.thickness_above: 30.1}, expect: {at: art5/p6, is: fail}}
  - {name: parted from the wall above, with: {storeys.0.walls.0.thickness_above: 40, storeys.0.walls.0.separated: true}, expect: {at: art5/p6, is: not-applicable, where: {storey: 1, wall: 1}}}
  - {name: wide openings, with: {storeys.0.walls.0.opening_width: 2.51}, expect: {at: art6/p1, is: fail}}
  - {name: too open a storey, with: {storeys.0.walls.1.opening_width: 0.51}, expect: {at: art6/p2, is: fail}}
  - {name: walls are counted, with: {storeys.0.walls.1.count: 2}, expect: {at: art6/p2, is: pass, where: {storey: 1}, actual: 3.5, limit: 4.333}}
  - {name: narrow pier, with: {storeys.0.walls.0.pier: 59.9}, expect: {at: art6/p3, is: fail}}
  - {name: framed opening, with: {storeys.0.walls.0.pier: 30, storeys.0.walls.0.openings_framed: true}, expect: {at: art6/p3, is: pass}}
  - {name: widest arch, with: {storeys.0.walls.1.opening_width: 1, storeys.0.walls.1.widest_opening: 1}, expect: {at: art7/p1, where: {storey: 1, wall: 2}, is: pass, reading: one-metre}}
  - {name: too wide an arch, with: {storeys.0.walls.1.opening_width: 1.01, storeys.0.walls.1.widest_opening: 1.01}, expect: {at: art7/p1, is: fail}}
  - {name: no lintel, with: {storeys.0.walls.1.lintel: other}, expect: {at: art7/p1, is: fail}}
  - {name: short bearing, with: {storeys.0.walls.0.lintel_bearing: 19.9}, expect: {at: art7/p2, is: fail}}
  - {name: empty cells under a lintel, with: {material: block, hollow: true, storeys.0.walls.0.bearing_filled: false}, expect: {at: art7/p2, is: fail}}
  - {name: deep vertical chase, with: {storeys.0.walls.0.vertical_chase_depth: 10.1}, expect: {at: art8, is: fail}}
  - {name: deep but short vertical chase, with: {storeys.0.walls.0.vertical_chase_depth: 15, storeys.0.walls.0.vertical_chase_length: 2.24}, expect: {at: art8, is: pass}}
  - {name: deep horizontal chase, with: {storeys.0.walls.0.horizontal_chase_depth: 10.1}, expect: {at: art8, is: fail}}
  - {name: long horizontal chase, with: {storeys.0.walls.0.horizontal_chase_length: 3.01}, expect: {at: art8, is: fail}}
  - {name: timber floor, with: {storeys.0.slab_above: false, storeys.0.bond_beam: true}, expect: [{at: art11, is: fail}, {at: art12/p1, is: pass}]}
  - {name: trap 12 and short walls upstairs need a bond beam, with: {storeys.1.slab_above: false, storeys.1.bond_beam: false}, expect: {at: art12/p1, is: fail}}
  - {name: shallow foundation, with: {foundation_depth: 49.9}, expect: {at: art13/p2, is: fail}}
  - {name: least foundation, with: {height: 6, foundation_depth: 40}, expect: {at: art13/p2, is: pass}}
  - {name: below the least foundation, with: {height: 6, foundation_depth: 39.9}, expect: {at: art13/p2, is: fail}}
  - {name: singly reinforced, with: {foundation_doubly_reinforced: false}, expect: {at: art13/p2, is: fail}}
  # Solid: F/8 up to 15, F/80 up to 1.5. Hollow: F/12 up to 10, F/80 up to 1.5. Short-term: 1.5 times.
  - {name: solid units overstressed, with: {long_term: {compression: 12.501, tension: 1.251, shear: 1.251}, short_term: {compression: 18.751, tension: 1.876, shear: 1.876}}, expect: [{at: art15, is: fail, about: compression, where: {term: long}}, {at: art15, is: fail, about: tension, where: {term: long}}, {at: art15, is: fail, about: shear, where: {term: short}}]}
  - {name: strong solid units at their stresses, with: {unit_strength: 200, long_term: {compression: 15, tension: 1.5, shear: 1.5}, short_term: {compression: 22.5, tension: 2.25, shear: 2.25}}, expect: {at: art15, is: pass}}
  - {name: strong solid units overstressed, with: {unit_strength: 200, long_term: {compression: 15.001, tension: 1.501, shear: 1.501}, short_term: {compression: 22.501, tension: 2.251, shear: 2.251}}, expect: [{at: art15, is: fail, about: compression, where: {term: long}}, {at: art15, is: fail, about: tension, where: {term: long}}, {at: art15, is: fail, about: shear, where: {term: short}}]}
  - {name: hollow units at their stresses, with: {hollow: true, unit_strength: 96, long_term: {compression: 8, tension: 1.2, shear: 1.2}, short_term: {compression: 12, tension: 1.8, shear: 1.8}}, expect: {at: art15, is: pass}}
  - {name: hollow units overstressed, with: {hollow: true, unit_strength: 96, long_term: {compression: 8.001, tension: 1.201, shear: 1.201}, short_term: {compression: 12.001, tension: 1.801, shear: 1.801}}, expect: [{at: art15, is: fail, about: compression, where: {term: long}}, {at: art15, is: fail, about: tension, where: {term: long}}, {at: art15, is: fail, about: shear, where: {term: short}}]}
  - {name: strong hollow units at their stresses, with: {hollow: true, unit_strength: 200, long_term: {compression: 10, tension: 1.5, shear: 1.5}, short_term: {compression: 15, tension: 2.25, shear: 2.25}}, expect: {at: art15, is: pass}}
  - {name: strong hollow units overstressed, with: {hollow: true, unit_strength: 200, long_term: {compression: 10.001, tension: 1.501, shear: 1.501}, short_term: {compression: 15.001, tension: 2.251, shear: 2.251}}, expect: [{at: art15, is: fail, about: compression, where: {term: long}}, {at: art15, is: fail, about: tension, where: {term: long}}, {at: art15, is: fail, about: shear, where: {term: short}}]}
  - {name: lean mortar, with: {mortar_equivalent: false, mortar_sand: 3.01}, expect: {at: art16/p3, is: fail}}
  - {name: lean mortar of unknown strength, with: {mortar_sand: 4}, expect: {at: art16/p3, is: needs-input, missing: [mortar_equivalent]}}
  - {name: lime mortar, with: {mortar_equivalent: false, mortar_sand: 5, mortar_lime: 2}, expect: {at: art16/p3, is: pass}}
  - {name: lean lime mortar, with: {mortar_equivalent: false, mortar_sand: 5.01, mortar_lime: 2}, expect: {at: art16/p3, is: fail}}
  - {name: too much lime, with: {mortar_equivalent: false, mortar_lime: 2.01}, expect: {at: art16/p3, is: fail}}
  - {name: another mix as strong, with: {mortar_equivalent: true, mortar_sand: 4}, expect: {at: art16/p3, is: pass}}
---
works: [masonry-1964]
# One storey, with no bond beam.
subject:
  kind: masonry-building
  material: brick
  hollow: false
  height: 4
  parapet_height: 0
  frame: none
  foundation_depth: 30
  storeys:
    - floor_area: 80
      wall_height: 3
      enclosed_area: 80
      slab_above: false
      bond_beam: false
      walls: [{role: external, length: 5, thickness: 20}]
cases:
  - {name: trap 11 and an external wall of 20 cm, expect: [{at: art5/p1, is: pass, limit: 20}, {at: art5/p2, is: pass}, {at: art4/p1, is: not-applicable}, {at: art11, is: not-applicable}, {at: art12/p1, is: not-applicable}, {at: art13/p2, is: pass, about: depth}]}
  - {name: thin and shallow, with: {storeys.0.walls.0.thickness: 19.9, foundation_depth: 29.9}, expect: [{at: art5/p1, is: fail}, {at: art13/p2, is: fail}]}
  - {name: a long wall of a tenth of its height, with: {storeys.0.walls.0.length: 5.01, storeys.0.walls.0.thickness: 30}, expect: [{at: art5/p1, is: pass}, {at: art12/p1, is: not-applicable}]}
  - {name: a long wall just thinner, with: {storeys.0.walls.0.length: 5.01, storeys.0.walls.0.thickness: 29.9}, expect: [{at: art5/p1, is: fail}, {at: art12/p1, is: fail}]}
  - {name: trap 6 and a small building keeps table 4, with: {storeys.0.walls.0.length: 6, storeys.0.wall_height: 3.5, storeys.0.enclosed_area: 20, storeys.0.floor_area: 20}, expect: [{at: art5/p1, is: fail}, {at: art5/p2, is: not-applicable}, {at: art12/p1, is: not-applicable}, {at: art12/p2, is: not-applicable}]}
  - {name: just too large to be small, with: {storeys.0.walls.0.length: 6, storeys.0.wall_height: 3.5, storeys.0.enclosed_area: 20, storeys.0.floor_area: 20.1}, expect: [{at: art5/p2, is: fail}, {at: art12/p1, is: fail}]}
  - {name: just too high to be small, with: {storeys.0.walls.0.length: 6, storeys.0.wall_height: 3.5, storeys.0.enclosed_area: 20, storeys.0.floor_area: 20, height: 4.01}, expect: [{at: art5/p2, is: fail}, {at: art12/p1, is: fail}]}
  - {name: a roomy single storey of stone, with: {material: stone}, expect: {at: art5/p4, is: needs-judgement}}
  - {name: a low parapet counts against a small building, with: {storeys.0.walls.0.length: 6, storeys.0.wall_height: 3.5, storeys.0.enclosed_area: 20, storeys.0.floor_area: 20, parapet_height: 0.5}, expect: [{at: art5/p2, is: fail}, {at: art12/p1, is: fail}]}
