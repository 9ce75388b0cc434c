works: [precast-1964]
# Each floor is 50 m2, so 900 cm of wall is 18 cm/m2.
subject:
  kind: precast-frame
  storey_count: 3
  eaves_height: 9 m
  parapet_height: 0 m
  product_class: 2
  strength: 300
  storeys:
    - level: 1
      floor_area: 50
      enclosed_area: 50
      walls:
        - {direction: x, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
        - {direction: y, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
      columns: [{size: 18, height: 300, main_bars: 4-13φ, doubly_reinforced: true, room_faces: 2, protection: 4}]
    - level: 2
      floor_area: 50
      enclosed_area: 50
      walls:
        - {direction: x, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
        - {direction: y, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
      columns: [{size: 18, height: 300, main_bars: 4-13φ, doubly_reinforced: true, room_faces: 2, protection: 4}]
    - level: 3
      floor_area: 50
      enclosed_area: 50
      walls:
        - {direction: x, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
        - {direction: y, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
      columns: [{size: 18, height: 300, main_bars: 4-13φ, doubly_reinforced: true, room_faces: 2, protection: 4}]
  beams: [{width: 12, protection: 4}]
  bolted_joints: [{bolts: 1, diameter: 16}]
  assembled_floor: true
  floor: {product_class: 2, strength: 300, shell_thickness: 3, cover: 2, bearing: 4, merely_seated: true, restrained: true, carries_lateral_force: true}
  footing_width: 18
  footing_depth: 75
  footing_top_bars: 4-16φ
  footing_bottom_bars: 4-16φ
  frame_cover: 2
  buried_cover: 3
  footing_cover: 6
  factory_controlled: true
  long_term: {concrete_compression: 100, concrete_shear: 10, mortar_compression: 40, mortar_shear: 4}
  short_term: {concrete_compression: 200, concrete_shear: 20, mortar_compression: 80, mortar_shear: 8}
cases:
  - name: wall quantity on storey 3, at the limit
    with: {storeys.2.walls.0.length: 600 cm}
    expect: [{at: art5/p2, where: {storey: 3, direction: x}, is: pass, limit: 12}]
  - name: wall quantity on storey 3, just past it
    with: {storeys.2.walls.0.length: 599}
    expect: [{at: art5/p2, where: {storey: 3, direction: x}, is: fail}]
  - name: wall quantity on storey 2, at the limit
    with: {storeys.1.walls.0.length: 600 cm}
    expect: [{at: art5/p2, where: {storey: 2, direction: x}, is: pass, limit: 12}]
  - name: wall quantity on storey 2, just past it
    with: {storeys.1.walls.0.length: 599}
    expect: [{at: art5/p2, where: {storey: 2, direction: x}, is: fail}]
  - name: wall quantity on storey 1, at the limit
    with: {storeys.0.walls.0.length: 900 cm}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: pass, limit: 18}]
  - name: wall quantity on storey 1, just past it
    with: {storeys.0.walls.0.length: 899 cm}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: fail}]
  - name: stiff joints, at the limit
    with: {stiff_joints: true, storeys.0.walls.0.length: 800 cm}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: pass, limit: 16}]
  - name: stiff joints, just past it
    with: {stiff_joints: true, storeys.0.walls.0.length: 799 cm}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: fail}]
  - name: 17 fails until the joints are shown stiff
    with: {storeys.0.walls.0.length: 850 cm}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: fail, actual: 17}]
  - name: stiff joints do not raise the upper storeys
    with: {stiff_joints: true}
    expect: [{at: art5/p2, where: {storey: 2, direction: x}, limit: 12}]
  - name: length that counts, crossed, one way
    with: {storeys.0.walls.0: {direction: x, length: 200, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 4}]
  - name: length that counts, crossed, both ways
    with: {storeys.0.walls.0: {direction: x, length: 200, bracing: crossed, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 6}]
  - name: length that counts, single, both ways
    with: {storeys.0.walls.0: {direction: x, length: 200, bracing: single, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 4}]
  - name: length that counts, panel
    with: {storeys.0.walls.0: {direction: x, length: 200, bracing: panel, acts_both_ways: true, brace_bar: 16φ}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 8}]
  - name: length that counts, opposed pair
    with: {storeys.0.walls.0: {direction: x, length: 270, bracing: opposed-pair, acts_both_ways: false, opposed_length: 180}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 3.6}]
  - name: length that counts, opposed pair, the other way round
    with: {storeys.0.walls.0: {direction: x, length: 180, bracing: opposed-pair, acts_both_ways: false, opposed_length: 270}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 3.6}]
  - name: length that counts, unpaired single
    with: {storeys.0.walls.0: {direction: x, length: 200, bracing: single, acts_both_ways: false, brace_bar: 16φ}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 0}]
  - name: length that counts, three alike
    with: {storeys.0.walls.0: {direction: x, length: 200, bracing: crossed, acts_both_ways: false, count: 3}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 12}]
  - name: 90 cm counts, crossed, one way
    with: {storeys.0.walls.0: {direction: x, length: 90, bracing: crossed, acts_both_ways: false}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 1.8}, {at: art6/p1, where: {storey: 1, wall: 1}, is: pass, limit: 90}]
  - name: under 90 cm does not, crossed, one way
    with: {storeys.0.walls.0: {direction: x, length: 89.9, bracing: crossed, acts_both_ways: false}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 0}, {at: art6/p1, is: fail}]
  - name: 90 cm counts, crossed, both ways
    with: {storeys.0.walls.0: {direction: x, length: 90, bracing: crossed, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 2.7}, {at: art6/p1, where: {storey: 1, wall: 1}, is: pass, limit: 90}]
  - name: under 90 cm does not, crossed, both ways
    with: {storeys.0.walls.0: {direction: x, length: 89.9, bracing: crossed, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 0}, {at: art6/p1, is: fail}]
  - name: 90 cm counts, single, both ways
    with: {storeys.0.walls.0: {direction: x, length: 90, bracing: single, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 1.8}, {at: art6/p1, where: {storey: 1, wall: 1}, is: pass, limit: 90}]
  - name: under 90 cm does not, single, both ways
    with: {storeys.0.walls.0: {direction: x, length: 89.9, bracing: single, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 0}, {at: art6/p1, is: fail}]
  - name: 90 cm counts, panel
    with: {storeys.0.walls.0: {direction: x, length: 90, bracing: panel, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 3.6}, {at: art6/p1, where: {storey: 1, wall: 1}, is: pass, limit: 90}]
  - name: under 90 cm does not, panel
    with: {storeys.0.walls.0: {direction: x, length: 89.9, bracing: panel, acts_both_ways: true}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 0}, {at: art6/p1, is: fail}]
  - name: 90 cm counts, opposed pair
    with: {storeys.0.walls.0: {direction: x, length: 90, bracing: opposed-pair, acts_both_ways: false, opposed_length: 200}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 1.8}, {at: art6/p1, where: {storey: 1, wall: 1}, is: pass, limit: 90}]
  - name: under 90 cm does not, opposed pair
    with: {storeys.0.walls.0: {direction: x, length: 89.9, bracing: opposed-pair, acts_both_ways: false, opposed_length: 200}}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, actual: 0}, {at: art6/p1, is: fail}]
  - name: the pair's other bay is short
    with: {storeys.0.walls.0: {direction: x, length: 200, bracing: opposed-pair, acts_both_ways: false, opposed_length: 80}}
    expect: [{at: art6/p1, is: fail}]
  - name: a wall of unknown direction
    with: {storeys.0.walls.0.direction: null}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: needs-input, missing: [direction]}]
  - name: no walls
    with: {storeys.0.walls: []}
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: fail}]
  - name: one storey's unknown walls hide no other's failure
    with: {storeys.0.walls: null, storeys.2.walls.0.length: 80}
    expect: [{at: art6/p1, is: fail}]
  - name: a storey is not listed
    with: {storeys: [{level: 3, floor_area: 10, enclosed_area: 10}]}
    expect: [{at: art5/p4, is: needs-input, missing: [storeys]}]
  - name: a fourth storey from the top is beyond the tables
    with: {storey_count: 4}
    expect: [{at: art5/p2, where: {storey: 1}, is: needs-judgement}, {at: art2, is: fail}]
  - name: enclosed area, at the limit
    with: {storeys.0.enclosed_area: 60}
    expect: [{at: art5/p4, where: {storey: 1}, is: pass, limit: 60}]
  - name: enclosed area, just past it
    with: {storeys.0.enclosed_area: 60.1}
    expect: [{at: art5/p4, where: {storey: 1}, is: fail}]
  # 12 and 16 mm bars are 1.131 and 2.011 cm2. The angles are 77 x 3 = 231 and 94 x 6 = 564 mm2.
  - name: bar brace on storey 3, at the limit
    with: {storeys.2.walls.0.brace_bar: 12φ}
    expect: [{at: art6/p2, where: {storey: 3, wall: 1}, is: pass, limit: 1.131}]
  - name: bar brace on storey 3, just past it
    with: {storeys.2.walls.0.brace_bar: 11.9φ}
    expect: [{at: art6/p2, where: {storey: 3, wall: 1}, is: fail}]
  - name: angle brace on storey 3, at the limit
    with: {storeys.2.walls.0.brace_bar: null, storeys.2.walls.0.brace_angle: 40x40x3}
    expect: [{at: art6/p2, where: {storey: 3, wall: 1}, is: pass, limit: 2.31}]
  - name: angle brace on storey 3, just past it
    with: {storeys.2.walls.0.brace_bar: null, storeys.2.walls.0.brace_angle: 40x39.9x3}
    expect: [{at: art6/p2, where: {storey: 3, wall: 1}, is: fail}]
  - name: an angle 1 mm thick  # (40 + 40 - 1) × 1 mm2
    with: {storeys.2.walls.0.brace_bar: null, storeys.2.walls.0.brace_angle: 40x40x1}
    expect: [{at: art6/p2, where: {storey: 3, wall: 1}, is: fail, actual: 0.79}]
  - name: bar brace on storey 2, at the limit
    with: {storeys.1.walls.0.brace_bar: 16φ}
    expect: [{at: art6/p2, where: {storey: 2, wall: 1}, is: pass, limit: 2.011}]
  - name: bar brace on storey 2, just past it
    with: {storeys.1.walls.0.brace_bar: 15.9φ}
    expect: [{at: art6/p2, where: {storey: 2, wall: 1}, is: fail}]
  - name: angle brace on storey 2, at the limit
    with: {storeys.1.walls.0.brace_bar: null, storeys.1.walls.0.brace_angle: L-50x50x6}
    expect: [{at: art6/p2, where: {storey: 2, wall: 1}, is: pass, limit: 5.64}]
  - name: angle brace on storey 2, just past it
    with: {storeys.1.walls.0.brace_bar: null, storeys.1.walls.0.brace_angle: 50x49.9x6}
    expect: [{at: art6/p2, where: {storey: 2, wall: 1}, is: fail}]
  - name: bar brace on storey 1, at the limit
    with: {storeys.0.walls.0.brace_bar: 16φ}
    expect: [{at: art6/p2, where: {storey: 1, wall: 1}, is: pass, limit: 2.011}]
  - name: bar brace on storey 1, just past it
    with: {storeys.0.walls.0.brace_bar: 15.9φ}
    expect: [{at: art6/p2, where: {storey: 1, wall: 1}, is: fail}]
  - name: angle brace on storey 1, at the limit
    with: {storeys.0.walls.0.brace_bar: null, storeys.0.walls.0.brace_angle: 50×50×6}
    expect: [{at: art6/p2, where: {storey: 1, wall: 1}, is: pass, limit: 5.64}]
  - name: angle brace on storey 1, just past it
    with: {storeys.0.walls.0.brace_bar: null, storeys.0.walls.0.brace_angle: 50x49.9x6}
    expect: [{at: art6/p2, where: {storey: 1, wall: 1}, is: fail}]
  - name: another section, at the limit
    with: {storeys.0.walls.0.brace_bar: null, storeys.0.walls.0.brace_area: 5.64}
    expect: [{at: art6/p2, where: {storey: 1, wall: 1}, is: pass, limit: 5.64}]
  - name: another section, just past it
    with: {storeys.0.walls.0.brace_bar: null, storeys.0.walls.0.brace_area: 5.63}
    expect: [{at: art6/p2, where: {storey: 1, wall: 1}, is: fail}]
