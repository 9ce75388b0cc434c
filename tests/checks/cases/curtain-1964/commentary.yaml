works: [curtain-1964]
subject:
  kind: curtain-wall
  location: exterior
  support: spanning
  span: 2 m
  thickness: 15 cm
  bottom_height: 4 m
  top_height: 6 m
  lowest_storey: false
  main_bar: 13φ
  main_spacing: 40 cm
  uniform_bars: true
  distribution_bar: 9φ
  distribution_spacing: 80 cm
  has_edges: true
  edge_bar: 13φ
  tied_with_bars: true
  main_anchorage: 52 cm
  main_hooked: true
  main_splice: none
  bar_joints: []
  cover: 2 cm
  fill: concrete
cases:
  # l = sqrt(k x a / 40 x 2400 x 7/16 x t / 0.027) cm, with k = 8 for a span and 2 for a cantilever.
  # The print rounds these: 220, 300, 320; 270, 360, 390; 310, 420, 440, and half of each.
  - name: Table 6.1, 10 cm with 9 mm bars
    with: {thickness: 10, main_bar: 9φ}
    expect: [{at: commentary/table6.1, actual: 222, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 10 cm with 9 mm bars
    with: {support: cantilever, span: null, thickness: 10, main_bar: 9φ}
    expect: [{at: commentary/table6.1, actual: 111, within: 0.003}]
  - name: Table 6.1, 10 cm with 12 mm bars
    with: {thickness: 10, main_bar: 12φ}
    expect: [{at: commentary/table6.1, actual: 297, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 10 cm with 12 mm bars
    with: {support: cantilever, span: null, thickness: 10, main_bar: 12φ}
    expect: [{at: commentary/table6.1, actual: 148.5, within: 0.003}]
  - name: Table 6.1, 10 cm with 13 mm bars
    with: {thickness: 10, main_bar: 13φ}
    expect: [{at: commentary/table6.1, actual: 321, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 10 cm with 13 mm bars
    with: {support: cantilever, span: null, thickness: 10, main_bar: 13φ}
    expect: [{at: commentary/table6.1, actual: 160.5, within: 0.003}]
  - name: Table 6.1, 15 cm with 9 mm bars
    with: {thickness: 15, main_bar: 9φ}
    expect: [{at: commentary/table6.1, actual: 272, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 15 cm with 9 mm bars
    with: {support: cantilever, span: null, thickness: 15, main_bar: 9φ}
    expect: [{at: commentary/table6.1, actual: 136, within: 0.003}]
  - name: Table 6.1, 15 cm with 12 mm bars
    with: {thickness: 15, main_bar: 12φ}
    expect: [{at: commentary/table6.1, actual: 363, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 15 cm with 12 mm bars
    with: {support: cantilever, span: null, thickness: 15, main_bar: 12φ}
    expect: [{at: commentary/table6.1, actual: 181.5, within: 0.003}]
  - name: Table 6.1, 15 cm with 13 mm bars
    with: {thickness: 15, main_bar: 13φ}
    expect: [{at: commentary/table6.1, actual: 394, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 15 cm with 13 mm bars
    with: {support: cantilever, span: null, thickness: 15, main_bar: 13φ}
    expect: [{at: commentary/table6.1, actual: 197, within: 0.003}]
  - name: Table 6.1, 19 cm with 9 mm bars
    with: {thickness: 19, main_bar: 9φ}
    expect: [{at: commentary/table6.1, actual: 307, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 19 cm with 9 mm bars
    with: {support: cantilever, span: null, thickness: 19, main_bar: 9φ}
    expect: [{at: commentary/table6.1, actual: 153.5, within: 0.003}]
  - name: Table 6.1, 19 cm with 12 mm bars
    with: {thickness: 19, main_bar: 12φ}
    expect: [{at: commentary/table6.1, actual: 409, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 19 cm with 12 mm bars
    with: {support: cantilever, span: null, thickness: 19, main_bar: 12φ}
    expect: [{at: commentary/table6.1, actual: 204.5, within: 0.003}]
  - name: Table 6.1, 19 cm with 13 mm bars
    with: {thickness: 19, main_bar: 13φ}
    expect: [{at: commentary/table6.1, actual: 443, within: 0.003, advisory: true}]
  - name: Table 6.1, a cantilever of 19 cm with 13 mm bars
    with: {support: cantilever, span: null, thickness: 19, main_bar: 13φ}
    expect: [{at: commentary/table6.1, actual: 221.5, within: 0.003}]
  # 30 / 0.5 x 0.6 x 0.85
  - name: the masonry's strength
    expect: [{at: commentary/art5/p1, check: masonry_strength, actual: 30.6}]
  # 0.24 x (18 t x 0.6 + 60), printed as 41, 53 and 64.
  - name: earthquake on a 10 cm partition
    with: {location: partition, thickness: 10}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 40.32}}]
  - name: earthquake on a 15 cm partition
    with: {location: partition, thickness: 15}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 53.28}}]
  - name: earthquake on a 19 cm partition
    with: {location: partition, thickness: 19}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 63.648}}]
  # A 2 m span has M = w x 4 / 10. A 1 m parapet has M = w / 2.
  - name: wind in the low band
    with: {top_height: 6}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 96}, actual: 38.4, advisory: true}]
  - name: wind on a parapet in the low band
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1, parapet: true}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 144}, actual: 72}]
  - name: wind in the middle band
    with: {bottom_height: 9, top_height: 12}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 168}, actual: 67.2, advisory: true}]
  - name: wind on a parapet in the middle band
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1, parapet: true}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 252}, actual: 126}]
  - name: wind in the high band
    with: {bottom_height: 19, top_height: 22}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 240}, actual: 96, advisory: true}]
  - name: wind on a parapet in the high band
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1, parapet: true}
    expect: [{at: commentary/art5/p1, check: bending, steps: {w: 360}, actual: 180}]
  # 96 x 1 / 2 + 96 x 1.5 / 2 x 1 = 120; 1.3273 / 0.4 x 2400 x 0.065625 = 522.6
  - name: a spandrel takes half its window's wind
    with: {support: cantilever, span: null, cantilever_length: 1, parapet: false}
    expect: [{at: commentary/art5/p1, check: bending, actual: 120, limit: 522.6, is: pass}]
  # 240 x 9 / 10 = 216; 0.6362 / 0.8 x 2400 x 0.065625 = 125.25
  - name: too few bars for the wind
    with: {bottom_height: 19, top_height: 22, span: 3, main_bar: 9φ, main_spacing: 80}
    expect: [{at: commentary/art5/p1, check: bending, actual: 216, limit: 125.25, is: fail}]
  - name: length of 50 thicknesses, at the limit
    with: {length: 7.5}
    expect: [{at: commentary/art3, about: length across, is: pass, limit: 7.5}]
  - name: length of 50 thicknesses, just past it
    with: {length: 7.51}
    expect: [{at: commentary/art3, about: length across, is: fail}]
  - name: a three-edge wall, at the limit
    with: {cantilever_length: 1, span: 2.5}
    expect: [{at: commentary/art3, about: three-edge, is: pass, limit: 2.5}]
  - name: a three-edge wall, just past it
    with: {cantilever_length: 1, span: 2.51}
    expect: [{at: commentary/art3, about: three-edge, is: fail}]
  - name: round bars without hooks
    with: {main_hooked: false}
    expect: [{at: commentary/art7/p2, is: fail, advisory: true}]
  - name: deformed bars without hooks
    with: {main_hooked: false, main_bar: D13}
    expect: [{at: commentary/art7/p2, is: not-applicable}]
  # 0.6362 / 0.22 x 2400 x 0.065625 = 455 carries a spandrel's 168 x 2 x 2.5 / 2 = 420, but not a parapet's 252 x 2 = 504.
  - name: a tall cantilever that may be a parapet
    with: {bottom_height: 9, top_height: 11, support: cantilever, span: null, cantilever_length: 2, main_bar: 9φ, main_spacing: 22}
    expect: [{at: commentary/art5/p1, check: bending, is: needs-input, missing: [parapet]}]
