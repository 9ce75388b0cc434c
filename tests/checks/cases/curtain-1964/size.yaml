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
  - name: sound, but not attested
    expect: [{is: incomplete}, {at: art6, is: needs-judgement}]
  - name: sound and attested
    with: {attested: {curtain-1964/art2: true, curtain-1964/art6: true, curtain-1964/art8/p1: true}}
    expect: [{is: pass}]
  - name: a design of its own lifts the standard, and is never a pass
    with: {special_study: true, span: 5, attested: {curtain-1964/art1: true}}
    expect:
      - {is: incomplete}
      - {at: art3/p1, is: not-applicable}
      - {at: art1, is: needs-judgement}
  - name: span, at the limit
    with: {span: 3.5}
    expect: [{at: art3/p1, is: pass, limit: 3.5}]
  - name: span, just past it
    with: {span: 3.51}
    expect: [{at: art3/p1, is: fail}]
  - name: cantilever length, at the limit
    with: {support: cantilever, span: null, cantilever_length: 2.0}
    expect: [{at: art3/p2, is: pass, limit: 2}]
  - name: cantilever length, just past it
    with: {support: cantilever, span: null, cantilever_length: 2.01}
    expect: [{at: art3/p2, is: fail}]
  - name: each size limit is for its own support
    expect: [{at: art3/p2, is: not-applicable}]
  - name: partition row, least thickness of a span, at the limit
    with: {location: partition, thickness: 10}
    expect: [{at: art4, is: pass, limit: 10}]
  - name: partition row, least thickness of a span, just past it
    with: {location: partition, thickness: 9.9}
    expect: [{at: art4, is: fail}]
  - name: partition row, least thickness of a cantilever, at the limit
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1, thickness: 10}
    expect: [{at: art4, is: pass, limit: 10}]
  - name: partition row, least thickness of a cantilever, just past it
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1, thickness: 9.9}
    expect: [{at: art4, is: fail}]
  # 16 cm x 25
  - name: partition row, span over thickness, at the limit
    with: {location: partition, thickness: 16, span: 4.0}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: partition row, span over thickness, just past it
    with: {location: partition, thickness: 16, span: 4.01}
    expect: [{at: art4, is: fail}]
  # 16 cm x 15
  - name: partition row, cantilever over thickness, at the limit
    with: {location: partition, support: cantilever, span: null, thickness: 16, cantilever_length: 2.4}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: partition row, cantilever over thickness, just past it
    with: {location: partition, support: cantilever, span: null, thickness: 16, cantilever_length: 2.41}
    expect: [{at: art4, is: fail}]
  - name: low row, least thickness of a span, at the limit
    with: {top_height: 6, thickness: 15}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: low row, least thickness of a span, just past it
    with: {top_height: 6, thickness: 14.9}
    expect: [{at: art4, is: fail}]
  - name: low row, least thickness of a cantilever, at the limit
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1, thickness: 15}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: low row, least thickness of a cantilever, just past it
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1, thickness: 14.9}
    expect: [{at: art4, is: fail}]
  # 16 cm x 25
  - name: low row, span over thickness, at the limit
    with: {top_height: 6, thickness: 16, span: 4.0}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: low row, span over thickness, just past it
    with: {top_height: 6, thickness: 16, span: 4.01}
    expect: [{at: art4, is: fail}]
  # 16 cm x 15
  - name: low row, cantilever over thickness, at the limit
    with: {top_height: 6, support: cantilever, span: null, thickness: 16, cantilever_length: 2.4}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: low row, cantilever over thickness, just past it
    with: {top_height: 6, support: cantilever, span: null, thickness: 16, cantilever_length: 2.41}
    expect: [{at: art4, is: fail}]
  - name: middle row, least thickness of a span, at the limit
    with: {bottom_height: 9, top_height: 12, thickness: 15}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: middle row, least thickness of a span, just past it
    with: {bottom_height: 9, top_height: 12, thickness: 14.9}
    expect: [{at: art4, is: fail}]
  - name: middle row, least thickness of a cantilever, at the limit
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1, thickness: 15}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: middle row, least thickness of a cantilever, just past it
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1, thickness: 14.9}
    expect: [{at: art4, is: fail}]
  # 16 cm x 25
  - name: middle row, span over thickness, at the limit
    with: {bottom_height: 9, top_height: 12, thickness: 16, span: 4.0}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: middle row, span over thickness, just past it
    with: {bottom_height: 9, top_height: 12, thickness: 16, span: 4.01}
    expect: [{at: art4, is: fail}]
  # 16 cm x 15
  - name: middle row, cantilever over thickness, at the limit
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, thickness: 16, cantilever_length: 2.4}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: middle row, cantilever over thickness, just past it
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, thickness: 16, cantilever_length: 2.41}
    expect: [{at: art4, is: fail}]
  - name: high row, least thickness of a span, at the limit
    with: {bottom_height: 19, top_height: 22, thickness: 15}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: high row, least thickness of a span, just past it
    with: {bottom_height: 19, top_height: 22, thickness: 14.9}
    expect: [{at: art4, is: fail}]
  - name: high row, least thickness of a cantilever, at the limit
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1, thickness: 15}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: high row, least thickness of a cantilever, just past it
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1, thickness: 14.9}
    expect: [{at: art4, is: fail}]
  # 16 cm x 20
  - name: high row, span over thickness, at the limit
    with: {bottom_height: 19, top_height: 22, thickness: 16, span: 3.2}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: high row, span over thickness, just past it
    with: {bottom_height: 19, top_height: 22, thickness: 16, span: 3.21}
    expect: [{at: art4, is: fail}]
  # 16 cm x 10
  - name: high row, cantilever over thickness, at the limit
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, thickness: 16, cantilever_length: 1.6}
    expect: [{at: art4, is: pass, limit: 16}]
  - name: high row, cantilever over thickness, just past it
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, thickness: 16, cantilever_length: 1.61}
    expect: [{at: art4, is: fail}]
  - name: the lowest storey's outer wall, at the limit
    with: {lowest_storey: true, span: 2.5, thickness: 10}
    expect: [{at: art4, is: pass, limit: 10}]
  - name: the lowest storey's outer wall, just past it
    with: {lowest_storey: true, span: 2.5, thickness: 9.9}
    expect: [{at: art4, is: fail}]
  # 300 / 25 = 12
  - name: the star replaces only the 15
    with: {lowest_storey: true, span: 3, thickness: 10}
    expect: [{at: art4, is: fail, limit: 12}]
  - name: the star reaches the middle band
    with: {bottom_height: 9, top_height: 12, lowest_storey: true}
    expect: [{at: art4, limit: 10}]
  - name: the star does not reach the top band
    with: {bottom_height: 19, top_height: 22, lowest_storey: true}
    expect: [{at: art4, limit: 15}]
  - name: which storey is unknown
    with: {lowest_storey: null, thickness: 12}
    expect: [{at: art4, is: needs-input, missing: [lowest_storey]}]
  - name: the commentary's high spandrel of 15 cm, at the limit
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, thickness: 15, cantilever_length: 1.5}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: the commentary's high spandrel of 15 cm, just past it
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, thickness: 15, cantilever_length: 1.51}
    expect: [{at: art4, is: fail}]
  - name: the commentary's high spandrel of 19 cm, at the limit
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, thickness: 19, cantilever_length: 1.9}
    expect: [{at: art4, is: pass, limit: 19}]
  - name: the commentary's high spandrel of 19 cm, just past it
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, thickness: 19, cantilever_length: 1.91}
    expect: [{at: art4, is: fail}]
  # 320 / 20 = 16; in the band below, max(15, 320 / 25) = 15
  - name: most of it is above 15 m
    with: {bottom_height: 14, top_height: 17, span: 3.2}
    expect: [{at: art4, is: fail, limit: 16}]
  - name: it ends at 15 m
    with: {bottom_height: 12, top_height: 15, span: 3.2}
    expect: [{at: art4, limit: 15}]
  - name: just over half is below 15 m
    with: {bottom_height: 13.4, top_height: 16.5, span: 3.2}
    expect: [{at: art4, limit: 15, reading: no-majority}]
  - name: it is split evenly at 15 m
    with: {bottom_height: 13.5, top_height: 16.5, span: 3.2}
    expect: [{at: art4, limit: 16, reading: no-majority}]
  - name: no band holds half
    with: {bottom_height: 5, top_height: 20, span: 3.2}
    expect: [{at: art4, limit: 16, reading: no-majority}]
  - name: the middle band holds most of three
    with: {bottom_height: 7, top_height: 16, span: 3.2}
    expect: [{at: art4, limit: 15}]
  - name: it starts at 15 m
    with: {bottom_height: 15, top_height: 18, span: 3.2}
    expect: [{at: art4, limit: 16}]
  - name: it ends at 8 m
    with: {bottom_height: 5, top_height: 8}
    expect: [{at: art5/p1, about: main bar size, limit: 6}]
  - name: it ends at 8 m, foot unknown
    with: {bottom_height: null, top_height: 8}
    expect: [{at: art5/p1, about: main bar size, limit: 6}]
  - name: just over half is below 8 m
    with: {bottom_height: 6.4, top_height: 9.5}
    expect: [{at: art5/p1, about: main bar size, limit: 6}]
  - name: it is split evenly at 8 m
    with: {bottom_height: 6.5, top_height: 9.5}
    expect: [{at: art5/p1, about: main bar size, limit: 9}]
  - name: it starts at 8 m
    with: {bottom_height: 8, top_height: 11}
    expect: [{at: art5/p1, about: main bar size, limit: 9}]
  - name: it ends at 15 m, foot unknown
    with: {bottom_height: null, top_height: 15, span: 3.2}
    expect: [{at: art4, is: pass, limit: 15}]
  - name: it starts at 15 m, top unknown
    with: {bottom_height: 15, top_height: null, span: 3.2}
    expect: [{at: art4, is: fail, limit: 16}]
  - name: shielding gives the partition row in articles 4 and 5 only
    with: {bottom_height: 19, top_height: 22, wind_shielded: true, thickness: 10, main_bar: 6φ, edge_bar: 9φ, cover: 1, fill: mortar, main_splice: lapped, bar_joints: null}
    expect:
      - {at: art4, is: pass}
      - {at: art5/p1, is: pass}
      - {at: art5/p2, is: pass}
      - {at: art7/p1, is: fail}
      - {at: art8/p2, is: fail}
  - name: cover, at the limit
    with: {cover: 2}
    expect: [{at: art8/p2, is: pass, limit: 2}]
  - name: cover, just past it
    with: {cover: 1.9}
    expect: [{at: art8/p2, is: fail}]
  - name: cover in a partition filled with mortar, at the limit
    with: {location: partition, fill: mortar, cover: 1}
    expect: [{at: art8/p2, is: pass, limit: 1}]
  - name: cover in a partition filled with mortar, just past it
    with: {location: partition, fill: mortar, cover: 0.9}
    expect: [{at: art8/p2, is: fail}]
  - name: pea gravel counts as mortar does
    with: {location: partition, fill: pea-gravel}
    expect: [{at: art8/p2, limit: 1}]
  - name: ordinary concrete does not
    with: {location: partition}
    expect: [{at: art8/p2, limit: 2}]
