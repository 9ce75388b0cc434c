# A beam is as wide as the wall that it meets. Only the narrowest beam is given, and these walls are 15 and 20 cm thick.
works: [wall-rc-1964]
subject:
  kind: wall-building
  construction: wall-rc
  storeys:
    - {level: 1, walls: [{direction: x, length: 600, thickness: 15}, {direction: y, length: 600, thickness: 20}]}
cases:
  - {name: as wide as every wall, with: {foundation.width: 20}, expect: {at: art7/p2, is: pass, limit: 20}}
  - {name: just under the thicker wall, with: {foundation.width: 19.9}, expect: {at: art7/p2, is: needs-judgement, note: differ in thickness}}
  - {name: as wide as the thinner wall, with: {foundation.width: 15}, expect: {at: art7/p2, is: needs-judgement}}
  - {name: narrower than every wall, with: {foundation.width: 14.9}, expect: {at: art7/p2, is: fail}}
  - name: an unmeasured wall may be thinner
    with: {foundation.width: 18, storeys.0.walls.0.thickness: null}
    expect: {at: art7/p2, is: needs-input, missing: [thickness]}
  - name: an unmeasured wall may be thicker
    with: {foundation.width: 20, storeys.0.walls.0.thickness: null}
    expect: {at: art7/p2, is: needs-input, missing: [thickness]}
  - name: a girder between two thicknesses
    with: {storeys.0.bond_beam.width: 18}
    expect: {at: art5/p2, is: needs-judgement}
