works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: C
  eaves_height: 3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 31.84
      wall_height: 240
      walls:
        - {direction: x, length: 160, thickness: 15, opening_height: 180}
        - {direction: x, length: 100, thickness: 15, opening_height: 180, count: 5}
        - {direction: x, length: 60, thickness: 15, opening_height: 180}
        - {direction: x, length: 120, thickness: 15, opening_height: 180}
        - {direction: y, length: 380, thickness: 15, opening_height: 180}
        - {direction: y, length: 100, thickness: 15, opening_height: 180}
        - {direction: y, length: 140, thickness: 15, opening_height: 180, count: 2}
        - {direction: y, length: 60, thickness: 15, opening_height: 180}
cases:
  # 840 and 820 cm on 31.84 m2
  - name: figure 1.11
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 26.38}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: pass, actual: 25.75}
  - name: figure 1.11 with walls of 19 cm
    with:
      storeys.0.walls: [{direction: x, length: 160, thickness: 19, opening_height: 180}, {direction: x, length: 100, thickness: 19, opening_height: 180, count: 5}, {direction: x, length: 60, thickness: 19, opening_height: 180}, {direction: x, length: 120, thickness: 19, opening_height: 180}, {direction: y, length: 380, thickness: 19, opening_height: 180}, {direction: y, length: 100, thickness: 19, opening_height: 180}, {direction: y, length: 140, thickness: 19, opening_height: 180, count: 2}, {direction: y, length: 60, thickness: 19, opening_height: 180}]
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 33.42}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: pass, actual: 32.62}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: actual length, is: pass, actual: 26.38}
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
      floor_area: 48.7
      wall_height: 240
      walls:
        - {direction: x, length: 135, thickness: 15, opening_height: 180, count: 3}
        - {direction: x, length: 95, thickness: 15, opening_height: 180, count: 2}
        - {direction: x, length: 115, thickness: 15, opening_height: 180, count: 2}
        - {direction: x, length: 155, thickness: 15, opening_height: 180}
        - {direction: x, length: 140, thickness: 15, opening_height: 180}
        - {direction: y, length: 160, thickness: 15, opening_height: 180}
        - {direction: y, length: 260, thickness: 15, opening_height: 180}
        - {direction: y, length: 120, thickness: 15, opening_height: 180}
        - {direction: y, length: 140, thickness: 15, opening_height: 180}
        - {direction: y, length: 115, thickness: 15, opening_height: 180}
        - {direction: y, length: 220, thickness: 15, opening_height: 180}
        - {direction: y, length: 80, thickness: 15, opening_height: 180, count: 2}
    - level: 2
      floor_area: 48.7
      wall_height: 240
      walls:
        - {direction: x, length: 135, thickness: 15, opening_height: 180, count: 2}
        - {direction: x, length: 235, thickness: 15, opening_height: 180}
        - {direction: x, length: 95, thickness: 15, opening_height: 180}
        - {direction: x, length: 115, thickness: 15, opening_height: 180, count: 2}
        - {direction: x, length: 155, thickness: 15, opening_height: 180}
        - {direction: y, length: 520, thickness: 15, opening_height: 180}
        - {direction: y, length: 100, thickness: 15, opening_height: 180}
        - {direction: y, length: 240, thickness: 15, opening_height: 180}
