works: [rc-2009]
# What a model of the building gives: a panel, with no form, frame or forces. 71.33 / (120 × 237.766…) = 0.25%.
subject:
  kind: rc-wall
  concrete: Fc24
  thickness: 120
  length: 5300
  height: 3600
  vertical_bars: D10@237.766666666
  horizontal_bars: D10@200
  layers: single
  bar_grade: SD295A
  openings: []
cases:
  - name: at the limits of thickness and steel
    expect:
      - {at: art19/p7/i1, is: pass, limit: 120}
      - {at: art19/p7/i2, about: vertical, is: pass, actual: 0.25}
      - {at: art19/p7/i3, is: not-applicable}
      - {at: art19/p7/i4, is: pass}
      - {is: incomplete}
  - {name: too tall, with: {height: 3601}, expect: {at: art19/p7/i1, is: fail}}
  - {name: too thin, with: {thickness: 119.9, height: 3000}, expect: {at: art19/p7/i1, is: fail, limit: 120}}
  - {name: the storey height bounds the clear height, with: {height: null, storey_height: 3600}, expect: {at: art19/p7/i1, is: pass}}
  - {name: too little vertical steel, with: {vertical_bars: D10@238}, expect: {at: art19/p7/i2, about: vertical, is: fail}}
  - {name: too little horizontal steel, with: {horizontal_bars: D10@238}, expect: {at: art19/p7/i2, about: horizontal, is: fail}}
  - {name: alternating bars, with: {vertical_bars: D10+D13@200}, expect: {at: art19/p7/i2, about: vertical, actual: 0.4126}} # 99.015 / 24000
  - name: paired bars are two layers, counted once # 142.66 / (200 × 200)
    with: {thickness: 200, layers: null, vertical_bars: 2-D10@200, horizontal_bars: 2-D10@200}
    expect: [{at: art19/p7/i2, about: vertical, actual: 0.35665}, {at: art19/p7/i3, is: pass}]
  - {name: unknown layers, with: {thickness: 200, layers: null}, expect: [{at: art19/p7/i2, is: needs-input, missing: [layers]}, {at: art19/p7/i3, is: needs-input}]}
  - {name: no bars, with: {vertical_bars: none}, expect: [{at: art19/p7/i2, about: vertical, is: fail}, {at: art19/p7/i4, is: fail}]}
  - {name: one layer at 200 mm, with: {thickness: 200}, expect: {at: art19/p7/i3, is: fail}}
  - {name: one layer under 200 mm, with: {thickness: 199.9}, expect: {at: art19/p7/i3, is: not-applicable}}
  - {name: thin bars, with: {vertical_bars: D8@100}, expect: {at: art19/p7/i4, check: wall_bar_size, about: vertical, is: fail, limit: 10}}
  - {name: round bars, with: {vertical_bars: 13φ@200}, expect: {at: art19/p7/i4, check: wall_bar_size, is: fail}}
  - {name: at 300 mm, with: {vertical_bars: D13@300}, expect: {at: art19/p7/i4, is: pass}}
  - {name: past 300 mm, with: {horizontal_bars: D13@300.1, layers: double}, expect: {at: art19/p7/i4, is: fail}}
  - {name: staggered at 450 mm, with: {vertical_bars: D13@450, layers: staggered}, expect: {at: art19/p7/i4, is: pass}}
  - {name: staggered past 450 mm, with: {vertical_bars: D13@450.1, layers: staggered}, expect: {at: art19/p7/i4, is: fail}}
  - name: trim bars
    with: {openings: [{width: 600, height: 600, vertical_trim: 1-D13, horizontal_trim: 2-D10, diagonal_trim: none}]}
    expect:
      - {at: art19/p7/i5, about: vertical trim, where: {opening: 1}, is: pass, limit: 13}
      - {at: art19/p7/i5, about: horizontal trim, is: fail}
      - {at: art19/p7/i5, check: trim_anchorage, is: needs-judgement}
  - name: trim thinner than the wall bars
    with: {horizontal_bars: D16@200, openings: [{width: 600, height: 600, vertical_trim: 2-D13}]}
    expect: {at: art19/p7/i5, about: vertical trim, is: fail, limit: 16}
  - name: no trim at all
    with: {openings: [{width: 600, height: 600, vertical_trim: none, horizontal_trim: none, diagonal_trim: none}]}
    expect: {at: art19/p7/i5, check: trim_bar_size, is: fail}
  - name: a wing wall at its limits
    with: {form: wing, thickness: 150, layers: double, end_bars: 1-D13}
    expect: [{at: art19/p7/i9, is: pass}, {at: art19/p7/i5, check: end_bar_size, is: pass}, {at: art19/p7/i10, is: not-applicable}, {at: art19/p6, is: not-applicable}]
  - name: a spandrel past them
    with: {form: spandrel, thickness: 149.9, end_bars: 2-D10}
    expect: [{at: art19/p7/i9, about: thickness, is: fail}, {at: art19/p7/i9, about: two layers, is: fail}, {at: art19/p7/i5, check: end_bar_size, is: fail}]
  - name: a plain panel with confined ends
    with: {form: plain, ends_confined: true, end_bars: 2-D13}
    expect: [{at: art19/p7/i10, is: pass}, {at: art19/p7/i9, is: not-applicable}, {at: art14/p4/i2, is: not-applicable}, {at: art15/p2/i4/i5, is: not-applicable}]
  - {name: a plain panel with two layers, with: {form: plain, layers: double, end_bars: 2-D13}, expect: {at: art19/p7/i10, is: pass}}
  - name: a plain panel with neither
    with: {form: plain, ends_confined: false, end_bars: 1-D16}
    expect: [{at: art19/p7/i10, about: confined, is: fail}, {at: art19/p7/i10, about: number, is: fail, limit: 2}]
  - {name: thin end bars, with: {form: plain, end_bars: 3-D10}, expect: {at: art19/p7/i10, about: free end, is: fail, limit: 13}}
