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
  - name: a single storey of class A needs 15
    with: {block_class: A, storeys.0.walls.0.length: 750}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 15, limit: 15}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 12}
  - name: "a single storey of class A, just short"
    with: {block_class: A, storeys.0.walls.0.length: 749}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: a single storey of class B needs 15
    with: {block_class: B, storeys.0.walls.0.length: 750}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 15, limit: 15}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 12}
  - name: "a single storey of class B, just short"
    with: {block_class: B, storeys.0.walls.0.length: 749}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: a single storey of class C needs 15
    with: {block_class: C, storeys.0.walls.0.length: 750}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 15, limit: 15}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 12}
  - name: "a single storey of class C, just short"
    with: {block_class: C, storeys.0.walls.0.length: 749}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: the top storey needs no class
    with: {block_class: null}
    expect: {at: art5/p5, where: {direction: x}, is: pass}
  - name: no wall in a direction
    expect:
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: fail, actual: 0}
      - {at: commentary/art5/p5, where: {storey: 1, direction: y}, about: shear, is: fail}
  # 595 × 19 / 15 / 50 = 15.073; 595 / 50 = 11.9
  - name: the bonus is not enough without the actual length
    with: {storeys.0.wall_height: 280, storeys.0.walls.0.thickness: 19, storeys.0.walls.0.length: 595}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 15.073}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: fail, actual: 11.9}
  - name: the actual length at its limit
    with: {storeys.0.wall_height: 280, storeys.0.walls.0.thickness: 19, storeys.0.walls.0.length: 600}
    expect: {at: art5/p5, where: {direction: x}, is: pass}
  - name: a wall of unknown direction may count either way
    with: {storeys.0.walls.0.direction: null}
    expect: {at: art5/p5, is: needs-input, missing: [direction]}
  - name: a wall beside openings of unknown height may not count
    with: {storeys.0.walls.0.opening_height: null}
    expect: {at: art5/p5, where: {direction: x}, is: needs-input, missing: [opening_height]}
  - name: too little even if it counts
    with: {storeys.0.walls.0.opening_height: null, storeys.0.walls.0.length: 700}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: "least length, at the limit"
    with: {storeys.0.walls.0.length: 55}
    expect: {at: art6/p1, where: {storey: 1, direction: x}, is: pass, limit: 55}
  - name: "least length, just past it"
    with: {storeys.0.walls.0.length: 54.9}
    expect: {at: art6/p1, where: {storey: 1, direction: x}, is: fail}
  - name: 60 cm beside openings of 200 cm counts
    with: {storeys.0.walls.0.length: 60, storeys.0.walls.0.opening_height: 200}
    expect:
      - {at: art6/p1, where: {direction: x}, is: pass, limit: 60}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, actual: 1.2}
  - name: a shorter one fails and is left out
    with: {storeys.0.walls.0.length: 59.9, storeys.0.walls.0.opening_height: 200}
    expect:
      - {at: art6/p1, where: {direction: x}, is: fail}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail, actual: 0}
  - name: a weak spandrel of 80 cm raises the least length
    with: {storeys.0.walls.0.length: 80, storeys.0.walls.0.opening_height: 280}
    expect: {at: art6/p1, where: {direction: x}, is: fail, limit: 84}
  - name: "single storey: thickness, at the limit"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 15}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: pass, limit: 15}
  - name: "single storey: thickness, just past it"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 14.9}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: fail}
  # 340 / 20 = 17
  - name: "single storey: thickness by height, at the limit"
    with: {storeys.0.wall_height: 340, storeys.0.walls.0.thickness: 17}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: pass, limit: 17}
  - name: "single storey: thickness by height, just past it"
    with: {storeys.0.wall_height: 340, storeys.0.walls.0.thickness: 16.9}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: fail}
  - name: a wall too thin for its height is left out
    with: {storeys.0.wall_height: 340}
    expect:
      - {at: art6/p2, where: {direction: x}, is: fail, limit: 17}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail, actual: 0}
  # The commentary also takes 7.7 × 7.8 = 60.06 m2 for 60.
  - name: "enclosed area, 6 × 10 m, at the limit"
    with: {storeys.0.enclosed_area: 60}
    expect: {at: art5/p3, is: pass, limit: 60}
  - name: "enclosed area, 6 × 10 m, just past it"
    with: {storeys.0.enclosed_area: 60.06}
    expect: {at: art5/p3, is: fail}
  - name: "cross walls, at the limit"
    with: {storeys.0.cross_wall_spacing: 7.5}
    expect: {at: art5/p4, where: {storey: 1, direction: x}, is: pass, limit: 7.5}
  - name: "cross walls, just past it"
    with: {storeys.0.cross_wall_spacing: 7.51}
    expect: {at: art5/p4, where: {storey: 1, direction: x}, is: fail}
  - name: a spacing given on the wall
    with: {storeys.0.walls.0.cross_wall_spacing: 8}
    expect: {at: art5/p4, where: {direction: x}, is: fail, actual: 8}
  - name: one storey has none to stand on
    expect: {at: art5/p2, is: not-applicable}
  - name: "single storey: 9φ at 80 and 9φ at 80"
    with:
      storeys.0.vertical_bar: 9φ
      storeys.0.vertical_spacing: 80
      storeys.0.horizontal_bar: 9φ
      storeys.0.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: pass, limit: 80}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, limit: 80}
  - name: "single storey: just wider than 80 and 80"
    with:
      storeys.0.vertical_bar: 9φ
      storeys.0.vertical_spacing: 80.1
      storeys.0.horizontal_bar: 9φ
      storeys.0.horizontal_spacing: 80.1
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: fail}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail}
  - name: "single storey: just thinner than 9φ"
    with:
      storeys.0.vertical_bar: 8.9φ
      storeys.0.vertical_spacing: 80
      storeys.0.horizontal_bar: 8.9φ
      storeys.0.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: fail}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: fail}
  - name: "single storey: three quarters of 100 cm, at the limit"
    with: {storeys.0.walls.0.length: 100, storeys.0.horizontal_bar: 9φ, storeys.0.horizontal_spacing: 75}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, limit: 75}
  - name: "single storey: three quarters of 100 cm, just past it"
    with: {storeys.0.walls.0.length: 100, storeys.0.horizontal_bar: 9φ, storeys.0.horizontal_spacing: 75.1}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail}
  - name: "a short wall needs no closer than 60 cm, at the limit"
    with: {storeys.0.walls.0.length: 60, storeys.0.horizontal_spacing: 60}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, limit: 60}
  - name: "a short wall needs no closer than 60 cm, just past it"
    with: {storeys.0.walls.0.length: 60, storeys.0.horizontal_spacing: 60.1}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail}
  - name: no vertical bars
    with: {storeys.0.vertical_bar: none}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: fail}
  - name: "single storey: edge bars beside taller openings"
    with:
      storeys.0.walls.0.opening_height: 150.1
      storeys.0.end_bar: 1-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect:
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: corners and, is: pass, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: pass, limit: 132.7}
  - name: "single storey: edge bars beside taller openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 150.1
      storeys.0.end_bar: 1-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect:
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: corners and, is: fail, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: fail, limit: 132.7}
  - name: "single storey: edge bars beside lower openings"
    with:
      storeys.0.walls.0.opening_height: 150
      storeys.0.end_bar: 1-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect: {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 132.7}
  - name: "single storey: edge bars beside lower openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 150
      storeys.0.end_bar: 1-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect: {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 132.7}
  - name: "a D13 stands for 13φ, and other bars by their area"
    with: {storeys.0.end_bar: D13, storeys.0.corner_bar: 2-D10, storeys.0.opening_bar: 2-9φ}
    expect:
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 126.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: corners and, is: pass}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: fail, actual: 127.2}
  - name: a wall beside no opening
    with: {storeys.0.walls.0.opening_height: 0, storeys.0.opening_bar: none}
    expect: {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: not-applicable}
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
      wall_height: 280
      walls: [{direction: x, length: 1200, thickness: 18, opening_height: 180}]
    - level: 2
      floor_area: 50
      wall_height: 280
      walls: [{direction: x, length: 1200, thickness: 18, opening_height: 180}]