cases:
  # 1120, 1175, 985 and 860 cm on 48.7 m2. The print has 21.5 and 22.1 for the first two.
  - name: the design example
    expect:
      - {at: art5/p5, is: pass}
      - {at: art6/p2, is: pass}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 23, limit: 18}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: pass, actual: 24.13, limit: 18}
      - {at: art5/p5, where: {storey: 2, direction: x}, about: scaled, is: pass, actual: 20.23, limit: 15}
      - {at: art5/p5, where: {storey: 2, direction: y}, about: scaled, is: pass, actual: 17.66, limit: 15}
  - name: as class B
    with: {block_class: B}
    expect:
      - {is: fail}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail, limit: 25}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: fail, limit: 25}
      - {at: art5/p5, where: {storey: 2}, is: pass}
  - name: on the corrected area
    with: {storeys.0.floor_area: 49.15, storeys.1.floor_area: 49.15}
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 22.79}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: pass, actual: 23.91}
      - {at: art5/p5, where: {storey: 2, direction: x}, about: scaled, is: pass, actual: 20.04}
      - {at: art5/p5, where: {storey: 2, direction: y}, about: scaled, is: pass, actual: 17.5}
  # Q = 0.2 × 48.7 × (0.8, or 0.8 + 1.2); q = Q / Σl; τ = q / 15 cm; and 1.5 τ happens to equal q in t/m.
  - name: its storey shears
    expect:
      - {at: commentary/art5/p5, where: {storey: 1, direction: x}, about: shear, is: pass, steps: {Q: 19.48, q: 1.739, τ: 1.1593}, actual: 1.739, limit: 2.2, advisory: true}
      - {at: commentary/art5/p5, where: {storey: 1, direction: y}, about: shear, is: pass, steps: {Q: 19.48, q: 1.658, τ: 1.1053}, actual: 1.658, limit: 2.2, advisory: true}
      - {at: commentary/art5/p5, where: {storey: 2, direction: x}, about: shear, is: pass, steps: {Q: 7.792, q: 0.7911, τ: 0.5274}, actual: 0.7911, limit: 2.2, advisory: true}
      - {at: commentary/art5/p5, where: {storey: 2, direction: y}, about: shear, is: pass, steps: {Q: 7.792, q: 0.906, τ: 0.604}, actual: 0.906, limit: 2.2, advisory: true}
  - name: its bond beams
    with: {storeys.0.bond_beam: {depth: 40, width: 18}, storeys.1.bond_beam: {depth: 30, width: 15}}
    expect:
      - {at: art8/p2, about: depth, is: pass}
      - {at: art8/p3, is: pass}
  # d = w b l² / 12 / (7/8 × 4.021 × 1.6), with the commentary's w of 0.8 or 1.2 t/m2, above the example's 0.47 and 0.54.
  - name: its beam RG11
    with:
      storeys.1.bond_beam: {depth: 40, width: 15, bar_depth: 4, opening_width: 2.2, tributary_width: 2.43, tension_bars: 2-16φ}
    expect:
      - {at: commentary/art8, where: {storey: 2}, about: depth, is: pass, actual: 36, limit: 13.93}
      - {at: art8/p2, where: {storey: 2}, about: depth, is: pass, limit: 30}
      - {at: art8/p3, where: {storey: 2}, is: pass, limit: 15}
  - name: its beam RG12
    with:
      storeys.1.bond_beam: {depth: 40, width: 15, bar_depth: 4, opening_width: 2.1, tributary_width: 2.43, tension_bars: 2-16φ}
    expect:
      - {at: commentary/art8, where: {storey: 2}, about: depth, is: pass, actual: 36, limit: 12.69}
      - {at: art8/p2, where: {storey: 2}, about: depth, is: pass, limit: 30}
      - {at: art8/p3, where: {storey: 2}, is: pass, limit: 15}
  - name: its beam RG21
    with:
      storeys.1.bond_beam: {depth: 34, width: 15, bar_depth: 4, opening_width: 2.6, tributary_width: 2.52, tension_bars: 2-16φ}
    expect:
      - {at: commentary/art8, where: {storey: 2}, about: depth, is: pass, actual: 30, limit: 20.17}
      - {at: art8/p2, where: {storey: 2}, about: depth, is: pass, limit: 30}
      - {at: art8/p3, where: {storey: 2}, is: pass, limit: 15}
  - name: its beam 2G11
    with:
      storeys.0.bond_beam: {depth: 45, width: 18, bar_depth: 4, opening_width: 2.2, tributary_width: 2.43, tension_bars: 2-16φ}
    expect:
      - {at: commentary/art8, where: {storey: 1}, about: depth, is: pass, actual: 41, limit: 20.89}
      - {at: art8/p2, where: {storey: 1}, about: depth, is: pass, limit: 30}
      - {at: art8/p3, where: {storey: 1}, is: pass, limit: 15}
  - name: its beam 2G21
    with:
      storeys.0.bond_beam: {depth: 45, width: 18, bar_depth: 4, opening_width: 2.6, tributary_width: 2.52, tension_bars: 2-16φ}
    expect:
      - {at: commentary/art8, where: {storey: 1}, about: depth, is: pass, actual: 41, limit: 30.26}
      - {at: art8/p2, where: {storey: 1}, about: depth, is: pass, limit: 30}
      - {at: art8/p3, where: {storey: 1}, is: pass, limit: 15}
  - name: its beam 2G22
    with:
      storeys.0.bond_beam: {depth: 45, width: 18, bar_depth: 4, opening_width: 3.22, tributary_width: 2.52, tension_bars: 2-16φ}
    expect:
      - {at: commentary/art8, where: {storey: 1}, about: depth, is: fail, actual: 41, limit: 46.41}
      - {at: art8/p2, where: {storey: 1}, about: depth, is: pass, limit: 30}
      - {at: art8/p3, where: {storey: 1}, is: pass, limit: 15}
  - name: its slabs lift the rules for timber floors
    with: {storeys.0.slab: cast-rc, storeys.1.slab: cast-rc}
    expect:
      - {at: art8/p4/i1, is: not-applicable}
      - {at: art9, is: not-applicable}
  # 2 × (2.0 b + 1.2) / 30, with twice the long-term 15 t/m2. The example's own lighter loads need 29 and 22 cm.
  - name: its footing under W1
    with: {foundation: {width: 18, footing_width: 40, tributary_width: 2.43, soil_capacity: 30}}
    expect:
      - {at: commentary/art10/p4, is: fail, limit: 40.40, advisory: true}
      - {at: art10/p2, is: pass, limit: 15}
  - name: its footing under W2
    with: {foundation: {width: 18, footing_width: 40, tributary_width: 2.52, soil_capacity: 30}}
    expect:
      - {at: commentary/art10/p4, is: fail, limit: 41.60, advisory: true}
      - {at: art10/p2, is: pass, limit: 15}
  - name: its footing under W3
    with: {foundation: {width: 18, footing_width: 40, tributary_width: 0.96, soil_capacity: 30}}
    expect:
      - {at: commentary/art10/p4, is: pass, limit: 20.80, advisory: true}
      - {at: art10/p2, is: pass, limit: 15}
  - name: its footing under W4
    with: {foundation: {width: 18, footing_width: 40, tributary_width: 0.78, soil_capacity: 30}}
    expect:
      - {at: commentary/art10/p4, is: pass, limit: 18.40, advisory: true}
      - {at: art10/p2, is: pass, limit: 15}
  - name: its footing under W5
    with: {foundation: {width: 18, footing_width: 40, tributary_width: 1.56, soil_capacity: 30}}
    expect:
      - {at: commentary/art10/p4, is: pass, limit: 28.80, advisory: true}
      - {at: art10/p2, is: pass, limit: 15}
  - name: its most loaded wall
    with: {storeys.0.walls.0.axial_load: 12.57, storeys.0.walls.0.loaded_area: 2100}
    expect: {at: commentary/art5/p7, is: pass, actual: 5.986, limit: 11}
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
      floor_area: 47.37
      wall_height: 240
      walls:
        - {direction: x, length: 120, thickness: 15, opening_height: 180, count: 3}
        - {direction: x, length: 112.5, thickness: 15, opening_height: 180, count: 3}
        - {direction: x, length: 75, thickness: 15, opening_height: 180}
        - {direction: x, length: 60, thickness: 15, opening_height: 180}
        - {direction: x, length: 100, thickness: 15, opening_height: 180}
        - {direction: x, length: 182.5, thickness: 15, opening_height: 180}
        - {direction: y, length: 175, thickness: 15, opening_height: 180}
        - {direction: y, length: 280, thickness: 15, opening_height: 180}
        - {direction: y, length: 135, thickness: 15, opening_height: 180}
        - {direction: y, length: 125, thickness: 15, opening_height: 180}
        - {direction: y, length: 275, thickness: 15, opening_height: 180}
        - {direction: y, length: 90, thickness: 15, opening_height: 180}
        - {direction: y, length: 60, thickness: 15, opening_height: 180}
    - level: 2
      floor_area: 47.37
      wall_height: 240
      walls:
        - {direction: x, length: 120, thickness: 15, opening_height: 180, count: 2}
        - {direction: x, length: 112.5, thickness: 15, opening_height: 180, count: 2}
        - {direction: x, length: 100, thickness: 15, opening_height: 180}
        - {direction: x, length: 125, thickness: 15, opening_height: 180}
        - {direction: x, length: 117.5, thickness: 15, opening_height: 180}
        - {direction: x, length: 182.5, thickness: 15, opening_height: 180}
        - {direction: y, length: 510, thickness: 15, opening_height: 180}
        - {direction: y, length: 105, thickness: 15, opening_height: 180}
        - {direction: y, length: 95, thickness: 15, opening_height: 180}
        - {direction: y, length: 60, thickness: 15, opening_height: 180}
