works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: C
  eaves_height: 3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 45
      wall_height: 240
      walls:
        - {start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}
        - {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}
        - {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}
cases:
  - name: a box
    expect:
      - {at: art5/p3, is: pass, actual: 45}
      - {at: art5/p4, where: {direction: y}, is: pass, actual: 7.5}
      - {at: art5/p4, where: {direction: x}, is: pass, actual: 6}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 26.67}
      - {at: commentary/art5/p1, where: {direction: x}, actual: 0}
  - name: just too long between cross walls
    with:
      storeys.0.walls: [{start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.51], end: [6, 7.51], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.51], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.51], thickness: 15, opening_height: 0}]
    expect: {at: art5/p4, where: {direction: y}, is: fail}
  - name: 6 by 10 m
    with:
      storeys.0.walls: [{start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 10], end: [6, 10], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 10], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 10], thickness: 15, opening_height: 0}]
    expect: {at: art5/p3, is: pass, actual: 60}
  - name: 7.7 by 7.8 m
    with:
      storeys.0.walls: [{start: [0, 0], end: [7.7, 0], thickness: 15, opening_height: 0}, {start: [0, 7.8], end: [7.7, 7.8], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.8], thickness: 15, opening_height: 0}, {start: [7.7, 0], end: [7.7, 7.8], thickness: 15, opening_height: 0}]
    expect: {at: art5/p3, is: fail, actual: 60.06}
  # 8 × 3 + 4 × 4
  - name: an L
    with:
      storeys.0.walls: [{start: [0, 0], end: [8, 0], thickness: 15, opening_height: 0}, {start: [8, 0], end: [8, 3], thickness: 15, opening_height: 0}, {start: [8, 3], end: [4, 3], thickness: 15, opening_height: 0}, {start: [4, 3], end: [4, 7], thickness: 15, opening_height: 0}, {start: [4, 7], end: [0, 7], thickness: 15, opening_height: 0}, {start: [0, 7], end: [0, 0], thickness: 15, opening_height: 0}]
    expect:
      - {at: art5/p3, is: pass, actual: 40}
      - {at: art5/p4, where: {direction: x, wall: 1}, is: fail, actual: 8}
  - name: of ten loose ends, the first eight are named
    with:
      storeys.0.walls: [{start: [0, 0], end: [0, 5]}, {start: [1, 0], end: [1, 5]}, {start: [2, 0], end: [2, 5]}, {start: [3, 0], end: [3, 5]}, {start: [4, 0], end: [4, 5]}]
    expect: {at: art5/p3, is: needs-input, note: '(3, 0), (3, 5) …'}
  - name: a lone wing is no plan
    with:
      storeys.0.walls: [{start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0, wing: true}]
    expect: {at: art5/p3, is: needs-input}
  - name: an opening that is not listed leaves the plan open
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 0}, {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}]
    expect:
      - {at: art5/p3, is: needs-input, missing: [openings], note: 'stop at (2, 0), (4, 0). '}
      - {at: art5/p4, where: {direction: x}, is: needs-judgement}
      - {at: commentary/art5/p1, is: needs-input}
  # The x walls have their centroid at 6 × 7.5 / 10 = 4.5, and the plan at 3.75.
  - name: a listed opening closes it
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 100}, {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 100}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 100}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 100}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 100}]
      storeys.0.openings: [{start: [2, 0], end: [4, 0]}]
    expect:
      - {at: art5/p3, is: pass, actual: 45}
      - {at: art5/p4, where: {direction: x}, is: pass, actual: 6}
      - {at: commentary/art5/p1, where: {direction: x}, actual: 0.75, advisory: true}
  - name: a bearing wall divides the area
    with:
      storeys.0.walls: [{start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}, {start: [0, 7], end: [10, 7], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7], thickness: 15, opening_height: 0}, {start: [10, 0], end: [10, 7], thickness: 15, opening_height: 0}, {start: [4, 0], end: [4, 7], thickness: 15, opening_height: 0}]
    expect:
      - {at: art5/p3, is: pass, actual: 42}
      - {at: art5/p4, where: {direction: x}, is: pass, actual: 6}
  - name: a wall that is too thin does not
    with:
      storeys.0.walls: [{start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}, {start: [0, 7], end: [10, 7], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7], thickness: 15, opening_height: 0}, {start: [10, 0], end: [10, 7], thickness: 15, opening_height: 0}, {start: [4, 0], end: [4, 7], thickness: 10, opening_height: 0}]
    expect:
      - {at: art5/p3, is: fail, actual: 70}
      - {at: art5/p4, where: {direction: x}, is: fail, actual: 10}
  - name: a wall that may be too thin leaves it open
    with:
      storeys.0.walls: [{start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}, {start: [0, 7], end: [10, 7], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7], thickness: 15, opening_height: 0}, {start: [10, 0], end: [10, 7], thickness: 15, opening_height: 0}, {start: [4, 0], end: [4, 7], thickness: null, opening_height: 0}]
    expect:
      - {at: art5/p3, is: needs-input, missing: [thickness]}
      - {at: art5/p4, where: {direction: x}, is: needs-input}
  - name: a beam alone neither divides nor holds
    with:
      storeys.0.walls: [{start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}, {start: [0, 7], end: [10, 7], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7], thickness: 15, opening_height: 0}, {start: [10, 0], end: [10, 7], thickness: 15, opening_height: 0}]
      storeys.0.openings: [{start: [4, 0], end: [4, 7]}]
    expect:
      - {at: art5/p3, is: fail}
      - {at: art5/p4, where: {direction: x}, is: fail}
  - name: a rigid frame holds but does not divide
    with:
      storeys.0.walls: [{start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}, {start: [0, 7], end: [10, 7], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7], thickness: 15, opening_height: 0}, {start: [10, 0], end: [10, 7], thickness: 15, opening_height: 0}]
      storeys.0.openings: [{start: [4, 0], end: [4, 7], frame: true}]
    expect:
      - {at: art5/p3, is: fail}
      - {at: art5/p4, where: {direction: x}, is: pass}
  - name: a stub holds one wall only
    with:
      storeys.0.walls: [{start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}, {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}, {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}, {start: [4, 0], end: [4, 1], thickness: 15, opening_height: 0}]
    expect:
      - {at: art5/p3, is: pass, actual: 50}
      - {at: art5/p4, where: {wall: 1}, is: pass, actual: 6}
      - {at: art5/p4, where: {wall: 2}, is: fail, actual: 10}
      - {at: art5/p4, where: {wall: 5}, is: needs-judgement}
  # 30% of 240 cm
  - name: a buttress at its least length
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [4, 0], end: [4, 0.72], thickness: 15, opening_height: 0}
    expect: {at: art5/p4, where: {wall: 1}, is: pass, actual: 6}
  - name: a shorter buttress holds nothing
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [4, 0], end: [4, 0.719], thickness: 15, opening_height: 0}
    expect: {at: art5/p4, where: {direction: x, walls: "1, 2"}, is: fail, actual: 10}
  - name: a short wall in a line that runs across is no buttress
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [4, 0], end: [4, 0.6], thickness: 15, opening_height: 180}
      storeys.0.openings: [{start: [4, 0.6], end: [4, 5]}]
    expect: {at: art5/p4, where: {direction: x}, is: pass, actual: 6}
  - name: a stub has no spacing of its own
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [6, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [6, 0], end: [6, 5], thickness: 15, opening_height: 0}
        - {start: [4, 0], end: [4, 1], thickness: null, opening_height: 0}
    expect: {at: art5/p4, where: {wall: 5}, is: needs-judgement}
  - name: cross walls less than a metre apart
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [0.9, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [0.9, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [0.9, 0], end: [0.9, 5], thickness: 15, opening_height: 0}
    expect: {at: art5/p4, where: {direction: x}, is: pass, actual: 0.9}
  - name: a wall that meets no other
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [10, 0], thickness: 15, opening_height: 0}
        - {start: [0, 5], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 0}
        - {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 0}
        - {start: [1, 2], end: [8.6, 2], thickness: 15, opening_height: 0}
        - {start: [1, 3], end: [3, 3], thickness: null, opening_height: 0}
    expect:
      - {at: art5/p4, where: {wall: 5}, is: fail, actual: 7.6}
      - {at: art5/p4, where: {wall: 6}, is: needs-judgement}
  - name: points are read to the millimetre
    with: {storeys.0.walls.0.end: [6, 0.0004], storeys.0.walls.3.end: [6.0004, 7.5]}
    expect: {at: art5/p3, is: pass, actual: 45}
  - name: walls of unknown thickness may not run on
    with:
      storeys.0.walls:
        - {start: [-0.5, 0], end: [6, 0], thickness: null, opening_height: 0}
        - {start: [0, 5], end: [6, 5], thickness: null, opening_height: 0}
        - {start: [0, 0], end: [0, 5], thickness: null, opening_height: 0}
        - {start: [6, 0], end: [6, 5], thickness: null, opening_height: 0}
    expect: {at: art5/p3, is: needs-input, missing: [openings]}
  # 1200 cm on 6 × 13.333 and on 6 × 13.34 m: 15.0004 and 14.99
  - name: a floor area below the plan's does no harm
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}
        - {start: [0, 13.333], end: [6, 13.333], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 13.333], thickness: 15, opening_height: 0}
        - {start: [6, 0], end: [6, 13.333], thickness: 15, opening_height: 0}
    expect: {at: art5/p5, where: {direction: x}, is: pass}
  - name: unless the quantity depends on it
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}
        - {start: [0, 13.34], end: [6, 13.34], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 13.34], thickness: 15, opening_height: 0}
        - {start: [6, 0], end: [6, 13.34], thickness: 15, opening_height: 0}
    expect:
      - {at: art5/p5, where: {direction: x}, is: needs-judgement}
      - {at: art5/p5, where: {direction: y}, is: pass}
  - name: 7 by 8.6 m
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [7, 0], thickness: 15, opening_height: 0}
        - {start: [0, 8.6], end: [7, 8.6], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 8.6], thickness: 15, opening_height: 0}
        - {start: [7, 0], end: [7, 8.6], thickness: 15, opening_height: 0}
    expect: {at: art5/p3, is: fail, actual: 60.2}
  - name: an open front is not enclosed
    with:
      storeys.0.walls: [{start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}]
      storeys.0.openings: [{start: [0, 0], end: [6, 0]}]
    expect:
      - {at: art5/p3, is: needs-judgement}
      - {at: art5/p4, where: {direction: y}, is: needs-judgement}
  - name: a wall that runs outside is taken for a gap
    with:
      storeys.0.walls: [{start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [8, 0], thickness: 15, opening_height: 0}]
    expect: {at: art5/p3, is: needs-input}
  - name: unless it is a wing
    with:
      storeys.0.walls: [{start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [8, 0], thickness: 15, opening_height: 0, wing: true}]
    expect:
      - {at: art5/p3, is: pass}
      - {at: art5/p4, where: {wall: 5}, is: needs-judgement}
  - name: a free length beyond the limit fails
    with:
      storeys.0.walls: [{start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [13.6, 0], thickness: 15, opening_height: 0, wing: true}]
    expect: {at: art5/p4, where: {wall: 5}, is: fail, actual: 7.6}
  - name: a wall may run on to the corner
    with: {storeys.0.walls.0.start: [-0.075, 0]}
    expect:
      - {at: art5/p3, is: pass}
      - {at: art5/p4, is: pass}
  - name: a large part of the floor is not drawn
    with: {storeys.0.floor_area: 105.1}
    expect: {at: art5/p3, is: needs-judgement}
  - name: a wall may run on by its thickness
    with: {storeys.0.walls.0.start: [-0.15, 0]}
    expect: {at: art5/p4, is: pass}
  - name: but no further
    with: {storeys.0.walls.0.start: [-0.151, 0]}
    expect:
      - {at: art5/p4, where: {wall: 1}, is: needs-judgement}
      - {at: art5/p3, is: needs-input}
  - name: a line that stops short may hide a wider spacing
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 0}, {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}]
      storeys.0.slab: flexible
      storeys.0.bond_beam.width: 40
    expect: {at: art8/p4/i1, is: needs-input, missing: [openings]}
  - name: a bay that is all opening is spanned by the beam too
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 100}, {start: [0, 5], end: [2, 5], thickness: 15, opening_height: 100}, {start: [0, 0], end: [0, 5], thickness: 15, opening_height: 100}, {start: [2, 0], end: [2, 5], thickness: 15, opening_height: 100}, {start: [10, 0], end: [10, 5], thickness: 15, opening_height: 100}]
      storeys.0.openings: [{start: [2, 0], end: [10, 0]}, {start: [2, 5], end: [10, 5]}]
      storeys.0.slab: flexible
      storeys.0.bond_beam.width: 30
    expect: {at: art8/p4/i1, is: fail, limit: 40}
  - name: the bond beam follows the widest spacing
    with: {storeys.0.slab: flexible, storeys.0.bond_beam.width: 37.5}
    expect: {at: art8/p4/i1, is: pass, limit: 37.5}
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
      floor_area: 45
      wall_height: 240
      walls:
        - {start: [0, 0], end: [6, 0], thickness: 19, opening_height: 0}
        - {start: [0, 7.5], end: [6, 7.5], thickness: 19, opening_height: 0}
        - {start: [0, 0], end: [0, 7.5], thickness: 19, opening_height: 0}
        - {start: [6, 0], end: [6, 7.5], thickness: 19, opening_height: 0}
    - level: 2
      floor_area: 45
      wall_height: 240
      walls:
        - {start: [0, 0], end: [6, 0], thickness: 15, opening_height: 0}
        - {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}
        - {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}
