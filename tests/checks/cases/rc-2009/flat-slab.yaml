works: [rc-2009]
# At every limit of article 11(3): 6000/20 = 4500/15 = 300.
subject:
  kind: rc-flat-slab
  thickness: 150
  span_x: 6000
  span_y: 5000
  column_depth_x: 300
  column_depth_y: 300
  storey_height: 4500
  is_roof: false
  capital_counted: false
  load: 10
  lateral_moment_x: 200
  lateral_moment_y: 100
  column_strip_moment: 60
  middle_strip_moment: 20
cases:
  - name: at every limit
    expect:
      - {at: art11/p3/i1, is: pass, limit: 150}
      - {at: art11/p3/i2, check: column_depth, where: {direction: x}, is: pass, limit: 300}
      - {at: art11/p3/i2, check: capital, is: not-applicable}
      - {at: art11/p1/i3, check: attestation, is: needs-judgement}
      - {is: incomplete}
  - name: substitute frames
    expect:
      # 5000 × 150³ / 12; 10 × 5; 3/4 × 5000; 0.7 and 0.3 of 200; 60 / 2; 3/4 × 20
      - {at: art11/p1/i2, where: {direction: x}, steps: {B: 5000, I: 1406250000, q: 50}}
      - {at: art11/p1/i2, where: {direction: y}, steps: {B: 6000, q: 60}}
      - {at: art11/p1/i3, where: {direction: x}, steps: {B_m: 2500, B_c: 1250}}
      - {at: art11/p1/i3, check: edge_strips, steps: {m_ce: 30, m_me: 15}}
      - {at: art11/p2/i2, where: {direction: x}, actual: 3750}
      - {at: art11/p2/i3, where: {direction: x}, steps: {M_c: 140, M_m: 60}}
      - {at: art11/p2/i3, where: {direction: y}, steps: {M_c: 70, M_m: 30}}
  - {name: thin, with: {thickness: 149.9}, expect: {at: art11/p3/i1, is: fail}}
  - {name: a thin roof needs the missing article, with: {thickness: 120, is_roof: true}, expect: {at: art11/p3/i1, is: needs-judgement}}
  - {name: a thick roof, with: {is_roof: true}, expect: {at: art11/p3/i1, is: pass}}
  - {name: thin and perhaps a roof, with: {thickness: 120, is_roof: null}, expect: {at: art11/p3/i1, is: needs-input, missing: [is_roof]}}
  - name: a claimed study goes to a person
    with: {thickness: 120, column_depth_x: 250, specially_verified: true}
    expect: [{at: art11/p3/i1, is: needs-judgement}, {at: art11/p3/i2, is: needs-judgement}]
  - name: the span governs its own direction only
    with: {span_x: 6001}
    expect:
      - {at: art11/p3/i2, where: {direction: x}, is: fail}
      - {at: art11/p3/i2, where: {direction: y}, is: pass}
  - {name: a long span, with: {span_y: 8000, column_depth_y: 400}, expect: {at: art11/p3/i2, where: {direction: y}, is: pass, limit: 400}}
  - {name: a tall storey, with: {storey_height: 4501}, expect: {at: art11/p3/i2, where: {direction: y}, is: fail, limit: 300.07}}
  - {name: under 300 mm, with: {storey_height: 3000, column_depth_y: 299.9}, expect: {at: art11/p3/i2, where: {direction: y}, is: fail, limit: 300}}
  - {name: a capital at 45 degrees, with: {capital_counted: true, capital_slope: 45}, expect: {at: art11/p3/i2, check: capital, is: fail}}
  - {name: a steeper capital, with: {capital_counted: true, capital_slope: 45.1}, expect: {at: art11/p3/i2, check: capital, is: pass}}
