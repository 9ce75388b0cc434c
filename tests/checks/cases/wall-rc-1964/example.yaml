# The design example. Its spacings are in elevation, so each face has twice that. Values are recomputed from its lists.
works: [wall-rc-1964]
subject:
  kind: wall-building
  construction: wall-rc
  storeys:
    - {level: 1, floor_area: 356.7, wall_height: 330, seismic_weight: 365, layers: staggered, horizontal_bar: 9φ, horizontal_spacing: 20, walls: [{direction: x, length: 80, thickness: 18, opening_height: 190, count: 12}, {direction: x, length: 85, thickness: 18, opening_height: 190, count: 12}, {direction: x, length: 185, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 95, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 109, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 137, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 60, thickness: 18, opening_height: 190, count: 6}, {direction: y, length: 658, thickness: 18, opening_height: 0, count: 4}, {direction: y, length: 377, thickness: 18, opening_height: 0, count: 3}, {direction: y, length: 237, thickness: 18, opening_height: 0, count: 6}, {direction: y, length: 45, thickness: 18, opening_height: 150, count: 6}]}
    - {level: 2, floor_area: 356.7, wall_height: 265, seismic_weight: 352, layers: staggered, horizontal_bar: 9φ, horizontal_spacing: 25, walls: [{direction: x, length: 80, thickness: 18, opening_height: 190, count: 12}, {direction: x, length: 85, thickness: 18, opening_height: 190, count: 12}, {direction: x, length: 185, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 95, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 109, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 137, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 60, thickness: 18, opening_height: 190, count: 6}, {direction: y, length: 658, thickness: 18, opening_height: 0, count: 4}, {direction: y, length: 377, thickness: 18, opening_height: 0, count: 3}, {direction: y, length: 197, thickness: 18, opening_height: 0, count: 6}, {direction: y, length: 45, thickness: 18, opening_height: 150, count: 6}]}
    - {level: 3, floor_area: 356.7, wall_height: 265, seismic_weight: 345, layers: staggered, horizontal_bar: 9φ, horizontal_spacing: 40, walls: [{direction: x, length: 80, thickness: 18, opening_height: 190, count: 12}, {direction: x, length: 85, thickness: 18, opening_height: 190, count: 12}, {direction: x, length: 185, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 95, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 109, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 137, thickness: 18, opening_height: 190, count: 6}, {direction: x, length: 60, thickness: 18, opening_height: 190, count: 6}, {direction: y, length: 658, thickness: 18, opening_height: 0, count: 4}, {direction: y, length: 377, thickness: 18, opening_height: 0, count: 3}, {direction: y, length: 197, thickness: 18, opening_height: 0, count: 6}, {direction: y, length: 45, thickness: 18, opening_height: 150, count: 6}]}
    - {level: 4, floor_area: 356.7, wall_height: 300, seismic_weight: 331, horizontal_bar: 9φ, walls: [{direction: x, length: 80, thickness: 15, opening_height: 190, count: 12, layers: single, horizontal_spacing: 25}, {direction: x, length: 85, thickness: 15, opening_height: 190, count: 12, layers: single, horizontal_spacing: 25}, {direction: x, length: 185, thickness: 15, opening_height: 190, count: 6, layers: single, horizontal_spacing: 25}, {direction: x, length: 95, thickness: 15, opening_height: 190, count: 6, layers: single, horizontal_spacing: 25}, {direction: x, length: 109, thickness: 15, opening_height: 190, count: 6, layers: single, horizontal_spacing: 25}, {direction: x, length: 137, thickness: 18, opening_height: 190, count: 6, layers: staggered, horizontal_spacing: 40}, {direction: x, length: 60, thickness: 18, opening_height: 190, count: 6, layers: staggered, horizontal_spacing: 40}, {direction: y, length: 658, thickness: 15, opening_height: 0, count: 4, layers: single, horizontal_spacing: 25}, {direction: y, length: 377, thickness: 15, opening_height: 0, count: 3, layers: single, horizontal_spacing: 25}, {direction: y, length: 197, thickness: 15, opening_height: 0, count: 6, layers: single, horizontal_spacing: 25}, {direction: y, length: 45, thickness: 15, opening_height: 150, count: 6, layers: single, horizontal_spacing: 25}]}