cases:
  - name: walls on walls
    expect: {at: art5/p2, is: pass}
  - name: flush with the face of a thicker wall
    with: {storeys.1.walls.0.start: [0, 0.02], storeys.1.walls.0.end: [6, 0.02]}
    expect: {at: art5/p2, is: pass}
  - name: just past that face
    with: {storeys.1.walls.0.start: [0, 0.021], storeys.1.walls.0.end: [6, 0.021]}
    expect: {at: art5/p2, where: {wall: 1}, is: needs-judgement, steps: {l_u: 6}}
  - name: a wall over an opening
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 100}, {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 100}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 100}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 100}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 100}]
      storeys.0.openings: [{start: [2, 0], end: [4, 0]}]
    expect:
      - {at: art5/p2, where: {wall: 1}, is: needs-judgement, steps: {l_u: 2}}
      - {at: art5/p5, where: {storey: 2}, is: pass}
      - {at: commentary/art5/p2, where: {storey: 2, direction: x}, is: fail, actual: 13.33, advisory: true}
  - name: a wall that runs a metre past its support
    with:
      storeys.0.walls:
        - {start: [0, 0], end: [2, 0], thickness: 15, opening_height: 0}
        - {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 0}
        - {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}
        - {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}
        - {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}
      storeys.1.walls.0.end: [3, 0]
    expect: {at: art5/p2, where: {wall: 1}, is: needs-judgement, steps: {l_u: 1}}
  - name: the supported walls just suffice
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 0}, {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}]
      storeys.1.floor_area: 40
    expect: {at: commentary/art5/p2, where: {storey: 2, direction: x}, is: pass, actual: 15}
  - name: on a beam designed for it
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 0}, {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}]
      storeys.1.walls.0.on_beam: true
    expect:
      - {at: art5/p2, is: pass}
      - {at: commentary/art5/p2, where: {storey: 2, direction: x}, is: pass, actual: 26.67}
  - name: on no such beam
    with:
      storeys.0.walls: [{start: [0, 0], end: [2, 0], thickness: 15, opening_height: 0}, {start: [4, 0], end: [6, 0], thickness: 15, opening_height: 0}, {start: [0, 7.5], end: [6, 7.5], thickness: 15, opening_height: 0}, {start: [0, 0], end: [0, 7.5], thickness: 15, opening_height: 0}, {start: [6, 0], end: [6, 7.5], thickness: 15, opening_height: 0}]
      storeys.1.walls.0.on_beam: false
    expect: {at: art5/p2, where: {wall: 1}, is: fail}
  - name: on a wall that does not count
    with: {storeys.0.walls.0.thickness: 12}
    expect: {at: art5/p2, where: {wall: 1}, is: needs-judgement}
