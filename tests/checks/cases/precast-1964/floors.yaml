works: [precast-1964]
# The floor unit of the design example in the standard for precast frames.
subject:
  kind: precast-floor
  product_class: 2
  aggregate: normal
  strength: 300
  span: 4 m
  shell_thickness: 3 cm
  cover: 2 cm
  bearing: 4 cm
  carries_lateral_force: true
  panel_length: 10 m
  panel_width: 4 m
  load: 210 kg/m
  young_modulus: 234000
  second_moment: 2970
  bottom_bars: 1-16φ
  top_bars: 1-13φ
  steel_stress: 1600
  lever_arm: 14 cm
  flange_width: 27 cm
  allowable_bond: 10
cases:
  - name: the design example's floor
    with: {merely_seated: true, restrained: true}
    expect:
      - {at: art10/p2, is: pass}
      - {at: art10/p3, is: pass, limit: 3}
      - {at: art12/p1, is: pass, limit: 2}
      - {at: floor-1964/art3/p2, is: pass, via: precast-1964/art10}
      - {at: art3, about: strength, is: pass, limit: 300}
  - name: 3 cm is too thin for class 1
    with: {product_class: 1}
    expect: [{at: art10/p3, is: fail, limit: 4}, {at: floor-1964/art3/p2, is: pass}]
  - name: 3 cm of bearing meets one standard only
    with: {bearing: 3, merely_seated: true, restrained: true}
    expect: [{at: art10/p2, is: fail}, {at: floor-1964/art5/p2, is: pass}]
  - name: too weak for class 2
    with: {strength: 299}
    expect: [{at: art3, is: fail}]
  - name: a floor without lateral load
    with: {carries_lateral_force: false}
    expect: [{at: art10/p1, is: not-applicable}]
  - name: steel that connects a resting block does not excuse its 4 cm
    with: {bearing: 2, merely_seated: true, restrained: true, connected: true}
    expect: [{at: art10/p2, is: fail}, {at: floor-1964/art5/p2, is: not-applicable}]
