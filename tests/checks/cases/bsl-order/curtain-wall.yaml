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