---
works: [precast-1964]
# The design example's house. Its bay lengths are inferred as the clear width and 15 cm.
subject:
  kind: precast-frame
  storey_count: 2
  product_class: 2
  storeys:
    - level: 1
      floor_area: 42.5
      enclosed_area: 42.5
      walls:
        - {direction: x, length: 250, bracing: crossed, acts_both_ways: false, count: 2, brace_bar: 22φ, shear: 4650, brace_run: 235, brace_rise: 270}
        - {direction: y, length: 500, bracing: crossed, acts_both_ways: false, count: 1, brace_bar: 19φ, shear: 4650, brace_run: 485, brace_rise: 270}
        - {direction: y, length: 200, bracing: crossed, acts_both_ways: false, count: 2, brace_bar: 13φ, shear: 1860, brace_run: 185, brace_rise: 270}
        - {direction: y, length: 100, bracing: crossed, acts_both_ways: false, count: 1, brace_bar: 16φ, shear: 930, brace_run: 85, brace_rise: 270}
      columns: [{size: 15, height: 350, main_bars: 4-13φ, doubly_reinforced: true}]
    - level: 2
      floor_area: 42.5
      walls:
        - {direction: x, length: 250, bracing: crossed, acts_both_ways: false, count: 2, brace_bar: 13φ, shear: 1760, brace_run: 235, brace_rise: 230}
  eaves_height: 7.2
  parapet_height: 0
  footing_width: 15
  footing_depth: 60
  footing_top_bars: 2-9φ
  footing_bottom_bars: 2-9φ
