# Fields that bear on each other, and how the findings of several walls are joined.
works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: A
  eaves_height: 3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 15, opening_height: 180}]
cases:
  - name: walls as high as the eaves may be
    with: {storeys.0.wall_height: 400}
    expect: {at: art4, is: pass}
  - name: walls higher than the eaves may be
    with: {storeys.0.wall_height: 401}
    expect: {at: art4, is: needs-judgement}
  - name: a basement adds nothing to them
    with: {block_class: B, storeys: [{level: -1, wall_height: 400}, {level: 1, wall_height: 400}]}
    expect: {at: art4, is: pass}
  - name: a building has at least one storey
    with: {storeys: null}
    expect: {at: art4, about: storeys, is: needs-input}
  - name: a parapet may keep a shed small
    with: {eaves_height: 2.2, parapet_height: 0.3, height: 2.5, residential: false, storeys.0.floor_area: 20, storeys.0.walls.0.thickness: 10}
    expect: {at: art6/p2, is: not-applicable}
  - name: or take it out of the exemption
    with: {eaves_height: 2.2, parapet_height: 0.31, storeys.0.floor_area: 20, storeys.0.walls.0.thickness: 10}
    expect: {at: art6/p2, is: fail}
  - name: round wall bars that are said to have no hooks
    with: {storeys.0.vertical_bar: 9φ, splices.vertical_hooked: false}
    expect: {at: art11/p1, is: fail}
  - name: deformed ones need none
    with: {storeys.0.vertical_bar: D10, splices.vertical_hooked: false}
    expect: {at: art11/p1, is: needs-judgement}
  - name: a list of sound laps does not hide them
    with:
      storeys.0.walls.0.horizontal_bar: 9φ
      splices: {horizontal_hooked: false, laps: [{bar: D13, length: 55, key_location: true}]}
    expect: {at: art11/p1, is: needs-input, missing: [splices.laps]}
  - name: an anchorage at the least cell of table 7
    with: {splices.vertical_anchorage: 20}
    expect: {at: art11/p3, is: needs-input}
  - name: an anchorage short of every cell fails even if attested
    with: {splices.vertical_anchorage: 19.9, attested: {block-1964/art11/p3: true}}
    expect: {at: art11/p3, is: fail}
  - name: a list of sound laps does not hide a short one
    with: {splices: {horizontal_lap: 19.9, laps: [{bar: D13, length: 55, key_location: true}]}}
    expect: {at: art11/p3, is: needs-input, missing: [splices.laps]}
  - name: walls that fail alike share a finding
    with:
      storeys.0.walls:
        - {direction: x, length: 100, thickness: 14}
        - {direction: x, length: 200, thickness: 14}
        - {direction: x, length: 200, thickness: 12}
        - {direction: y, length: 200, thickness: 19}
        - {direction: y, length: 200, thickness: 16}
    expect:
      - {at: art6/p2, where: {storey: 1, direction: x, walls: "1, 2"}, is: fail, actual: 14}
      - {at: art6/p2, where: {storey: 1, direction: x, wall: 3}, is: fail, actual: 12}
      - {at: art6/p2, where: {storey: 1, direction: y, wall: 5}, is: pass, actual: 16}
  - name: a pass that leans on a reading is not hidden by another
    with:
      block_class: C
      storeys:
        - level: 1
          horizontal_bar: 9φ@600
          walls: [{direction: x, length: 200}, {direction: x, length: 60}]
        - {level: 2}
    expect: {at: art6/p3/i1, where: {wall: 2}, about: horizontal spacing, is: pass, reading: close-enough}
  - name: the height of the openings matters to the lowest of three
    with:
      block_class: C
      storeys: [{level: 1, end_bar: 13φ, walls: [{direction: x, opening_height: 150}]}, {level: 2}, {level: 3}]
    expect: {at: art6/p3/i2, where: {wall: 1}, about: ends, is: pass, reading: mean-height}
