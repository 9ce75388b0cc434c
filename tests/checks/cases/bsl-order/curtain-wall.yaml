works: [bsl-order]
subject: {kind: curtain-wall, tied_with_bars: true, tied_to: rc}
cases:
  - name: tied to rc
    with: {tied_to: rc}
    expect: [{at: art62-7, is: pass}]
  - name: tied to steel
    with: {tied_to: steel}
    expect: [{at: art62-7, is: pass}]
  - name: tied to timber
    with: {tied_to: timber}
    expect: [{at: art62-7, is: fail}]
  - name: tied to masonry
    with: {tied_to: masonry}
    expect: [{at: art62-7, is: fail}]
  - name: tied to reinforced-block
    with: {tied_to: reinforced-block}
    expect: [{at: art62-7, is: pass}]
  - name: not tied by bars
    with: {tied_with_bars: false}
    expect: [{at: art62-7, is: fail}]
  - name: tied to something unknown
    with: {tied_to: null}
    expect: [{at: art62-7, is: needs-input, missing: [tied_to]}]
  - name: ties alone do not pass it
    expect: [{is: incomplete}, {at: art62-6/p1, is: needs-judgement, advisory: false}]
  - name: joints and cells stated to be filled
    with: {attested: {bsl-order/art62-6/p1: true}}
    expect: [{is: pass}]
  - name: cells stated to be empty
    with: {attested: {bsl-order/art62-6/p1: false}}
    expect: [{is: fail}]
  - name: a wall with no main bars is not passed as reinforced block
    with: {main_bar: none, attested: {bsl-order/art62-6/p1: true, bsl-order/art62-2/p1: true}}
    expect: [{is: incomplete}, {at: art62-2/p1, is: needs-judgement}]
  - name: nor is one with no distribution bars
    with: {distribution_bar: none}
    expect: [{at: art62-2/p1, is: needs-judgement}]