cases:
  # 500 / 42.5 and 1000 / 42.5
  - name: the example rounds 5.1 m of wall down to 5
    expect: [{at: art5/p2, where: {storey: 1, direction: x}, is: fail, actual: 11.76}, {at: art5/p2, where: {storey: 1, direction: y}, is: pass, actual: 23.53}]
  # F = H x diagonal / run, and the area is F / 2400.
  - name: the example's braces
    expect:
      - {at: example, where: {storey: 2, wall: 1}, steps: {F: 2463}, limit: 1.026, is: pass, advisory: true}
      - {at: example, where: {storey: 1, wall: 1}, steps: {F: 7083}, limit: 2.951, is: pass, advisory: true}
      - {at: example, where: {storey: 1, wall: 2}, steps: {F: 5322}, limit: 2.217, is: pass, advisory: true}
      - {at: example, where: {storey: 1, wall: 3}, steps: {F: 3291}, limit: 1.371, is: fail, advisory: true}
      - {at: example, where: {storey: 1, wall: 4}, steps: {F: 3097}, limit: 1.290, is: pass, advisory: true}
      - {at: art6/p2, where: {storey: 1, wall: 3}, is: fail}
      - {at: art6/p2, where: {storey: 2}, is: pass}
  - name: the example's column and tie beam
    expect:
      - {at: art7/p1, where: {storey: 1}, is: pass, limit: 15}
      - {at: art7/p2, where: {storey: 1}, is: pass}
      - {at: art11/p2, where: {storey: 1}, is: pass}
      - {at: art11/p3, is: pass}
  # The buckling sums take the storey as 350 cm, the buckling length as 380, and the notched section as 14 cm.
  - name: the buckling length is not the h of Table 3, and would fail as one
    with: {storeys.0.columns.0.height: 380}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail, limit: 15.83}]
  - name: the notched section is not the column's size, and would fail as one
    with: {storeys.0.columns.0.size: 14}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail, limit: 15}]
  # The shear key is 3000 / (10 x 8) long and 3000 / (10 x 80) deep; the shell takes 20, and the column 100.
  - name: the stresses in the example's shear key, shell and column are all at the caps
    with: {factory_controlled: true, long_term.concrete_compression: 100, short_term: {concrete_shear: 20, mortar_compression: 80, mortar_shear: 8}}
    expect:
      - {at: art13, about: mortar in shear, where: {term: short}, is: pass, ratio: 1}
      - {at: art13, about: mortar in compression, where: {term: short}, is: pass, ratio: 1}
      - {at: art13, about: concrete in shear, where: {term: short}, is: pass, ratio: 1}
      - {at: art13, about: concrete in compression, where: {term: long}, is: pass, ratio: 1}
  - name: the example's bolts pass by size, and their stresses are left to a person
    with: {bolted_joints: [{name: beam end, bolts: 1, diameter: 16}, {name: brace, bolts: 1, diameter: 22}]}
    expect:
      - {at: art9/p3, where: {joint: beam end}, is: pass, ratio: 1}
      - {at: art9/p3, where: {joint: brace}, is: pass, limit: 16}
      - {at: art9/p1, is: needs-judgement}
      - {at: art4, is: needs-judgement}
  # 4800 x 500 / 400 / 2400
  - name: a brace with just the area that its force needs
    with: {storeys.1.walls.0: {shear: 4800, brace_run: 400, brace_rise: 300, brace_area: 2.5}}
    expect: [{at: example, where: {storey: 2}, is: pass, limit: 2.5}]
