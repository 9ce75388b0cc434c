works: [formblock-1964]
subject:
  kind: wall-building
  construction: form-block-2
  eaves_height: 6
  parapet_height: 0
  storeys: [{level: 1}, {level: 2}]
cases:
  - name: the design example is limited only in size
    expect:
      - {is: incomplete}
      - {at: art3, is: pass}
      - {at: art7, is: needs-judgement}
      - {at: art2, is: not-applicable}
      - {at: art4/p4, is: not-applicable}
      - {at: art5/p2, is: not-applicable}
      - {at: art6, is: not-applicable}
      - {at: block-1964/art12/p1, is: not-applicable}
  # As a type 1 wall, a column of 17 × 37 cm would be too short and too thin.
  - name: its members are not held to the rules of type 1
    with:
      storeys.0: {level: 1, wall_height: 285, bond_beam: {depth: 42, width: 17}, walls: [{direction: x, length: 37, thickness: 17}]}
    expect:
      - {at: art5/p1, is: not-applicable}
      - {at: art5/p2, is: not-applicable}
      - {at: block-1964/art8/p2, is: not-applicable}
      - {at: block-1964/commentary/art8, is: not-applicable}
      - {at: commentary/art3, is: pass}
  - name: it passes once its frame is attested
    with: {attested: {formblock-1964/art7: true}}
    expect: {is: pass}
  - name: three storeys at 11 m
    with: {eaves_height: 11, storeys: [{level: 1}, {level: 2}, {level: 3}]}
    expect:
      - {at: art3, about: storeys, is: pass, limit: 3}
      - {at: commentary/art3, is: pass, limit: 11}
  - name: higher eaves draw only advice
    with: {eaves_height: 11.01}
    expect:
      - {at: art3, is: pass}
      - {at: commentary/art3, is: fail, advisory: true}
  - name: four storeys
    with: {storeys: [{level: 1}, {level: 2}, {level: 3}, {level: 4}]}
    expect: {at: art3, is: fail}