cases:
  - name: "the lower of two, class B, needs 21"
    with: {block_class: B, storeys.0.walls.0.length: 1050}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 21, limit: 21, sources: [block-1964/table3/r4c3]}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 18}
  - name: "the lower of two, class B,, just short"
    with: {block_class: B, storeys.0.walls.0.length: 1049}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: "the lower of two, class C, needs 15"
    with: {storeys.0.walls.0.length: 750}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 15, limit: 15}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 12}
  - name: "the lower of two, class C,, just short"
    with: {storeys.0.walls.0.length: 749}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: thin walls of class B needs 25
    with: {block_class: B, storeys.0.walls.0.thickness: 15, storeys.0.walls.0.length: 1250}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 25, limit: 25, sources: [block-1964/table3/r4c3], reading: thin-storey}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 22}
  - name: "thin walls of class B, just short"
    with: {block_class: B, storeys.0.walls.0.thickness: 15, storeys.0.walls.0.length: 1249}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: thin walls of class C needs 18
    with: {storeys.0.walls.0.thickness: 15, storeys.0.walls.0.length: 900}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 18, limit: 18}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 15}
  - name: "thin walls of class C, just short"
    with: {storeys.0.walls.0.thickness: 15, storeys.0.walls.0.length: 899}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: just under 18 cm is thin
    with: {block_class: B, storeys.0.walls.0.thickness: 17.9}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, limit: 25, steps: {t_0: 15}}
  # 1200 × 18 / 15 / 50
  - name: one thin wall sets the footnote for the storey
    with:
      storeys.0.walls: [{direction: x, length: 1200, thickness: 18, opening_height: 180}, {direction: y, length: 1200, thickness: 15, opening_height: 180}]
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 28.8, limit: 18}
  - name: 18 cm under h / 16 is thin too
    with: {storeys.0.wall_height: 320}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, limit: 18, steps: {t_0: 16}}
  - name: class A may have no second storey
    with: {block_class: A}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, is: fail, reading: dash}
      - {at: art5/p5, where: {storey: 2, direction: x}, is: pass}
  - name: an unknown class may be A
    with: {block_class: null}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, is: needs-input, missing: [block_class]}
  - name: "lower of two: thickness, at the limit"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 15}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: pass, limit: 15}
  - name: "lower of two: thickness, just past it"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 14.9}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: fail}
  # 340 / 20 = 17
  - name: "lower of two: thickness by height, at the limit"
    with: {storeys.0.wall_height: 340, storeys.0.walls.0.thickness: 17}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: pass, limit: 17}
  - name: "lower of two: thickness by height, just past it"
    with: {storeys.0.wall_height: 340, storeys.0.walls.0.thickness: 16.9}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: fail}
  - name: "without plans, stacking is for a person"
    expect: {at: art5/p2, is: needs-judgement}
  - name: "top of two: 9φ at 80 and 9φ at 80"
    with:
      storeys.1.vertical_bar: 9φ
      storeys.1.vertical_spacing: 80
      storeys.1.horizontal_bar: 9φ
      storeys.1.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: vertical bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: vertical spacing, is: pass, limit: 80}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal spacing, is: pass, limit: 80}
  - name: "top of two: just wider than 80 and 80"
    with:
      storeys.1.vertical_bar: 9φ
      storeys.1.vertical_spacing: 80.1
      storeys.1.horizontal_bar: 9φ
      storeys.1.horizontal_spacing: 80.1
    expect:
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: vertical spacing, is: fail}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal spacing, is: fail}
  - name: "top of two: just thinner than 9φ"
    with:
      storeys.1.vertical_bar: 8.9φ
      storeys.1.vertical_spacing: 80
      storeys.1.horizontal_bar: 8.9φ
      storeys.1.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: vertical bars, is: fail}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal bars, is: fail}
  - name: "top of two: three quarters of 100 cm, at the limit"
    with: {storeys.1.walls.0.length: 100, storeys.1.horizontal_bar: 9φ, storeys.1.horizontal_spacing: 75}
    expect: {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal spacing, is: pass, limit: 75}
  - name: "top of two: three quarters of 100 cm, just past it"
    with: {storeys.1.walls.0.length: 100, storeys.1.horizontal_bar: 9φ, storeys.1.horizontal_spacing: 75.1}
    expect: {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal spacing, is: fail}
  - name: "lower of two: 9φ at 50 and 9φ at 60"
    with:
      storeys.0.vertical_bar: 9φ
      storeys.0.vertical_spacing: 50
      storeys.0.horizontal_bar: 9φ
      storeys.0.horizontal_spacing: 60
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: pass, limit: 50}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, limit: 60}
  - name: "lower of two: just wider than 50 and 60"
    with:
      storeys.0.vertical_bar: 9φ
      storeys.0.vertical_spacing: 50.1
      storeys.0.horizontal_bar: 9φ
      storeys.0.horizontal_spacing: 60.1
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: fail}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail}
  - name: "lower of two: just thinner than 9φ"
    with:
      storeys.0.vertical_bar: 8.9φ
      storeys.0.vertical_spacing: 50
      storeys.0.horizontal_bar: 8.9φ
      storeys.0.horizontal_spacing: 60
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: fail}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: fail}
  - name: "lower of two: 13φ at 80 and 13φ at 80"
    with:
      storeys.0.vertical_bar: 13φ
      storeys.0.vertical_spacing: 80
      storeys.0.horizontal_bar: 13φ
      storeys.0.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: pass, limit: 80}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, limit: 80}
  - name: "lower of two: just wider than 80 and 80"
    with:
      storeys.0.vertical_bar: 13φ
      storeys.0.vertical_spacing: 80.1
      storeys.0.horizontal_bar: 13φ
      storeys.0.horizontal_spacing: 80.1
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: fail}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail}
  - name: "lower of two: just thinner than 13φ"
    with:
      storeys.0.vertical_bar: 12.9φ
      storeys.0.vertical_spacing: 80
      storeys.0.horizontal_bar: 12.9φ
      storeys.0.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail, limit: 60}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, limit: 50}
  - name: "lower of two: three quarters of 100 cm, at the limit"
    with: {storeys.0.walls.0.length: 100, storeys.0.horizontal_bar: 13φ, storeys.0.horizontal_spacing: 75}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, limit: 75}
  - name: "lower of two: three quarters of 100 cm, just past it"
    with: {storeys.0.walls.0.length: 100, storeys.0.horizontal_bar: 13φ, storeys.0.horizontal_spacing: 75.1}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail}
  - name: the relief for a short wall is flagged below a single storey
    with: {storeys.0.walls.0.length: 60, storeys.0.horizontal_bar: D10@600}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, reading: close-enough}
  - name: "lower of two: edge bars beside taller openings"
    with:
      storeys.0.walls.0.opening_height: 150.1
      storeys.0.end_bar: 1-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect:
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: corners and, is: pass, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: pass, limit: 132.7}
  - name: "lower of two: edge bars beside taller openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 150.1
      storeys.0.end_bar: 1-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect:
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: corners and, is: fail, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: fail, limit: 132.7}
  - name: "lower of two: edge bars beside lower openings"
    with:
      storeys.0.walls.0.opening_height: 150
      storeys.0.end_bar: 1-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect: {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 132.7}
  - name: "lower of two: edge bars beside lower openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 150
      storeys.0.end_bar: 1-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect: {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 132.7}
  - name: the top of two has the first row
    with: {storeys.1.end_bar: 13φ}
    expect: {at: art6/p3/i2, where: {storey: 2, direction: x}, about: wall ends, is: pass, sources: [block-1964/table6/r3c2]}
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
  - name: the lowest of three needs 24
    with: {storeys.0.walls.0.length: 1200}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 24, limit: 24}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, limit: 21}
  - name: "the lowest of three, just short"
    with: {storeys.0.walls.0.length: 1199}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail}
  - name: storeys count from the top
    with: {storeys.0.walls.0.length: 1000, storeys.1.walls.0.length: 1000}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail, limit: 24}
      - {at: art5/p5, where: {storey: 2, direction: x}, about: scaled, is: pass, limit: 15}
  - name: class B may have no third storey
    with: {block_class: B}
    expect: {at: art5/p5, where: {storey: 1, direction: x}, is: fail}
  - name: "middle of three: thickness, at the limit"
    with: {storeys.1.wall_height: 240, storeys.1.walls.0.thickness: 18}
    expect: {at: art6/p2, where: {storey: 2, direction: x}, is: pass, limit: 18}
  - name: "middle of three: thickness, just past it"
    with: {storeys.1.wall_height: 240, storeys.1.walls.0.thickness: 17.9}
    expect: {at: art6/p2, where: {storey: 2, direction: x}, is: fail}
  # 320 / 16 = 20
  - name: "middle of three: thickness by height, at the limit"
    with: {storeys.1.wall_height: 320, storeys.1.walls.0.thickness: 20}
    expect: {at: art6/p2, where: {storey: 2, direction: x}, is: pass, limit: 20}
  - name: "middle of three: thickness by height, just past it"
    with: {storeys.1.wall_height: 320, storeys.1.walls.0.thickness: 19.9}
    expect: {at: art6/p2, where: {storey: 2, direction: x}, is: fail}
  - name: "lowest of three: thickness, at the limit"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 18}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: pass, limit: 18}
  - name: "lowest of three: thickness, just past it"
    with: {storeys.0.wall_height: 240, storeys.0.walls.0.thickness: 17.9}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: fail}
  # 320 / 16 = 20
  - name: "lowest of three: thickness by height, at the limit"
    with: {storeys.0.wall_height: 320, storeys.0.walls.0.thickness: 20}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: pass, limit: 20}
  - name: "lowest of three: thickness by height, just past it"
    with: {storeys.0.wall_height: 320, storeys.0.walls.0.thickness: 19.9}
    expect: {at: art6/p2, where: {storey: 1, direction: x}, is: fail}
  - name: "top of three: 9φ at 50 and 9φ at 80"
    with:
      storeys.2.vertical_bar: 9φ
      storeys.2.vertical_spacing: 50
      storeys.2.horizontal_bar: 9φ
      storeys.2.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: vertical bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: horizontal bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: vertical spacing, is: pass, limit: 50}
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: horizontal spacing, is: pass, limit: 80}
  - name: "top of three: just wider than 50 and 80"
    with:
      storeys.2.vertical_bar: 9φ
      storeys.2.vertical_spacing: 50.1
      storeys.2.horizontal_bar: 9φ
      storeys.2.horizontal_spacing: 80.1
    expect:
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: vertical spacing, is: fail}
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: horizontal spacing, is: fail}
  - name: "top of three: just thinner than 9φ"
    with:
      storeys.2.vertical_bar: 8.9φ
      storeys.2.vertical_spacing: 50
      storeys.2.horizontal_bar: 8.9φ
      storeys.2.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: vertical bars, is: fail}
      - {at: art6/p3/i1, where: {storey: 3, direction: x}, about: horizontal bars, is: fail}
  - name: "middle of three: 13φ at 50 and 13φ at 80"
    with:
      storeys.1.vertical_bar: 13φ
      storeys.1.vertical_spacing: 50
      storeys.1.horizontal_bar: 13φ
      storeys.1.horizontal_spacing: 80
    expect:
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: vertical bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal bars, is: pass, limit: 9}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: vertical spacing, is: pass, limit: 50}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal spacing, is: pass, limit: 80}
  - name: "middle of three: just wider than 50 and 80"
    with:
      storeys.1.vertical_bar: 13φ
      storeys.1.vertical_spacing: 50.1
      storeys.1.horizontal_bar: 13φ
      storeys.1.horizontal_spacing: 80.1
    expect:
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: vertical spacing, is: fail}
      - {at: art6/p3/i1, where: {storey: 2, direction: x}, about: horizontal spacing, is: fail}
  - name: "lowest of three: 13φ at 50 and 13φ at 60"
    with:
      storeys.0.vertical_bar: 13φ
      storeys.0.vertical_spacing: 50
      storeys.0.horizontal_bar: 13φ
      storeys.0.horizontal_spacing: 60
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: pass, limit: 13}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: pass, limit: 13}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: pass, limit: 50}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: pass, limit: 60}
  - name: "lowest of three: just wider than 50 and 60"
    with:
      storeys.0.vertical_bar: 13φ
      storeys.0.vertical_spacing: 50.1
      storeys.0.horizontal_bar: 13φ
      storeys.0.horizontal_spacing: 60.1
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical spacing, is: fail}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, is: fail}
  - name: "lowest of three: just thinner than 13φ"
    with:
      storeys.0.vertical_bar: 12.9φ
      storeys.0.vertical_spacing: 50
      storeys.0.horizontal_bar: 12.9φ
      storeys.0.horizontal_spacing: 60
    expect:
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: vertical bars, is: fail}
      - {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal bars, is: fail}
  - name: "three quarters of the length, lowest of three"
    with: {storeys.0.walls.0.length: 100}
    expect: {at: art6/p3/i1, where: {storey: 1, direction: x}, about: horizontal spacing, limit: 60, steps: {3/4: 0.75}}
  - name: "lowest of three: edge bars beside taller openings"
    with:
      storeys.0.walls.0.opening_height: 150.1
      storeys.0.end_bar: 1-16φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect:
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 201.1}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: corners and, is: pass, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: pass, limit: 132.7}
  - name: "lowest of three: edge bars beside taller openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 150.1
      storeys.0.end_bar: 1-15.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect:
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 201.1}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: corners and, is: fail, limit: 132.7}
      - {at: art6/p3/i2, where: {storey: 1, direction: x}, about: above and below, is: fail, limit: 132.7}
  - name: "lowest of three: edge bars beside lower openings"
    with:
      storeys.0.walls.0.opening_height: 150
      storeys.0.end_bar: 1-13φ
      storeys.0.corner_bar: 1-13φ
      storeys.0.opening_bar: 1-13φ
    expect: {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: pass, limit: 132.7}
  - name: "lowest of three: edge bars beside lower openings, just too thin"
    with:
      storeys.0.walls.0.opening_height: 150
      storeys.0.end_bar: 1-12.9φ
      storeys.0.corner_bar: 1-12.9φ
      storeys.0.opening_bar: 1-12.9φ
    expect: {at: art6/p3/i2, where: {storey: 1, direction: x}, about: wall ends, is: fail, limit: 132.7}
  - name: the top of three has the second row
    with: {storeys.2.end_bar: 13φ}
    expect: {at: art6/p3/i2, where: {storey: 3, direction: x}, about: wall ends, is: pass, sources: [block-1964/table6/r4c2]}
