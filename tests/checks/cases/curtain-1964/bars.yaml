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
  - name: Table 2, partition row, short span, at the limits
    with: {location: partition, span: 2.5, main_bar: 6φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 6}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, partition row, short span, just past them
    with: {location: partition, span: 2.5, main_bar: 5.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, partition row, long span, at the limits
    with: {location: partition, span: 2.51, main_bar: 6φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 6}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, partition row, long span, just past them
    with: {location: partition, span: 2.51, main_bar: 5.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, partition row, distribution bars, at the limits
    with: {location: partition, distribution_bar: 6φ, distribution_spacing: 100}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 6}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 100}]
  - name: Table 2, partition row, distribution bars, just past them
    with: {location: partition, distribution_bar: 5.9φ, distribution_spacing: 100.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: Table 2, low row, short span, at the limits
    with: {top_height: 6, span: 2.5, main_bar: 6φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 6}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, low row, short span, just past them
    with: {top_height: 6, span: 2.5, main_bar: 5.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, low row, long span, at the limits
    with: {top_height: 6, span: 2.51, main_bar: 6φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 6}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 2, low row, long span, just past them
    with: {top_height: 6, span: 2.51, main_bar: 5.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, low row, spacing of the thicker bar, at the limit
    with: {top_height: 6, span: 3.5, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, low row, spacing of the thicker bar, just past it
    with: {top_height: 6, span: 3.5, main_bar: 9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, low row, not quite the thicker bar
    with: {top_height: 6, span: 3.5, main_bar: 8.99φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar spacing, is: fail, limit: 40}]
  - name: Table 2, low row, distribution bars, at the limits
    with: {top_height: 6, distribution_bar: 6φ, distribution_spacing: 100}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 6}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 100}]
  - name: Table 2, low row, distribution bars, just past them
    with: {top_height: 6, distribution_bar: 5.9φ, distribution_spacing: 100.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: Table 2, middle row, short span, at the limits
    with: {bottom_height: 9, top_height: 12, span: 2.5, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, middle row, short span, just past them
    with: {bottom_height: 9, top_height: 12, span: 2.5, main_bar: 8.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, middle row, long span, at the limits
    with: {bottom_height: 9, top_height: 12, span: 2.51, main_bar: 9φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 2, middle row, long span, just past them
    with: {bottom_height: 9, top_height: 12, span: 2.51, main_bar: 8.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, middle row, spacing of the thicker bar, at the limit
    with: {bottom_height: 9, top_height: 12, span: 3.5, main_bar: 13φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, middle row, spacing of the thicker bar, just past it
    with: {bottom_height: 9, top_height: 12, span: 3.5, main_bar: 13φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, middle row, not quite the thicker bar
    with: {bottom_height: 9, top_height: 12, span: 3.5, main_bar: 12.99φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar spacing, is: fail, limit: 40}]
  - name: Table 2, middle row, distribution bars, at the limits
    with: {bottom_height: 9, top_height: 12, distribution_bar: 6φ, distribution_spacing: 100}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 6}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 100}]
  - name: Table 2, middle row, distribution bars, just past them
    with: {bottom_height: 9, top_height: 12, distribution_bar: 5.9φ, distribution_spacing: 100.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: Table 2, high row, short span, at the limits
    with: {bottom_height: 19, top_height: 22, span: 2.3, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, high row, short span, just past them
    with: {bottom_height: 19, top_height: 22, span: 2.3, main_bar: 8.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, high row, long span, at the limits
    with: {bottom_height: 19, top_height: 22, span: 2.31, main_bar: 9φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 2, high row, long span, just past them
    with: {bottom_height: 19, top_height: 22, span: 2.31, main_bar: 8.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, high row, spacing of the thicker bar, at the limit
    with: {bottom_height: 19, top_height: 22, span: 3.5, main_bar: 13φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 2, high row, spacing of the thicker bar, just past it
    with: {bottom_height: 19, top_height: 22, span: 3.5, main_bar: 13φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 2, high row, not quite the thicker bar
    with: {bottom_height: 19, top_height: 22, span: 3.5, main_bar: 12.99φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar spacing, is: fail, limit: 40}]
  - name: Table 2, high row, distribution bars, at the limits
    with: {bottom_height: 19, top_height: 22, distribution_bar: 9φ, distribution_spacing: 100}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 9}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 100}]
  - name: Table 2, high row, distribution bars, just past them
    with: {bottom_height: 19, top_height: 22, distribution_bar: 8.9φ, distribution_spacing: 100.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: a 2.4 m span is long at 20 m
    with: {bottom_height: 19, top_height: 22, span: 2.4, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, is: fail}]
  - name: a 2.4 m span is short at 10 m
    with: {bottom_height: 9, top_height: 12, span: 2.4, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, is: pass}]
  - name: D13 counts as 13
    with: {bottom_height: 19, top_height: 22, span: 3, main_bar: D13, main_spacing: 80, distribution_bar: D10}
    expect: [{at: art5/p1, is: pass}, {at: art5/p1, about: distribution bar size, limit: 9.53}]
  - name: D13 counts as 13 in Table 3
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.5, main_bar: D13}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 12.7}]
  - name: no bars
    with: {main_bar: none}
    expect: [{at: art5/p1, is: fail}]
  - name: Table 3, partition row, near the free edge, at the limits
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 6φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 6}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 3, partition row, near the free edge, just past them
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 5.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, partition row, at the root, at the limits
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 3, partition row, at the root, just past them
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 8.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, partition row, distribution bars, at the limits
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 6φ, distribution_spacing: 80}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 6}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 80}]
  - name: Table 3, partition row, distribution bars, just past them
    with: {location: partition, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 5.9φ, distribution_spacing: 80.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: Table 3, low row, near the free edge, at the limits
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: Table 3, low row, near the free edge, just past them
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 8.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, low row, at the root, at the limits
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 9φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 3, low row, at the root, just past them
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 8.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, low row, distribution bars, at the limits
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 9φ, distribution_spacing: 80}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 9}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 80}]
  - name: Table 3, low row, distribution bars, just past them
    with: {top_height: 6, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 8.9φ, distribution_spacing: 80.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: Table 3, middle row, near the free edge, at the limits
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 9φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 3, middle row, near the free edge, just past them
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 8.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, middle row, at the root, at the limits
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 13φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 13}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 3, middle row, at the root, just past them
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 12.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, middle row, distribution bars, at the limits
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 9φ, distribution_spacing: 80}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 9}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 80}]
  - name: Table 3, middle row, distribution bars, just past them
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 8.9φ, distribution_spacing: 80.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: Table 3, high row, near the free edge, at the limits
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 13φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 13}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 3, high row, near the free edge, just past them
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.1, main_bar: 12.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, high row, at the root, at the limits
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 13φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 13}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: Table 3, high row, at the root, just past them
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.11, main_bar: 12.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: Table 3, high row, distribution bars, at the limits
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 9φ, distribution_spacing: 80}
    expect: [{at: art5/p1, about: distribution bar size, is: pass, limit: 9}, {at: art5/p1, about: distribution bar spacing, is: pass, limit: 80}]
  - name: Table 3, high row, distribution bars, just past them
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1, distribution_bar: 8.9φ, distribution_spacing: 80.1}
    expect: [{at: art5/p1, about: distribution bar size, is: fail}, {at: art5/p1, about: distribution bar spacing, is: fail}]
  - name: a parapet in the middle band, at the limits
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1.1, parapet: true, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: a parapet in the middle band, just past them
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, cantilever_length: 1.1, parapet: true, main_bar: 8.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: a parapet in the top band, at the limits
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.1, parapet: true, main_bar: 9φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: a parapet in the top band, just past them
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.1, parapet: true, main_bar: 8.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: a parapet's root gains nothing, at the limits
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.2, parapet: true, main_bar: 13φ, main_spacing: 40}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 13}, {at: art5/p1, about: main bar spacing, is: pass, limit: 40}]
  - name: a parapet's root gains nothing, just past them
    with: {bottom_height: 19, top_height: 22, support: cantilever, span: null, cantilever_length: 1.2, parapet: true, main_bar: 12.9φ, main_spacing: 40.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: the lowest storey, at the limits
    with: {support: cantilever, span: null, lowest_storey: true, cantilever_length: 1.6, main_bar: 9φ, main_spacing: 80}
    expect: [{at: art5/p1, about: main bar size, is: pass, limit: 9}, {at: art5/p1, about: main bar spacing, is: pass, limit: 80}]
  - name: the lowest storey, just past them
    with: {support: cantilever, span: null, lowest_storey: true, cantilever_length: 1.6, main_bar: 8.9φ, main_spacing: 80.1}
    expect: [{at: art5/p1, about: main bar size, is: fail}, {at: art5/p1, about: main bar spacing, is: fail}]
  - name: the lowest storey, too long
    with: {support: cantilever, span: null, lowest_storey: true, cantilever_length: 1.61}
    expect: [{at: art5/p1, about: main bar spacing, limit: 40}]
  - name: the lowest storey, too thin
    with: {support: cantilever, span: null, lowest_storey: true, cantilever_length: 1.5, thickness: 14.9}
    expect: [{at: art5/p1, about: main bar spacing, limit: 40}]
  - name: the lowest storey, middle band
    with: {bottom_height: 9, top_height: 12, support: cantilever, span: null, lowest_storey: true, cantilever_length: 1.5}
    expect: [{at: art5/p1, about: main bar spacing, limit: 40}]
  - name: lighter bars near the free edge, at the limit
    with: {support: cantilever, span: null, cantilever_length: 1.5, main_bar: 9φ, uniform_bars: false, tip_bar: 9φ@80cm, tip_length: 1.1}
    expect: [{at: art5/p1, is: pass}]
  - name: lighter bars near the free edge, just past it
    with: {support: cantilever, span: null, cantilever_length: 1.5, main_bar: 9φ, uniform_bars: false, tip_bar: 9φ@80cm, tip_length: 1.11}
    expect: [{at: art5/p1, is: fail}]
  - name: unknown whether the bars change
    with: {support: cantilever, span: null, cantilever_length: 1.5, uniform_bars: null}
    expect: [{at: art5/p1, is: needs-input}]
  - name: a span up to 31 m
    with: {span: 2, bottom_height: 29, top_height: 31}
    expect: [{at: art5/p1, is: pass}, {at: commentary/art5/p1, check: height_considered, is: pass, limit: 31}]
  - name: a span above 31 m has no row
    with: {span: 2, bottom_height: 29, top_height: 31.01}
    expect: [{at: art5/p1, is: needs-judgement}, {at: commentary/art5/p1, check: height_considered, is: fail}]
  - name: a cantilever up to 31 m
    with: {support: cantilever, span: null, cantilever_length: 1, bottom_height: 29, top_height: 31}
    expect: [{at: art5/p1, is: pass}, {at: commentary/art5/p1, check: height_considered, is: pass, limit: 31}]
  - name: a cantilever above 31 m has no row
    with: {support: cantilever, span: null, cantilever_length: 1, bottom_height: 29, top_height: 31.01}
    expect: [{at: art5/p1, is: needs-judgement}, {at: commentary/art5/p1, check: height_considered, is: fail}]
  - name: too little for the top row fails above it too
    with: {bottom_height: 40, top_height: 42, main_bar: 6φ}
    expect: [{at: art5/p1, is: fail}]
  - name: the partition row has no top
    with: {location: partition, bottom_height: 40, top_height: 42}
    expect: [{at: art5/p1, is: pass}]
  - name: the longest span in Table 2
    with: {span: 3.5}
    expect: [{at: art5/p1, is: pass}]
  - name: a span beyond Table 2
    with: {span: 3.51}
    expect: [{at: art5/p1, is: needs-judgement}]
  - name: the longest cantilever in Table 3
    with: {support: cantilever, span: null, cantilever_length: 2}
    expect: [{at: art5/p1, is: pass}]
  - name: a cantilever beyond Table 3
    with: {support: cantilever, span: null, cantilever_length: 2.01}
    expect: [{at: art5/p1, is: needs-judgement}]
  - name: round edge bars, at the limit
    with: {bottom_height: 7, top_height: 9, edge_bar: 13φ}
    expect: [{at: art5/p2, is: pass, limit: 13}]
  - name: round edge bars, just past it
    with: {bottom_height: 7, top_height: 9, edge_bar: 12.9φ}
    expect: [{at: art5/p2, is: fail}]
  - name: deformed edge bars, at the limit
    with: {bottom_height: 7, top_height: 9, edge_bar: D13}
    expect: [{at: art5/p2, is: pass, limit: 12.7}]
  - name: deformed edge bars, just past it
    with: {bottom_height: 7, top_height: 9, edge_bar: D10}
    expect: [{at: art5/p2, is: fail}]
  - name: low round edge bars, at the limit
    with: {bottom_height: 7, top_height: 8.99, edge_bar: 9φ}
    expect: [{at: art5/p2, is: pass, limit: 9}]
  - name: low round edge bars, just past it
    with: {bottom_height: 7, top_height: 8.99, edge_bar: 8.9φ}
    expect: [{at: art5/p2, is: fail}]
  - name: low deformed edge bars, at the limit
    with: {edge_bar: D10}
    expect: [{at: art5/p2, is: pass, limit: 9.53}]
  - name: low deformed edge bars, just past it
    with: {edge_bar: D8}
    expect: [{at: art5/p2, is: fail}]
  - name: no edges
    with: {has_edges: false, edge_bar: none}
    expect: [{at: art5/p2, is: not-applicable}]
  - name: a cantilever always has an edge
    with: {support: cantilever, span: null, has_edges: null, edge_bar: none}
    expect: [{at: art5/p2, is: fail}]
  - name: a lap in a wall up to 8 m
    with: {main_splice: lapped, bar_joints: null, top_height: 8}
    expect: [{at: art7/p1, is: not-applicable}]
  - name: a lap in a wall from 8 m
    with: {main_splice: lapped, bar_joints: null, bottom_height: 8, top_height: 10}
    expect: [{at: art7/p1, is: fail}]
  - name: a lap in a wall across 8 m, at the limit
    with: {main_splice: lapped, bar_joints: null, bottom_height: 7, top_height: 9, splice_height: 8}
    expect: [{at: art7/p1, is: pass}]
  - name: a lap in a wall across 8 m, just past it
    with: {main_splice: lapped, bar_joints: null, bottom_height: 7, top_height: 9, splice_height: 8.01}
    expect: [{at: art7/p1, is: fail}]
  - name: a lap at an unknown height
    with: {main_splice: lapped, bar_joints: null, bottom_height: 7, top_height: 9}
    expect: [{at: art7/p1, is: needs-input, missing: [splice_height]}]
  - name: a weld high up
    with: {bottom_height: 19, top_height: 22, main_splice: welded}
    expect: [{at: art7/p1, is: pass}]
  # 9 mm round bars, and D13 at 12.7 mm.
  # 25 x 0.9 cm
  - name: round anchorage in a span, at the limit
    with: {span: 2, main_bar: 9φ, main_hooked: true, main_anchorage: 22.5}
    expect: [{at: art7/p2, check: main_anchorage, is: pass, limit: 22.5}]
  - name: round anchorage in a span, just past it
    with: {span: 2, main_bar: 9φ, main_hooked: true, main_anchorage: 22.45}
    expect: [{at: art7/p2, check: main_anchorage, is: fail}]
  # 25 x 1.27 cm
  - name: straight deformed anchorage in a span, at the limit
    with: {span: 2, main_bar: D13, main_hooked: false, main_anchorage: 31.75}
    expect: [{at: art7/p2, check: main_anchorage, is: pass, limit: 31.75}]
  - name: straight deformed anchorage in a span, just past it
    with: {span: 2, main_bar: D13, main_hooked: false, main_anchorage: 31.7}
    expect: [{at: art7/p2, check: main_anchorage, is: fail}]
  # 20 x 1.27 cm
  - name: hooked deformed anchorage in a span, at the limit
    with: {span: 2, main_bar: D13, main_hooked: true, main_anchorage: 25.4}
    expect: [{at: art7/p2, check: main_anchorage, is: pass, limit: 25.4}]
  - name: hooked deformed anchorage in a span, just past it
    with: {span: 2, main_bar: D13, main_hooked: true, main_anchorage: 25.35}
    expect: [{at: art7/p2, check: main_anchorage, is: fail}]
  # 40 x 0.9 cm
  - name: round anchorage in a cantilever, at the limit
    with: {support: cantilever, span: null, main_bar: 9φ, main_hooked: true, main_anchorage: 36.0}
    expect: [{at: art7/p2, check: main_anchorage, is: pass, limit: 36.0}]
  - name: round anchorage in a cantilever, just past it
    with: {support: cantilever, span: null, main_bar: 9φ, main_hooked: true, main_anchorage: 35.95}
    expect: [{at: art7/p2, check: main_anchorage, is: fail}]
  # 40 x 1.27 cm
  - name: straight deformed anchorage in a cantilever, at the limit
    with: {support: cantilever, span: null, main_bar: D13, main_hooked: false, main_anchorage: 50.8}
    expect: [{at: art7/p2, check: main_anchorage, is: pass, limit: 50.8}]
  - name: straight deformed anchorage in a cantilever, just past it
    with: {support: cantilever, span: null, main_bar: D13, main_hooked: false, main_anchorage: 50.75}
    expect: [{at: art7/p2, check: main_anchorage, is: fail}]
  # 30 x 1.27 cm
  - name: hooked deformed anchorage in a cantilever, at the limit
    with: {support: cantilever, span: null, main_bar: D13, main_hooked: true, main_anchorage: 38.1}
    expect: [{at: art7/p2, check: main_anchorage, is: pass, limit: 38.1}]
  - name: hooked deformed anchorage in a cantilever, just past it
    with: {support: cantilever, span: null, main_bar: D13, main_hooked: true, main_anchorage: 38.05}
    expect: [{at: art7/p2, check: main_anchorage, is: fail}]
  - name: tension-lap of two sizes
    with: {bar_joints: [{place: tension-lap, bar: 9φ+13φ, length: 36}, {place: tension-lap, bar: 9φ+13φ, length: 35.9}]}
    expect: [{at: art7/p2, check: bar_joints, where: {joint: 1}, is: pass, limit: 36}, {at: art7/p2, check: bar_joints, where: {joint: 2}, is: fail}]
  - name: other-lap of two sizes
    with: {bar_joints: [{place: other-lap, bar: 9φ+13φ, length: 22.5}, {place: other-lap, bar: 9φ+13φ, length: 22.4}]}
    expect: [{at: art7/p2, check: bar_joints, where: {joint: 1}, is: pass, limit: 22.5}, {at: art7/p2, check: bar_joints, where: {joint: 2}, is: fail}]
  - name: opening-anchorage of two sizes
    with: {bar_joints: [{place: opening-anchorage, bar: 9φ+13φ, length: 52}, {place: opening-anchorage, bar: 9φ+13φ, length: 51.9}]}
    expect: [{at: art7/p2, check: bar_joints, where: {joint: 1}, is: pass, limit: 52}, {at: art7/p2, check: bar_joints, where: {joint: 2}, is: fail}]
  - name: other-anchorage of two sizes
    with: {bar_joints: [{place: other-anchorage, bar: 9φ+13φ, length: 32.5}, {place: other-anchorage, bar: 9φ+13φ, length: 32.4}]}
    expect: [{at: art7/p2, check: bar_joints, where: {joint: 1}, is: pass, limit: 32.5}, {at: art7/p2, check: bar_joints, where: {joint: 2}, is: fail}]
  - name: tied by other means
    with: {tied_with_bars: false, main_anchorage: null}
    expect: [{at: art7/p2, check: main_anchorage, is: not-applicable}]
  - name: a lap high up, in a wall whose top is unknown
    with: {main_splice: lapped, bar_joints: null, bottom_height: 9, top_height: null}
    expect: [{at: art7/p1, is: fail}]
  - name: no attestation passes an outer wall above 31 m
    with: {bottom_height: 29, top_height: 31.01, attested: &all {curtain-1964/art1: true, curtain-1964/art2: true, curtain-1964/art5/p1: true, curtain-1964/art6: true, curtain-1964/art8/p1: true}}
    expect: [{is: incomplete}, {at: art1, is: needs-judgement}]
  - name: up to 31 m the tables are enough
    with: {bottom_height: 29, top_height: 31, attested: *all}
    expect: [{is: pass}]
  # The two sides are 3 m and 2 m, and 3.3 - 0.3 is the longer.
  - name: a wall as tall as its span
    with: {span: 3, length: 2, bottom_height: 0.3, top_height: 3.3}
    expect: [{at: art5/p1, is: pass}]