---
works: [rc-2009]
# The beam is at 0.8%: 2026.8 / (400 × 633.375). The hoops are at 0.4%: 253.4 / (633.5 × 100).
subject:
  kind: rc-wall
  form: framed
  concrete: Fc24
  length: 5300
  openings: [{width: 900, height: 900, left: 300}]
  columns:
    - {width: 633.5, depth: 700, face_bars: 4-D25, total_bars: 12-D25, hoops: 2-D13@100, clear_spacing: 100}
    - {width: 700, depth: 700, face_bars: 4-D25, total_bars: 12-D25, hoops: 2-D10@100, clear_spacing: 100}
  beams:
    - {width: 400, depth: 633.375, top_bars: 2-D25, bottom_bars: 2-D25, stirrups: 2-D10@150, clear_spacing: 100, layers: 2, is_intermediate: false}
cases:
  - name: a frame at its limits
    expect:
      - {at: art19/p7/i6, is: pass, actual: 0.8}
      - {at: art19/p7/i8, where: {column: 1}, is: pass}
      - {at: art19/p7/i8, where: {column: 2}, is: not-applicable}
      - {at: art19/p7/i8, check: ductility_near_opening, is: needs-judgement}
      - {at: art19/p6, is: needs-judgement}
      - {at: art13/p5/i2, is: pass, via: rc-2009/art19/p7/i6}
      - {at: art13/p5/i5, is: pass}
      - {at: art14/p4/i2, is: pass, via: rc-2009/art19/p7/i6}
      - {at: art15/p2/i4/i2, is: pass, via: rc-2009/art19/p7/i7}
      - {at: art15/p2/i4/i5, is: needs-judgement}
  - {name: too little steel in the beam, with: {beams.0.depth: 633.5}, expect: {at: art19/p7/i6, is: fail}}
  - {name: an intermediate beam, with: {beams.0.depth: 800, beams.0.is_intermediate: true}, expect: {at: art19/p7/i6, is: not-applicable}}
  - {name: a studied beam, with: {beams.0.depth: 800, beams.0.steel_studied: true}, expect: {at: art19/p7/i6, is: needs-judgement}}
  - {name: too few hoops near the opening, with: {columns.0.width: 633.6}, expect: {at: art19/p7/i8, where: {column: 1}, is: fail}}
  - {name: an opening just further off, with: {columns.0.width: 700, openings.0.left: 300.1}, expect: {at: art19/p7/i8, where: {column: 1}, is: not-applicable}}
  - {name: near the other column, with: {openings.0.left: 4100}, expect: {at: art19/p7/i8, where: {column: 2}, is: fail}}
  - {name: an unplaced opening, with: {openings.0.left: null}, expect: {at: art19/p7/i8, where: {column: 2}, is: needs-input, missing: [openings.left]}}
  - name: the borrowed rules fail a poor beam
    with: {beams.0: {width: 400, depth: 700, top_bars: 4-D10, bottom_bars: none, stirrups: 2-D6@300, clear_spacing: 20, layers: 3}}
    expect:
      - {at: art13/p5/i2, is: fail}
      - {at: art13/p5/i3, is: fail}
      - {at: art13/p5/i4, is: fail}
      - {at: art13/p5/i5, is: fail}
      - {at: art15/p2/i4/i1, where: {beam: 1}, is: fail}
      - {at: art15/p2/i4/i2, where: {beam: 1}, is: fail}
      - {at: art15/p2/i4/i3, is: fail}
  - name: a special study takes the frame's ties to a person
    with: {special_study: true, beams.0.stirrups: 2-D10@300, columns.1.hoops: 2-D10@200}
    expect: [{at: art15/p2/i4/i2, is: needs-judgement}, {at: art15/p2/i4/i3, is: needs-judgement}, {at: art15/p2/i4/i4, is: needs-judgement}]
  - name: and a poor column
    with: {columns.1: {width: 700, depth: 700, face_bars: 2-D10, total_bars: 4-D10, hoops: 2-D6@200, clear_spacing: 20}}
    expect:
      - {at: art14/p4/i2, where: {column: 2}, is: fail}
      - {at: art14/p4/i3, where: {column: 2}, is: fail}
      - {at: art14/p4/i4, where: {column: 2}, is: fail}
      - {at: art15/p2/i4/i1, where: {column: 2}, is: fail}
      - {at: art15/p2/i4/i2, where: {column: 2}, is: fail}
      - {at: art15/p2/i4/i4, where: {column: 2}, is: fail}
  - {name: a lightweight beam with 0.4 of its steel opposite, with: {concrete: LC1-24, beams.0.top_bars: 5-D25}, expect: {at: art13/p5/i2, is: pass}}
  - {name: a lightweight beam with less, with: {concrete: LC1-24, beams.0.top_bars: 6-D25}, expect: {at: art13/p5/i2, is: needs-judgement}}