cases:
  # X: 5496 cm, and 5732.4 on storey 4 with W2 x 18/15. Y: 5455 cm, less 6 x 40 above storey 1. Each over 356.7 m2.
  - {name: wall quantity, expect: [{at: art3/p2, about: scaled, where: {storey: 1, direction: x}, is: pass, actual: 15.41, limit: 15}, {at: art3/p2, about: scaled, where: {storey: 2, direction: x}, is: pass, actual: 15.41, limit: 12}, {at: art3/p2, about: scaled, where: {storey: 4, direction: x}, is: pass, actual: 16.07, limit: 12}, {at: art3/p2, about: scaled, where: {storey: 1, direction: y}, is: pass, actual: 15.29, limit: 15}, {at: art3/p2, about: scaled, where: {storey: 3, direction: y}, is: pass, actual: 14.62, limit: 12}, {at: art3/p2, about: actual, where: {storey: 4, direction: x}, is: pass, actual: 15.41, limit: 9}, {at: art4/p1, is: pass}, {at: art4/p2, is: pass}]}
  - {name: without the wing walls, with: {storeys.0.walls.9.length: 197}, expect: {at: art3/p2, about: scaled, where: {storey: 1, direction: y}, is: fail, actual: 14.62}}
  # Table 3 x table 1 / L, against 63.617 / (t x the spacing in elevation).
  - {name: horizontal bars, expect: [{at: art4/p3, about: horizontal, where: {storey: 4, direction: x}, is: pass, check: shear_steel, actual: 0.1696, limit: 0.15}, {at: art4/p3, about: horizontal, where: {storey: 3, direction: x}, is: pass, check: shear_steel, actual: 0.1767, limit: 0.1558}, {at: art4/p3, about: horizontal, where: {storey: 2, direction: x}, is: pass, check: shear_steel, actual: 0.2827, limit: 0.1947}, {at: art4/p3, about: horizontal, where: {storey: 1, direction: x}, is: pass, check: shear_steel, actual: 0.3534, limit: 0.2434}, {at: art4/p3, about: horizontal, where: {storey: 3, direction: y}, is: pass, check: shear_steel, actual: 0.1767, limit: 0.1642}, {at: art4/p3, about: horizontal, where: {storey: 2, direction: y}, is: pass, check: shear_steel, actual: 0.2827, limit: 0.2052}, {at: art4/p3, about: horizontal, where: {storey: 1, direction: y}, is: pass, check: shear_steel, actual: 0.3534, limit: 0.2452}, {at: art4/p5, about: 'horizontal bars: spacing', where: {storey: 3, direction: x}, is: pass}]}
  # 0.2 x (331, 676, 1028, 1393 t) over the sections of the walls.
  - {name: mean shear stress, expect: [{at: commentary/art3/p2, about: mean, where: {storey: 4, direction: x}, is: pass, actual: 0.77}, {at: commentary/art3/p2, about: mean, where: {storey: 3, direction: x}, is: pass, actual: 1.367}, {at: commentary/art3/p2, about: mean, where: {storey: 2, direction: x}, is: pass, actual: 2.078}, {at: commentary/art3/p2, about: mean, where: {storey: 1, direction: x}, is: pass, actual: 2.816}, {at: commentary/art3/p2, about: mean, where: {storey: 4, direction: y}, is: pass, actual: 0.846}, {at: commentary/art3/p2, about: mean, where: {storey: 1, direction: y}, is: pass, actual: 2.837}]}
  # Six dwellings of 6.4 x 7.75 and three stairs of 1.2 x 2.4 make 306.24 m2. Six balconies of 1.1 x 7.75 add 51.15.
  - {name: floor area without the balconies, with: {storeys.0.floor_area: 306.24}, expect: [{at: art3/p2, about: scaled, where: {storey: 1, direction: x}, is: pass, actual: 17.95}, {at: art3/p2, about: scaled, where: {storey: 1, direction: y}, is: pass, actual: 17.81}]}
  - {name: floor area with half of them, with: {storeys.0.floor_area: 331.82}, expect: [{at: art3/p2, about: scaled, where: {storey: 1, direction: x}, is: pass, actual: 16.56}, {at: art3/p2, about: scaled, where: {storey: 1, direction: y}, is: pass, actual: 16.44}]}
  - {name: floor area with all of them, with: {storeys.0.floor_area: 357.39}, expect: [{at: art3/p2, about: scaled, where: {storey: 1, direction: x}, is: pass, actual: 15.38}, {at: art3/p2, about: scaled, where: {storey: 1, direction: y}, is: pass, actual: 15.26}]}
  # The short walls: n bars of 63.617 mm2 in a length l give n x 63.617 / (t x l), at a spacing of l/n in elevation.
  # W51 runs along y, where storey 3 needs 0.20 x 12/14.62 = 0.164%. Its two bars give 0.157%, which is enough only along x.
  - name: the bars of W11'
    with: {storeys.0.walls.0.vertical_bar: 9φ@25.43cm, storeys.0.walls.0.end_bar: 2-16φ, storeys.0.walls.0.edge_height: 190, storeys.1.walls.0.vertical_bar: 9φ@35.60cm, storeys.1.walls.0.end_bar: 2-16φ, storeys.1.walls.0.edge_height: 190, storeys.2.walls.0.vertical_bar: 9φ@44.50cm, storeys.2.walls.0.end_bar: 2-13φ, storeys.2.walls.0.edge_height: 190, storeys.3.walls.0.vertical_bar: 9φ@22.25cm, storeys.3.walls.0.end_bar: 1-13φ, storeys.3.walls.0.edge_height: 190, storeys.3.walls.0.meets_cross_wall: true}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 1}, is: pass, actual: 0.2780, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 1}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 1}, is: pass, actual: 0.1986, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 1}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 1}, is: pass, actual: 0.1588, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 1}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 1}, is: pass, actual: 0.1906, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 1}, is: pass}
  - name: the bars of W11 and W14
    with: {storeys.0.walls.0.vertical_bar: 9φ@26.67cm, storeys.0.walls.0.end_bar: 2-16φ, storeys.0.walls.0.edge_height: 190, storeys.1.walls.0.vertical_bar: 9φ@35.56cm, storeys.1.walls.0.end_bar: 2-16φ, storeys.1.walls.0.edge_height: 190, storeys.2.walls.0.vertical_bar: 9φ@40.00cm, storeys.2.walls.0.end_bar: 2-13φ, storeys.2.walls.0.edge_height: 190, storeys.3.walls.0.vertical_bar: 9φ@26.67cm, storeys.3.walls.0.end_bar: 1-13φ, storeys.3.walls.0.edge_height: 190, storeys.3.walls.0.meets_cross_wall: true}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 1}, is: pass, actual: 0.2651, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 1}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 1}, is: pass, actual: 0.1988, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 1}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 1}, is: pass, actual: 0.1767, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 1}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 1}, is: pass, actual: 0.1590, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 1}, is: pass}
  - name: the bars of W12 and W13
    with: {storeys.0.walls.1.vertical_bar: 9φ@28.33cm, storeys.0.walls.1.end_bar: 2-16φ, storeys.0.walls.1.edge_height: 190, storeys.1.walls.1.vertical_bar: 9φ@34.00cm, storeys.1.walls.1.end_bar: 2-16φ, storeys.1.walls.1.edge_height: 190, storeys.2.walls.1.vertical_bar: 9φ@42.50cm, storeys.2.walls.1.end_bar: 2-13φ, storeys.2.walls.1.edge_height: 190, storeys.3.walls.1.vertical_bar: 9φ@21.25cm, storeys.3.walls.1.end_bar: 2-13φ, storeys.3.walls.1.edge_height: 190}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 2}, is: pass, actual: 0.2495, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 2}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 2}, is: pass, actual: 0.2079, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 2}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 2}, is: pass, actual: 0.1663, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 2}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 2}, is: pass, actual: 0.1996, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 2}, is: pass}
  - name: the bars of W21'
    with: {storeys.0.walls.6.vertical_bar: 9φ@27.60cm, storeys.0.walls.6.end_bar: 2-16φ, storeys.0.walls.6.edge_height: 190, storeys.1.walls.6.vertical_bar: 9φ@34.50cm, storeys.1.walls.6.end_bar: 2-16φ, storeys.1.walls.6.edge_height: 190, storeys.2.walls.6.vertical_bar: 9φ@34.50cm, storeys.2.walls.6.end_bar: 2-13φ, storeys.2.walls.6.edge_height: 190, storeys.3.walls.6.vertical_bar: 9φ@46.00cm, storeys.3.walls.6.end_bar: 2-13φ, storeys.3.walls.6.edge_height: 190}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 7}, is: pass, actual: 0.2561, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 7}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 7}, is: pass, actual: 0.2049, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 7}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 7}, is: pass, actual: 0.2049, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 7}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 7}, is: pass, actual: 0.1537, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 7}, is: pass}
  - name: the bars of W21
    with: {storeys.0.walls.6.vertical_bar: 9φ@26.67cm, storeys.0.walls.6.end_bar: 2-16φ, storeys.0.walls.6.edge_height: 190, storeys.1.walls.6.vertical_bar: 9φ@34.29cm, storeys.1.walls.6.end_bar: 2-16φ, storeys.1.walls.6.edge_height: 190, storeys.2.walls.6.vertical_bar: 9φ@40.00cm, storeys.2.walls.6.end_bar: 2-13φ, storeys.2.walls.6.edge_height: 190, storeys.3.walls.6.vertical_bar: 9φ@40.00cm, storeys.3.walls.6.end_bar: 2-13φ, storeys.3.walls.6.edge_height: 190}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 7}, is: pass, actual: 0.2651, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 7}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 7}, is: pass, actual: 0.2062, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 7}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 7}, is: pass, actual: 0.1767, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 7}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 7}, is: pass, actual: 0.1767, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 7}, is: pass}
  - name: the bars of W22
    with: {storeys.0.walls.5.vertical_bar: 9φ@27.40cm, storeys.0.walls.5.end_bar: 2-16φ, storeys.0.walls.5.edge_height: 190, storeys.1.walls.5.vertical_bar: 9φ@34.25cm, storeys.1.walls.5.end_bar: 2-16φ, storeys.1.walls.5.edge_height: 190, storeys.2.walls.5.vertical_bar: 9φ@39.14cm, storeys.2.walls.5.end_bar: 2-13φ, storeys.2.walls.5.edge_height: 190, storeys.3.walls.5.vertical_bar: 9φ@45.67cm, storeys.3.walls.5.end_bar: 2-13φ, storeys.3.walls.5.edge_height: 190}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 6}, is: pass, actual: 0.2580, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 6}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 6}, is: pass, actual: 0.2064, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 6}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 6}, is: pass, actual: 0.1806, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 6}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 6}, is: pass, actual: 0.1548, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 6}, is: pass}
  - name: the bars of W31'
    with: {storeys.0.walls.2.vertical_bar: 9φ@27.71cm, storeys.0.walls.2.end_bar: 2-16φ, storeys.0.walls.2.edge_height: 190, storeys.1.walls.2.vertical_bar: 9φ@35.27cm, storeys.1.walls.2.end_bar: 2-16φ, storeys.1.walls.2.edge_height: 190, storeys.2.walls.2.vertical_bar: 9φ@43.11cm, storeys.2.walls.2.end_bar: 2-13φ, storeys.2.walls.2.edge_height: 190, storeys.3.walls.2.vertical_bar: 9φ@27.71cm, storeys.3.walls.2.end_bar: 1-13φ, storeys.3.walls.2.edge_height: 190, storeys.3.walls.2.meets_cross_wall: true}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 3}, is: pass, actual: 0.2551, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 3}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 3}, is: pass, actual: 0.2004, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 3}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 3}, is: pass, actual: 0.1640, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 3}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 3}, is: pass, actual: 0.1530, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 3}, is: pass}
  - name: the bars of W32
    with: {storeys.0.walls.3.vertical_bar: 9φ@27.14cm, storeys.0.walls.3.end_bar: 2-16φ, storeys.0.walls.3.edge_height: 190, storeys.1.walls.3.vertical_bar: 9φ@31.67cm, storeys.1.walls.3.end_bar: 2-16φ, storeys.1.walls.3.edge_height: 190, storeys.2.walls.3.vertical_bar: 9φ@38.00cm, storeys.2.walls.3.end_bar: 2-13φ, storeys.2.walls.3.edge_height: 190, storeys.3.walls.3.vertical_bar: 9φ@23.75cm, storeys.3.walls.3.end_bar: 2-13φ, storeys.3.walls.3.edge_height: 190}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 4}, is: pass, actual: 0.2604, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 4}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 4}, is: pass, actual: 0.2232, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 4}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 4}, is: pass, actual: 0.1860, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 4}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 4}, is: pass, actual: 0.1786, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 4}, is: pass}
  - name: the bars of W33
    with: {storeys.0.walls.4.vertical_bar: 9φ@27.25cm, storeys.0.walls.4.end_bar: 2-16φ, storeys.0.walls.4.edge_height: 190, storeys.1.walls.4.vertical_bar: 9φ@31.14cm, storeys.1.walls.4.end_bar: 2-16φ, storeys.1.walls.4.edge_height: 190, storeys.2.walls.4.vertical_bar: 9φ@43.60cm, storeys.2.walls.4.end_bar: 2-13φ, storeys.2.walls.4.edge_height: 190, storeys.3.walls.4.vertical_bar: 9φ@27.25cm, storeys.3.walls.4.end_bar: 1-13φ, storeys.3.walls.4.edge_height: 190, storeys.3.walls.4.meets_cross_wall: true}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 5}, is: pass, actual: 0.2594, limit: 0.2434}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 5}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 5}, is: pass, actual: 0.2270, limit: 0.1947}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 5}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 5}, is: pass, actual: 0.1621, limit: 0.1558}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 5}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 5}, is: pass, actual: 0.1556, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 5}, is: pass}
  - name: the bars of W51
    with: {storeys.0.walls.10.vertical_bar: 9φ@22.50cm, storeys.0.walls.10.end_bar: 2-16φ, storeys.0.walls.10.edge_height: 190, storeys.1.walls.10.vertical_bar: 9φ@30.00cm, storeys.1.walls.10.end_bar: 2-16φ, storeys.1.walls.10.edge_height: 190, storeys.2.walls.10.vertical_bar: 9φ@45.00cm, storeys.2.walls.10.end_bar: 2-13φ, storeys.2.walls.10.edge_height: 190, storeys.3.walls.10.vertical_bar: 9φ@22.50cm, storeys.3.walls.10.end_bar: 1-13φ, storeys.3.walls.10.edge_height: 190, storeys.3.walls.10.meets_cross_wall: true}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 11}, is: pass, actual: 0.3142, limit: 0.2452}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 11}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 11}, is: pass, actual: 0.2356, limit: 0.2052}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 11}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 11}, is: fail, actual: 0.1571, limit: 0.1642}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 11}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 11}, is: pass, actual: 0.1885, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 11}, is: pass}
  - name: the bars of walls of 2 m or more
    with: {storeys.0.walls.7.vertical_bar: 9φ@20.00cm, storeys.0.walls.7.end_bar: 2-16φ, storeys.0.walls.7.edge_height: 190, storeys.1.walls.7.vertical_bar: 9φ@20.00cm, storeys.1.walls.7.end_bar: 2-16φ, storeys.1.walls.7.edge_height: 190, storeys.2.walls.7.vertical_bar: 9φ@20.00cm, storeys.2.walls.7.end_bar: 2-13φ, storeys.2.walls.7.edge_height: 190, storeys.3.walls.7.vertical_bar: 9φ@20.00cm, storeys.3.walls.7.end_bar: 1-13φ, storeys.3.walls.7.edge_height: 190, storeys.3.walls.7.meets_cross_wall: true}
    expect:
      - {at: art4/p3, about: vertical, where: {storey: 1, wall: 8}, is: pass, actual: 0.3534, limit: 0.2452}
      - {at: art4/p6, about: wall ends, where: {storey: 1, wall: 8}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 2, wall: 8}, is: pass, actual: 0.3534, limit: 0.2052}
      - {at: art4/p6, about: wall ends, where: {storey: 2, wall: 8}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 3, wall: 8}, is: pass, actual: 0.3534, limit: 0.1642}
      - {at: art4/p6, about: wall ends, where: {storey: 3, wall: 8}, is: pass}
      - {at: art4/p3, about: vertical, where: {storey: 4, wall: 8}, is: pass, actual: 0.2121, limit: 0.1500}
      - {at: art4/p6, about: wall ends, where: {storey: 4, wall: 8}, is: pass}
