works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: C
  eaves_height: 3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 50
      wall_height: 240
      walls: [{direction: x, length: 1200, thickness: 18, opening_height: 180}]
cases:
  - name: class A at both limits
    with: {block_class: A, eaves_height: 4, storeys: [{level: 1}]}
    expect:
      - {at: art4, about: storeys, is: pass, limit: 1}
      - {at: art4, about: eaves, is: pass, limit: 4}
  - name: class A past both
    with: {block_class: A, eaves_height: 4.01, storeys: [{level: 1}, {level: 2}]}
    expect:
      - {at: art4, about: storeys, is: fail}
      - {at: art4, about: eaves, is: fail}
  - name: class B at both limits
    with: {block_class: B, eaves_height: 7, storeys: [{level: 1}, {level: 2}]}
    expect:
      - {at: art4, about: storeys, is: pass, limit: 2}
      - {at: art4, about: eaves, is: pass, limit: 7}
  - name: class B past both
    with: {block_class: B, eaves_height: 7.01, storeys: [{level: 1}, {level: 2}, {level: 3}]}
    expect:
      - {at: art4, about: storeys, is: fail}
      - {at: art4, about: eaves, is: fail}
  - name: class C at both limits
    with: {block_class: C, eaves_height: 11, storeys: [{level: 1}, {level: 2}, {level: 3}]}
    expect:
      - {at: art4, about: storeys, is: pass, limit: 3}
      - {at: art4, about: eaves, is: pass, limit: 11}
  - name: class C past both
    with: {block_class: C, eaves_height: 11.01, storeys: [{level: 1}, {level: 2}, {level: 3}, {level: 4}]}
    expect:
      - {at: art4, about: storeys, is: fail}
      - {at: art4, about: eaves, is: fail}
  - name: a parapet of exactly 1.2 m is ignored
    with: {eaves_height: 10.5, parapet_height: 1.2}
    expect: {at: art4, about: eaves, is: pass, actual: 10.5}
  - name: a higher parapet counts in full
    with: {eaves_height: 10.5, parapet_height: 1.201}
    expect: {at: art4, about: eaves, is: fail, actual: 11.701}
  - name: an unknown parapet is not taken as none
    with: {parapet_height: null}
    expect: {at: art4, about: eaves, is: needs-input, missing: [parapet_height]}
  - name: too high for any class
    with: {block_class: null, eaves_height: 11.1, parapet_height: null}
    expect: {at: art4, about: eaves, is: fail}
  - name: low enough for any class
    with: {block_class: null, eaves_height: 4}
    expect: {at: art4, is: pass}
  - name: the class decides
    with: {block_class: null, eaves_height: 5}
    expect: {at: art4, is: needs-input, missing: [block_class]}
  - name: a basement is left to a person
    with: {block_class: A, storeys: [{level: -1}, {level: 1}]}
    expect:
      - {at: art4, is: needs-judgement, reading: basement}
      - {at: art5/p5, where: {storey: -1}, is: needs-judgement}
      - {at: art6/p2, where: {storey: -1}, is: needs-judgement}
  - name: another construction
    with: {construction: wall-rc}
    expect: {is: not-applicable}
---
works: [block-1964]
subject:
  kind: wall-building
  construction: block
  block_class: C
  eaves_height: 2.3
  parapet_height: 0
  storeys:
    - level: 1
      floor_area: 20
      wall_height: 220
      slab: flexible
      bond_beam: {continuous: false}
      walls:
        - {direction: x, length: 200, thickness: 10, opening_height: 180}
        - {direction: y, length: 300, thickness: 10, opening_height: 180}
  height: 2.5
  residential: false
cases:
  - name: "a shed is spared thickness and bond beams, but not wall quantity"
    expect:
      - {at: art6/p2, is: not-applicable}
      - {at: art8/p1, is: not-applicable}
      - {at: art5/p5, where: {storey: 1, direction: x}, about: scaled, is: fail, actual: 10}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: pass, actual: 15}
  - name: the same as a dwelling
    with: {residential: true}
    expect:
      - {at: art6/p2, is: fail}
      - {at: art8/p1, is: fail}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: fail, actual: 0}
  - name: just too high
    with: {height: 2.501}
    expect:
      - {at: art6/p2, is: fail}
      - {at: art8/p1, is: fail}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: fail, actual: 0}
  - name: just too large
    with: {storeys.0.floor_area: 20.01}
    expect:
      - {at: art6/p2, is: fail}
      - {at: art8/p1, is: fail}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: fail, actual: 0}
  - name: eaves above the limit settle it
    with: {height: null, eaves_height: 2.6}
    expect:
      - {at: art6/p2, is: fail}
      - {at: art8/p1, is: fail}
      - {at: art5/p5, where: {storey: 1, direction: y}, about: scaled, is: fail, actual: 0}
  - name: of unknown use
    with: {residential: null}
    expect: {at: art6/p2, is: needs-input, missing: [residential]}
