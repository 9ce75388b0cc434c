works: [aids-1964]
subject: {kind: housing-slab, thickness: 12, short_span: 3.6, long_span: 4.5, load: 0.5, bar: 9φ}
cases:
  - name: 12 cm slab of 3.0 by 6.3 m, at the limit
    with: {thickness: 12, short_span: 3.0, long_span: 6.3, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.0 by 6.3 m, just past it
    with: {thickness: 12, short_span: 3.0, long_span: 6.3, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.3 by 5.1 m, at the limit
    with: {thickness: 12, short_span: 3.3, long_span: 5.1, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.3 by 5.1 m, just past it
    with: {thickness: 12, short_span: 3.3, long_span: 5.1, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.3 by 5.7 m, at the limit
    with: {thickness: 12, short_span: 3.3, long_span: 5.7, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.3 by 5.7 m, just past it
    with: {thickness: 12, short_span: 3.3, long_span: 5.7, short_spacing: 18.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.6 by 4.5 m, at the limit
    with: {thickness: 12, short_span: 3.6, long_span: 4.5, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.6 by 4.5 m, just past it
    with: {thickness: 12, short_span: 3.6, long_span: 4.5, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.6 by 4.8 m, at the limit
    with: {thickness: 12, short_span: 3.6, long_span: 4.8, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.6 by 4.8 m, just past it
    with: {thickness: 12, short_span: 3.6, long_span: 4.8, short_spacing: 18.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.6 by 5.7 m, at the limit
    with: {thickness: 12, short_span: 3.6, long_span: 5.7, short_spacing: 15}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.6 by 5.7 m, just past it
    with: {thickness: 12, short_span: 3.6, long_span: 5.7, short_spacing: 15.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.9 by 4.2 m, at the limit
    with: {thickness: 12, short_span: 3.9, long_span: 4.2, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.9 by 4.2 m, just past it
    with: {thickness: 12, short_span: 3.9, long_span: 4.2, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.9 by 4.5 m, at the limit
    with: {thickness: 12, short_span: 3.9, long_span: 4.5, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 12 cm slab of 3.9 by 4.5 m, just past it
    with: {thickness: 12, short_span: 3.9, long_span: 4.5, short_spacing: 18.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 2.9 by 6.3 m, at the limit
    with: {thickness: 10, short_span: 2.9, long_span: 6.3, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 2.9 by 6.3 m, just past it
    with: {thickness: 10, short_span: 2.9, long_span: 6.3, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.3 by 4.2 m, at the limit
    with: {thickness: 10, short_span: 3.3, long_span: 4.2, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.3 by 4.2 m, just past it
    with: {thickness: 10, short_span: 3.3, long_span: 4.2, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.3 by 4.8 m, at the limit
    with: {thickness: 10, short_span: 3.3, long_span: 4.8, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.3 by 4.8 m, just past it
    with: {thickness: 10, short_span: 3.3, long_span: 4.8, short_spacing: 18.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.3 by 5.7 m, at the limit
    with: {thickness: 10, short_span: 3.3, long_span: 5.7, short_spacing: 15}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.3 by 5.7 m, just past it
    with: {thickness: 10, short_span: 3.3, long_span: 5.7, short_spacing: 15.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.6 by 4.0 m, at the limit
    with: {thickness: 10, short_span: 3.6, long_span: 4.0, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.6 by 4.0 m, just past it
    with: {thickness: 10, short_span: 3.6, long_span: 4.0, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.6 by 4.5 m, at the limit
    with: {thickness: 10, short_span: 3.6, long_span: 4.5, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.6 by 4.5 m, just past it
    with: {thickness: 10, short_span: 3.6, long_span: 4.5, short_spacing: 18.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.6 by 5.4 m, at the limit
    with: {thickness: 10, short_span: 3.6, long_span: 5.4, short_spacing: 15}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.6 by 5.4 m, just past it
    with: {thickness: 10, short_span: 3.6, long_span: 5.4, short_spacing: 15.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.9 by 4.0 m, at the limit
    with: {thickness: 10, short_span: 3.9, long_span: 4.0, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.9 by 4.0 m, just past it
    with: {thickness: 10, short_span: 3.9, long_span: 4.0, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.9 by 4.2 m, at the limit
    with: {thickness: 10, short_span: 3.9, long_span: 4.2, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.9 by 4.2 m, just past it
    with: {thickness: 10, short_span: 3.9, long_span: 4.2, short_spacing: 18.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.9 by 4.8 m, at the limit
    with: {thickness: 10, short_span: 3.9, long_span: 4.8, short_spacing: 15}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.9 by 4.8 m, just past it
    with: {thickness: 10, short_span: 3.9, long_span: 4.8, short_spacing: 15.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.9 by 5.7 m, at the limit
    with: {thickness: 10, short_span: 3.9, long_span: 5.7, short_spacing: 12}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.9 by 5.7 m, just past it
    with: {thickness: 10, short_span: 3.9, long_span: 5.7, short_spacing: 12.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.9 by 6.3 m, at the limit
    with: {thickness: 10, short_span: 3.9, long_span: 6.3, short_spacing: 10}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: 10 cm slab of 3.9 by 6.3 m, just past it
    with: {thickness: 10, short_span: 3.9, long_span: 6.3, short_spacing: 10.01}
    expect: [{at: art2/i3/i1, is: fail}]
  # Just past a column or a row, the spacing of that cell no longer passes.
  - name: 12 cm slab of 3.001 by 6.3 m
    with: {thickness: 12, short_span: 3.001, long_span: 6.3, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.301 by 5.1 m
    with: {thickness: 12, short_span: 3.301, long_span: 5.1, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.601 by 4.5 m
    with: {thickness: 12, short_span: 3.601, long_span: 4.5, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 2.901 by 6.3 m
    with: {thickness: 10, short_span: 2.901, long_span: 6.3, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.301 by 4.8 m
    with: {thickness: 10, short_span: 3.301, long_span: 4.8, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: needs-judgement}]
  - name: 10 cm slab of 3.601 by 4.2 m
    with: {thickness: 10, short_span: 3.601, long_span: 4.2, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 10 cm slab of 3.9 by 4.001 m
    with: {thickness: 10, short_span: 3.9, long_span: 4.001, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.9 by 4.201 m
    with: {thickness: 12, short_span: 3.9, long_span: 4.201, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.6 by 4.501 m
    with: {thickness: 12, short_span: 3.6, long_span: 4.501, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: 12 cm slab of 3.6 by 4.801 m
    with: {thickness: 12, short_span: 3.6, long_span: 4.801, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: needs-judgement}]
  - name: 12 cm slab of 3.3 by 5.101 m
    with: {thickness: 12, short_span: 3.3, long_span: 5.101, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: needs-judgement}]
  - name: 10 cm slab of 3.6 by 5.401 m
    with: {thickness: 10, short_span: 3.6, long_span: 5.401, short_spacing: 15}
    expect: [{at: art2/i3/i1, is: needs-judgement}]
  - name: 10 cm slab of 3.9 by 5.701 m
    with: {thickness: 10, short_span: 3.9, long_span: 5.701, short_spacing: 12}
    expect: [{at: art2/i3/i1, is: needs-judgement}]
  - name: 10 cm slab of 3.9 by 6.0 m
    with: {thickness: 10, short_span: 3.9, long_span: 6.0, short_spacing: 11}
    expect: [{at: art2/i3/i1, is: needs-judgement}]
  - name: 10 cm slab of 3.9 by 6.001 m
    with: {thickness: 10, short_span: 3.9, long_span: 6.001, short_spacing: 11}
    expect: [{at: art2/i3/i1, is: fail}]
  # The cell for 3.6 by 5.1 m is blank, between 18 above it and 15 below.
  - name: a blank cell at 15 cm
    with: {long_span: 5.1, short_spacing: 15}
    expect: [{at: art2/i3/i1, is: pass, reading: lost-cells}]
  - name: a blank cell at 15.01 cm
    with: {long_span: 5.1, short_spacing: 15.01}
    expect: [{at: art2/i3/i1, is: needs-judgement, reading: lost-cells}]
  - name: a blank cell at 18 cm
    with: {long_span: 5.1, short_spacing: 18}
    expect: [{at: art2/i3/i1, is: needs-judgement, reading: lost-cells}]
  - name: a blank cell at 18.01 cm
    with: {long_span: 5.1, short_spacing: 18.01}
    expect: [{at: art2/i3/i1, is: fail, reading: lost-cells}]
  - name: a blank cell with no spacing
    with: {long_span: 5.1}
    expect: [{at: art2/i3/i1, is: needs-input, missing: [short_spacing]}]
  - name: nothing is printed for a larger slab
    with: {short_span: 3.9, long_span: 6.3, short_spacing: 10}
    expect: [{at: art2/i3/i1, is: needs-judgement}]
  - name: a small slab, at the limit
    with: {short_span: 2, long_span: 2, short_spacing: 20}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: a small slab, just past it
    with: {short_span: 2, long_span: 2, short_spacing: 20.01}
    expect: [{at: art2/i3/i1, is: fail}]
  - name: long bars of a 12 cm slab spanning 3.5 m, at the limit
    with: {thickness: 12, short_span: 3.5, long_spacing: 30}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 12 cm slab spanning 3.5 m, just past it
    with: {thickness: 12, short_span: 3.5, long_spacing: 30.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: long bars of a 12 cm slab spanning 3.501 m, at the limit
    with: {thickness: 12, short_span: 3.501, long_spacing: 25}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 12 cm slab spanning 3.501 m, just past it
    with: {thickness: 12, short_span: 3.501, long_spacing: 25.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: long bars of a 12 cm slab spanning 3.8 m, at the limit
    with: {thickness: 12, short_span: 3.8, long_spacing: 25}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 12 cm slab spanning 3.8 m, just past it
    with: {thickness: 12, short_span: 3.8, long_spacing: 25.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: long bars of a 12 cm slab spanning 3.801 m, at the limit
    with: {thickness: 12, short_span: 3.801, long_spacing: 20}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 12 cm slab spanning 3.801 m, just past it
    with: {thickness: 12, short_span: 3.801, long_spacing: 20.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: long bars of a 10 cm slab spanning 3.2 m, at the limit
    with: {thickness: 10, short_span: 3.2, long_spacing: 30}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 10 cm slab spanning 3.2 m, just past it
    with: {thickness: 10, short_span: 3.2, long_spacing: 30.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: long bars of a 10 cm slab spanning 3.201 m, at the limit
    with: {thickness: 10, short_span: 3.201, long_spacing: 25}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 10 cm slab spanning 3.201 m, just past it
    with: {thickness: 10, short_span: 3.201, long_spacing: 25.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: long bars of a 10 cm slab spanning 3.6 m, at the limit
    with: {thickness: 10, short_span: 3.6, long_spacing: 25}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 10 cm slab spanning 3.6 m, just past it
    with: {thickness: 10, short_span: 3.6, long_spacing: 25.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: long bars of a 10 cm slab spanning 3.601 m, at the limit
    with: {thickness: 10, short_span: 3.601, long_spacing: 20}
    expect: [{at: art2/i3/i2, is: pass}]
  - name: long bars of a 10 cm slab spanning 3.601 m, just past it
    with: {thickness: 10, short_span: 3.601, long_spacing: 20.01}
    expect: [{at: art2/i3/i2, is: fail}]
  - name: edge strips, short way, at the limit
    with: {edge_short_spacing: 20}
    expect: [{at: art2/i3/i6, about: short, is: pass}]
  - name: edge strips, short way, just past it
    with: {edge_short_spacing: 20.01}
    expect: [{at: art2/i3/i6, about: short, is: fail}]
  - name: edge strips, long way, at the limit
    with: {edge_long_spacing: 30}
    expect: [{at: art2/i3/i6, about: long, is: pass}]
  - name: edge strips, long way, just past it
    with: {edge_long_spacing: 30.01}
    expect: [{at: art2/i3/i6, about: long, is: fail}]
  - name: the full load of a 12 cm slab
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, load: 0.55}
    expect: [{at: art2/i3/i1, is: pass}]
  - name: too heavy
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, load: 0.5501}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
  - name: too heavy for 10 cm
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, thickness: 10, load: 0.5001}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
  - name: too wide
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, short_span: 3.901}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
  - name: too wide for 10 cm
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, thickness: 10, short_span: 3.901}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
  - name: too long
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, long_span: 6.301}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
  - name: another thickness
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, thickness: 11}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
  - name: another bar
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, bar: 6φ}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
  - name: paired bars
    with: {short_spacing: 10, long_spacing: 10, edge_short_spacing: 10, edge_long_spacing: 10, bar: 2-9φ}
    expect:
      - {at: art2/i3/i1, is: needs-judgement}
      - {at: art2/i3/i2, is: needs-judgement}
      - {at: art2/i3/i6, is: needs-judgement}