cases:
  # 1115, 1140 (printed 1240), 990 and 770 cm on 43.19 m2 and half of an 8.35 m2 balcony
  - name: the second list of walls
    expect:
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: pass, actual: 23.54}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: pass, actual: 24.07}
      - {at: art5/p5, where: {storey: 2, direction: x}, about: scaled, is: pass, actual: 20.9}
      - {at: art5/p5, where: {storey: 2, direction: y}, about: scaled, is: pass, actual: 16.26}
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
  # 1.5 Q / (fs t0), with Q = 160, 400, 640 and t0 = 15, 18, 18
  - name: "table 1.8 recomputed, class A"
    with: {block_class: A}
    expect: {at: commentary/art5/p5, where: {storey: 3}, about: behind, actual: 13.33}
  - name: "table 1.8 recomputed, class B"
    with: {block_class: B}
    expect:
      - {at: commentary/art5/p5, where: {storey: 3}, about: behind, actual: 10}
      - {at: commentary/art5/p5, where: {storey: 2}, about: behind, actual: 20.83, steps: {L_0: 21}}
  - name: "table 1.8 recomputed, class C"
    expect:
      - {at: commentary/art5/p5, where: {storey: 2}, about: behind, actual: 15.15}
      - {at: commentary/art5/p5, where: {storey: 1}, about: behind, actual: 24.24, steps: {L_0: 24}}
  # The same, where a height of 360 cm makes t0 18 cm on the top storey.
  - name: "table 1.8 recomputed, class A at 18 cm"
    with: {block_class: A, storeys.2.wall_height: 360}
    expect: {at: commentary/art5/p5, where: {storey: 3}, about: behind, actual: 11.11}
  - name: "table 1.8 recomputed, class B at 18 cm"
    with: {block_class: B, storeys.2.wall_height: 360}
    expect: {at: commentary/art5/p5, where: {storey: 3}, about: behind, actual: 8.33}
  - name: "table 1.8 recomputed, class B at 15 cm"
    with:
      block_class: B
      storeys: [{level: 1, wall_height: 240, walls: [{thickness: 15}]}, {level: 2}]
    expect: {at: commentary/art5/p5, where: {storey: 1}, about: behind, actual: 25, steps: {L_0: 25}}
  - name: "table 1.8 recomputed, class C at 15 cm"
    with:
      block_class: C
      storeys: [{level: 1, wall_height: 240, walls: [{thickness: 15}]}, {level: 2}]
    expect: {at: commentary/art5/p5, where: {storey: 1}, about: behind, actual: 18.18, steps: {L_0: 18}}
  # 1.5 × 640 / (24 × 18)
  - name: the least wall quantity is a little overstressed
    expect:
      - {at: commentary/art5/p5, where: {storey: 1, direction: x}, about: shear, is: fail, actual: 2.222, advisory: true}
      - {at: art5/p5, where: {storey: 1, direction: x}, is: pass}
  # 1.5 × 640 × 82.5 / (2000 × 18)
  - name: shear stress at its limit
    with:
      storeys.0.floor_area: 82.5
      storeys.1.floor_area: 82.5
      storeys.2.floor_area: 82.5
      storeys.0.walls.0.length: 2000
    expect: {at: commentary/art5/p5, where: {storey: 1, direction: x}, about: shear, is: pass, actual: 2.2}
  - name: "figure 1.13: 152 cm is just too short"
    with: {storeys.0.walls.0.axial_load: 31.84, storeys.0.walls.0.thickness: 19, storeys.0.walls.0.length: 152}
    expect: {at: commentary/art5/p7, is: fail, actual: 11.025, advisory: true}
  - name: "figure 1.13: 153 cm will do"
    with: {storeys.0.walls.0.axial_load: 31.84, storeys.0.walls.0.thickness: 19, storeys.0.walls.0.length: 153}
    expect: {at: commentary/art5/p7, is: pass, actual: 10.953}
  - name: axial stress at the limit of class A
    with: {block_class: A, storeys.0.walls.0.axial_load: 6, storeys.0.walls.0.loaded_area: 1000}
    expect: {at: commentary/art5/p7, is: pass, limit: 6}
  - name: axial stress at the limit of class B
    with: {block_class: B, storeys.0.walls.0.axial_load: 8, storeys.0.walls.0.loaded_area: 1000}
    expect: {at: commentary/art5/p7, is: pass, limit: 8}
  # q = 160/15, 400/18, 640/24; Δx = 2400 a / q with a = 0.636 or 1.327; at = 1.15 × 1.5 q × 200 / 4800
  - name: tables 1.10 and 1.12
    with:
      storeys.1.walls.0.length: 900
      storeys.2.walls.0.length: 750
      storeys.0.walls.0.opening_height: 200
      storeys.1.walls.0.opening_height: 200
      storeys.2.walls.0.opening_height: 200
      storeys.0.horizontal_bar: 13φ@600
      storeys.1.horizontal_bar: 9φ@700
      storeys.2.horizontal_bar: 9φ@800
      storeys.0.end_bar: 16φ
      storeys.1.end_bar: 13φ
    expect:
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: spacing, is: pass, limit: 143.1}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: spacing, is: fail, limit: 68.71}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: spacing, is: pass, limit: 119.5}
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: ends, limit: 76.67}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: ends, is: fail, limit: 159.7}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: ends, is: pass, limit: 191.7}
  # The other cells, by the same formulas; Δx_α is Δx / 1.5. The print has 1.98 for the 1.92 cm2.
  - name: "tables 1.10 and 1.12: 9φ, and openings of 150 cm"
    with:
      storeys.1.walls.0.length: 900
      storeys.2.walls.0.length: 750
      storeys.0.walls.0.opening_height: 150
      storeys.0.horizontal_bar: 9φ@400
      storeys.1.walls.0.opening_height: 150
      storeys.1.horizontal_bar: 9φ@400
      storeys.2.walls.0.opening_height: 150
      storeys.2.horizontal_bar: 9φ@400
    expect:
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: spacing, limit: 143.1, steps: {Δx_α: 95.43}}
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: ends, limit: 57.5}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: spacing, limit: 68.7, steps: {Δx_α: 45.81}}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: ends, limit: 119.8}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: spacing, limit: 57.3, steps: {Δx_α: 38.17}}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: ends, limit: 143.8}
  - name: "tables 1.10 and 1.12: 13φ, and 15 cm/m2 in the middle"
    with:
      storeys.1.walls.0.length: 750
      storeys.2.walls.0.length: 750
      storeys.0.walls.0.opening_height: 200
      storeys.0.horizontal_bar: 13φ@400
      storeys.1.walls.0.opening_height: 200
      storeys.1.horizontal_bar: 13φ@400
      storeys.2.walls.0.opening_height: 200
      storeys.2.horizontal_bar: 13φ@400
    expect:
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: spacing, limit: 298.6, steps: {Δx_α: 199.09}}
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: ends, limit: 76.7}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: spacing, limit: 119.5, steps: {Δx_α: 79.64}}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: ends, limit: 191.7}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: spacing, limit: 119.5, steps: {Δx_α: 79.64}}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: ends, limit: 191.7}
  - name: "tables 1.10 and 1.12: 13φ, and 18 cm/m2 in the middle"
    with:
      storeys.1.walls.0.length: 900
      storeys.2.walls.0.length: 750
      storeys.0.walls.0.opening_height: 150
      storeys.0.horizontal_bar: 13φ@400
      storeys.1.walls.0.opening_height: 150
      storeys.1.horizontal_bar: 13φ@400
      storeys.2.walls.0.opening_height: 150
      storeys.2.horizontal_bar: 13φ@400
    expect:
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: spacing, limit: 298.6, steps: {Δx_α: 199.09}}
      - {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: ends, limit: 57.5}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: spacing, limit: 143.3, steps: {Δx_α: 95.57}}
      - {at: commentary/art6/p3, where: {storey: 2, direction: x}, about: ends, limit: 119.8}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: spacing, limit: 119.5, steps: {Δx_α: 79.64}}
      - {at: commentary/art6/p3, where: {storey: 1, direction: x}, about: ends, limit: 143.8}
  # 2400 × (0.6362 + 1.3273) / 2 / (160 / 24)
  - name: horizontal bars that alternate
    with: {storeys.2.horizontal_bar: 9φ+13φ@800}
    expect: {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: spacing, limit: 353.4}
  # 2400 × 0.7133 / (160 / 15)
  - name: horizontal bars at the limit for shear
    with: {storeys.2.walls.0.length: 750, storeys.2.horizontal_bar: D10, storeys.2.horizontal_spacing: 160.4925}
    expect: {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: spacing, is: pass, ratio: 1}
  # 1.15 × 1.5 × (8000 / 287.5) × 126.7 / 4800 = 1.267
  - name: end bars at the limit for bending
    with: {storeys.2.walls.0.length: 287.5, storeys.2.walls.0.opening_height: 126.7, storeys.2.end_bar: D13}
    expect: {at: commentary/art6/p3, where: {storey: 3, direction: x}, about: ends, is: pass, ratio: 1}
  # 0.8 × 2.534 × 2.1² / (12 × 7/8 × 2.534 × 1.6)
  - name: a bond beam at the limit of depth
    with:
      storeys.2.bond_beam: {depth: 26, bar_depth: 5, opening_width: 2.1, tributary_width: 2.534, tension_bars: 2-D13}
    expect: {at: commentary/art8, where: {storey: 3}, about: depth, is: pass, limit: 21}
  # 0.2 × 0.8 × 1.267 × 6.3² / (12 × 7/8 × 1.267 × 2.4)
  - name: a bond beam at the limit of width
    with:
      storeys.2.slab: flexible
      storeys.2.cross_wall_spacing: 6.3
      storeys.2.bond_beam: {width: 30.2, bar_depth: 5, tributary_width: 1.267, side_bars: 1-D13}
    expect: {at: commentary/art8, where: {storey: 3}, about: width, is: pass, limit: 25.2}
  # With 2.655 and 1.327 cm2 of steel. The print has 32.4 for the first.
  - name: examples 1 and 2 of article 8
    with:
      storeys.1.bond_beam: {depth: 45, width: 45, bar_depth: 5, opening_width: 3, tributary_width: 1.5, tension_bars: 2-13φ, side_bars: 1-13φ}
      storeys.2.bond_beam: {depth: 29, width: 30, bar_depth: 5, opening_width: 3, tributary_width: 1.5, tension_bars: 2-13φ, side_bars: 1-13φ}
      storeys.1.slab: flexible
      storeys.1.cross_wall_spacing: 6
      storeys.2.slab: flexible
      storeys.2.cross_wall_spacing: 6
    expect:
      - {at: commentary/art8, where: {storey: 3}, about: depth, is: fail, actual: 24, limit: 24.22}
      - {at: commentary/art8, where: {storey: 2}, about: depth, is: pass, limit: 36.32}
      - {at: commentary/art8, where: {storey: 3}, about: width, is: fail, actual: 25, limit: 25.83}
      - {at: commentary/art8, where: {storey: 2}, about: width, is: pass, limit: 38.75}
  - name: "45 m2 without a rigid slab, at the limit"
    with: {storeys.2.slab: flexible, storeys.2.enclosed_area: 45}
    expect: {at: commentary/art5/p3, where: {storey: 3}, is: pass, limit: 45, advisory: true}
  - name: "45 m2 without a rigid slab, just past it"
    with: {storeys.2.slab: flexible, storeys.2.enclosed_area: 45.1}
    expect: {at: commentary/art5/p3, where: {storey: 3}, is: fail}
  - name: no such advice under a rigid slab
    with: {storeys.2.enclosed_area: 50, storeys.2.slab: cast-rc}
    expect: {at: commentary/art5/p3, where: {storey: 3}, is: not-applicable}
  # 2 × (3.2 × 1.0 + 1.2) / 20
  - name: "table 1.17, at the limit"
    with: {foundation.tributary_width: 1, foundation.soil_capacity: 20, foundation.footing_width: 44}
    expect: {at: commentary/art10/p4, is: pass, limit: 44}
  - name: "table 1.17, just past it"
    with: {foundation.tributary_width: 1, foundation.soil_capacity: 20, foundation.footing_width: 43.9}
    expect: {at: commentary/art10/p4, is: fail}
  # 2 × (Σw × 1.0 + 1.2) / fe, with Σw = 0.8, 2.0 and 3.2. The print has 30, 48 and 66 for fe = 15.
  - name: "table 1.17: 1 storey on 15 t/m2"
    with: {storeys: [{level: 1}], foundation: {tributary_width: 1, soil_capacity: 15, footing_width: 60}}
    expect: {at: commentary/art10/p4, is: pass, steps: {p: 2.0}, limit: 26.67}
  - name: "table 1.17: 2 storeys on 15 t/m2"
    with: {storeys: [{level: 1}, {level: 2}], foundation: {tributary_width: 1, soil_capacity: 15, footing_width: 60}}
    expect: {at: commentary/art10/p4, is: pass, steps: {p: 3.2}, limit: 42.67}
  - name: "table 1.17: 3 storeys on 15 t/m2"
    with: {storeys: [{level: 1}, {level: 2}, {level: 3}], foundation: {tributary_width: 1, soil_capacity: 15, footing_width: 60}}
    expect: {at: commentary/art10/p4, is: pass, steps: {p: 4.4}, limit: 58.67}
  - name: "table 1.17: 2 storeys on 20 t/m2"
    with: {storeys: [{level: 1}, {level: 2}], foundation: {tributary_width: 1, soil_capacity: 20, footing_width: 60}}
    expect: {at: commentary/art10/p4, is: pass, steps: {p: 3.2}, limit: 32.00}
  # l / 20. The 20 cm printed for 3 m is the Order's minimum.
  - name: "table 1.13: 3 to 5 m"
    with:
      storeys:
        - {level: 1, slab: flexible, cross_wall_spacing: 3, bond_beam: {width: 15}}
        - {level: 2, slab: flexible, cross_wall_spacing: 4, bond_beam: {width: 20}}
        - {level: 3, slab: flexible, cross_wall_spacing: 5, bond_beam: {width: 25}}
    expect:
      - {at: art8/p4/i1, where: {storey: 1}, is: pass, limit: 15}
      - {at: art8/p4/i1, where: {storey: 2}, is: pass, limit: 20}
      - {at: art8/p4/i1, where: {storey: 3}, is: pass, limit: 25}
  - name: "table 1.13: 7 to 9 m"
    with:
      storeys:
        - {level: 1, slab: flexible, cross_wall_spacing: 7, bond_beam: {width: 35}}
        - {level: 2, slab: flexible, cross_wall_spacing: 8, bond_beam: {width: 40}}
        - {level: 3, slab: flexible, cross_wall_spacing: 9, bond_beam: {width: 45}}
    expect:
      - {at: art8/p4/i1, where: {storey: 1}, is: pass, limit: 35}
      - {at: art8/p4/i1, where: {storey: 2}, is: pass, limit: 40}
      - {at: art8/p4/i1, where: {storey: 3}, is: pass, limit: 45}
