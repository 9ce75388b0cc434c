works: [bsl-order]
# At every limit of article 62-8 at once.
subject:
  kind: fence
  construction: reinforced-block
  height: 2.2 m
  thickness: 15 cm
  buttressed: true
  buttress_spacing: 3.4 m
  buttress_projection: 44 cm
  buttress_bar: 9φ
  vertical_bar: 9φ
  vertical_spacing: 80 cm
  horizontal_bar: 9φ
  horizontal_spacing: 80 cm
  top_bar: 9φ
  footing_bar: 9φ
  end_bar: 9φ
  bars_hooked: true
  foot_hooked: false
  anchorage_length: 36 cm
  footing_height: 35 cm
  embedment: 30 cm
cases:
  - {name: at every limit, expect: {is: pass}}
  - {name: height in cm, with: {height: 220 cm}, expect: [{is: pass}, {at: art62-8/i1, actual: 2.2, ratio: 1}]}
  - {name: height in mm, with: {height: 2200 mm}, expect: [{is: pass}, {at: art62-8/i1, actual: 2.2, ratio: 1}]}
  - {name: too high, with: {height: 2.201 m}, expect: [{is: fail}, {at: art62-8/i1, is: fail, limit: 2.2}]}
  - {name: about the greatest height, with: {height: 約2.2m}, expect: {at: art62-8/i1, is: needs-input, missing: [height]}}
  - {name: about a height far below it, with: {height: 約1.6m}, expect: {at: art62-8/i1, is: pass, actual: 1.6}}
  - {name: too thin, with: {thickness: 14.9}, expect: {at: art62-8/i2, is: fail, limit: 15}}
  - {name: thin at 2 m, with: {height: 2, thickness: 10}, expect: {at: art62-8/i2, is: pass, limit: 10}}
  - {name: too thin at 2 m, with: {height: 2, thickness: 9.9}, expect: {at: art62-8/i2, is: fail}}
  - {name: thin just above 2 m, with: {height: 2.001, thickness: 10}, expect: {at: art62-8/i2, is: fail}}
  - {name: thick enough at any height, with: {height: null}, expect: {at: art62-8/i2, is: pass}}
  - {name: too thin at any height, with: {height: null, thickness: 9}, expect: {at: art62-8/i2, is: fail}}
  - {name: thickness that depends on the height, with: {height: null, thickness: 12}, expect: {at: art62-8/i2, is: needs-input, missing: [height]}}
  - {name: thin top bar, with: {top_bar: 8.9φ}, expect: {at: art62-8/i3, is: fail}}
  - {name: no footing bar, with: {footing_bar: なし}, expect: {at: art62-8/i3, is: fail}}
  - {name: thin end bar, with: {end_bar: D6}, expect: {at: art62-8/i3, is: fail}}
  - {name: thin vertical bar, with: {vertical_bar: 8.9φ}, expect: {at: art62-8/i4, is: fail}}
  - {name: 6 mm bars fail in a low fence too, with: {height: 1.2, horizontal_bar: 6φ}, expect: {at: art62-8/i4, is: fail}}
  - {name: wide vertical bars, with: {vertical_spacing: 80.1}, expect: {at: art62-8/i4, is: fail}}
  - {name: wide horizontal bars, with: {horizontal_spacing: 801 mm}, expect: {at: art62-8/i4, is: fail}}
  - {name: spacing written with the bar, with: {vertical_bar: D10@810, vertical_spacing: null}, expect: {at: art62-8/i4, about: vertical bar spacing, is: fail, actual: 81}}
  - {name: no buttresses, with: {buttressed: false}, expect: {at: art62-8/i5, is: fail}}
  - {name: wide buttresses of unknown projection, with: {buttress_spacing: 3.401, buttress_projection: null}, expect: {at: art62-8/i5, is: fail}}
  - {name: short buttress, with: {buttress_projection: 43.9}, expect: {at: art62-8/i5, about: projection, is: fail, limit: 44}}
  - {name: thin buttress bar, with: {buttress_bar: 8.9φ}, expect: {at: art62-8/i5, is: fail}}
  - {name: a short fence needs no buttress, with: {length: 3.4, buttressed: false}, expect: {at: art62-8/i5, is: not-applicable, reading: short-fence}}
  - {name: a longer one does, with: {length: 3.41, buttressed: false}, expect: {at: art62-8/i5, is: fail}}
  - name: a low fence needs no buttress or footing
    with: {height: 1.2, thickness: 10, buttressed: false, embedment: 0}
    expect: [{is: pass}, {at: art62-8/i5, is: not-applicable}, {at: art62-8/i7, is: not-applicable}]
  - name: just above a low fence
    with: {height: 1.201, buttressed: false, embedment: 0}
    expect: [{at: art62-8/i5, is: fail}, {at: art62-8/i7, is: fail}]
  - {name: perhaps a low fence, with: {height: null, buttressed: false}, expect: {at: art62-8/i5, is: needs-input, missing: [height]}}
  - {name: no hooks, with: {bars_hooked: false}, expect: {at: art62-8/i6, is: fail}}
  - {name: short anchorage, with: {anchorage_length: 35.9}, expect: {at: art62-8/i6, about: foot, is: fail, limit: 36}}
  - {name: short anchorage with a hook, with: {anchorage_length: 20, foot_hooked: true}, expect: {at: art62-8/i6, is: pass}}
  - {name: low footing, with: {footing_height: 34.9}, expect: {at: art62-8/i7, is: fail}}
  - {name: shallow footing, with: {embedment: 29.9}, expect: {at: art62-8/i7, is: fail}}
  - {name: a block fence that may have no bars, with: {construction: ブロック塀}, expect: [{is: incomplete}, {at: art62-8/i1, is: needs-input, missing: [construction]}]}
  - {name: masonry, with: {construction: masonry}, expect: {at: art62-8/i1, is: not-applicable}}
  - {name: an attestation settles what is undecided, with: {bars_hooked: null, attested: {bsl-order/art62-8/i6: true}}, expect: {is: pass}}
  - {name: an attestation lifts no failure, with: {height: 2.3, attested: {bsl-order/art62-8/i1: true}}, expect: {at: art62-8/i1, is: fail}}
  - {name: a denial fails what is undecided, with: {bars_hooked: null, attested: {bsl-order/art62-8/i6: false}}, expect: {at: art62-8/i6, is: fail}}
  - {name: a denial fails a computed pass, with: {attested: {bsl-order/art62-8/i6: false}}, expect: {at: art62-8/i6, is: fail}}
  # 40 × 12.7 mm = 50.8 cm.
  - {name: thicker end bars need their own anchorage, with: {end_bar: D13}, expect: {at: art62-8/i6, is: needs-input, missing: [end_anchorage_length]}}
  - {name: end bars anchored, with: {end_bar: D13, end_anchorage_length: 50.8}, expect: {is: pass}}
  - {name: end bars too short, with: {end_bar: D13, end_anchorage_length: 50.7}, expect: {at: art62-8/i6, about: ends and corners, is: fail, limit: 50.8}}
  - {name: every bar long enough for the ends, with: {end_bar: D13, anchorage_length: 50.8}, expect: {is: pass}}
  - {name: no calculation leaves a failure, with: {height: 2.5}, expect: [{is: fail}, {at: art62-8, is: not-applicable}]}
  - {name: no attestation stands in for the calculation, with: {height: 2.5, attested: {bsl-order/art62-8: true, notice-1355: true}}, expect: {is: fail}}
  - {name: an inspection not recorded is advice, expect: {at: bsl-order, is: needs-input, advisory: true, missing: [leaning, cracked, wobbly, foundation_visible]}}
  - {name: a sound inspection, with: {leaning: false, cracked: なし, wobbly: 無, foundation_visible: ○}, expect: [{is: pass}, {at: bsl-order, is: pass, advisory: true}]}
  - {name: leaning, with: {leaning: true}, expect: [{is: incomplete}, {at: bsl-order, about: lean, is: needs-judgement, advisory: false}]}
  - {name: cracked, with: {cracked: あり}, expect: [{is: incomplete}, {at: bsl-order, about: cracks, is: needs-judgement}]}
  - {name: wobbly, with: {wobbly: 有}, expect: [{is: incomplete}, {at: bsl-order, about: wobble, is: needs-judgement}]}
  - {name: no foundation to be seen, with: {foundation_visible: false}, expect: [{is: incomplete}, {at: bsl-order, about: foundation, is: needs-judgement}]}
  - {name: a cross may mean not good, with: {leaning: ×}, expect: {is: incomplete}}
  - {name: no attestation clears a lean, with: {leaning: true, attested: {bsl-order: true, bsl-order/art62-8: true}}, expect: {is: incomplete}}
  - {name: spliced vertical bars, with: {vertical_spliced: true}, expect: [{is: incomplete}, {at: art62-6/p2, is: needs-judgement}]}
  - {name: too high for either construction, with: {construction: ブロック塀, height: 2.3}, expect: [{is: fail}, {at: bsl-order, about: both, is: fail}]}
  - {name: unbuttressed and too high for masonry, with: {construction: null, height: 1.6, buttressed: false}, expect: {is: fail}}
  - {name: low enough to need no buttress as block, with: {construction: null, height: 1.2, buttressed: false}, expect: {is: incomplete}}
  - {name: sound as masonry though not as block, with: {construction: null, height: 1, vertical_bar: なし}, expect: {is: incomplete}}
  - {name: a short fence with buttresses far apart, with: {length: 3, buttress_spacing: 3.41}, expect: [{is: incomplete}, {at: art62-8/i5, is: needs-input, missing: [length]}]}
  - {name: a low fence with no footing, with: {height: 1.2, footing_height: 0}, expect: [{is: incomplete}, {at: bsl-order, about: no footing, is: needs-judgement, advisory: false}]}
  - {name: a low fence with a slight footing, with: {height: 1.2, footing_height: 0.5}, expect: {is: pass}}
  - {name: the whole article denied, with: {attested: {bsl-order/art62-8: false}}, expect: [{is: fail}, {at: art62-8, is: fail}]}
  - {name: the other article denied, with: {attested: {bsl-order/art61: false}}, expect: {is: pass}}
---
works: [bsl-order]
# Only the fields of the contract.
subject:
  kind: fence
  construction: reinforced-block
  height: 1.8 m
  length: 20 m
  thickness: 15 cm
  buttressed: true
  buttress_spacing: 3.2 m
  buttress_projection: 40 cm
  buttress_bar: D10
  vertical_bar: D10
  vertical_spacing: 80 cm
  horizontal_bar: D10
  horizontal_spacing: 60 cm
  footing_height: 40 cm
  embedment: 35 cm
cases:
  - {name: the hidden bars are still unknown, expect: [{is: incomplete}, {at: art62-8/i3, is: needs-input}, {at: art62-8/i6, is: needs-input}]}
  - {name: the hidden bars are attested, with: {attested: {bsl-order/art62-8/i3: true, bsl-order/art62-8/i6: true}}, expect: {is: pass}}
