works: [fence-1964]
# The guide's buttressed example (E17), at the limits of its tables.
subject:
  kind: fence
  construction: reinforced-block
  height: 2
  thickness: 10
  buttressed: true
  buttress_spacing: 2.5
  buttress_projection: 50
  buttress_thickness: 10
  buttress_bar: 9φ
  buttress_tie: 6φ@40cm
  vertical_bar: 6φ@80cm
  horizontal_bar: 9φ@60cm
  effective_depth: 4.5
  bars_hooked: true
  vertical_spliced: false
  screen_blocks: false
  soil: firm
  embedment: 35
  footing_width: 30
  footing_height: 50
  footing_bar: 2-9φ
  attested: &confirmed {fence-1964/art2: true, fence-1964/art6: true, fence-1964/art7: true, fence-1964/art7/i1: true, fence-1964/art7/i2: true}
cases:
  # M = 120 × 2.5² / 8 = 9375 kg.cm, not the printed 7590; at = 9375 / (2400 × 5/7 × 4.5) = 1.2153; 0.6362 / 0.6 = 1.0603.
  - name: E17 meets the tables and fails its own calculation
    expect:
      - {is: pass}
      - {at: art8, about: horizontal, is: fail, advisory: true, actual: 1.0603, limit: 1.2153, steps: {M: 9375}}
      - {at: art8, about: vertical, is: fail, actual: 0.3534, limit: 0.4051}
      - {at: art9/i2, is: pass, limit: 2.5}
  - {name: E17 with enough steel, with: {horizontal_bar: 9φ@52.3cm, vertical_bar: 6φ@69.7cm}, expect: {at: art8, is: pass}}
  - {name: E17 just short, with: {horizontal_bar: 9φ@52.4cm, vertical_bar: 6φ@69.9cm}, expect: [{at: art8, about: horizontal, is: fail}, {at: art8, about: vertical, is: fail}]}
  # M = 120 × 2.4² / 8 = 8640, so at = 5.04 / d. A third of it equals D6 at 80 cm (0.395875) for d = 13440/3167 cm.
  - {name: vertical steel exactly enough, with: {buttress_spacing: 2.4, effective_depth: 13440/3167, vertical_bar: D6@80cm}, expect: {at: art8, about: vertical, is: pass, ratio: 1}}
  - {name: E16 for 10 cm, with: {wall_weight: 100 kg/m2}, expect: {at: art8, about: earthquake, is: pass, actual: 20, limit: 120}}
  - {name: E16 for 15 cm, with: {wall_weight: 158 kg/m2}, expect: {at: art8, about: earthquake, actual: 31.6}}
  - {name: earthquake equals wind, with: {wall_weight: 600 kg/m2}, expect: {at: art8, about: earthquake, is: pass}}
  - {name: earthquake governs, with: {wall_weight: 601 kg/m2}, expect: {at: art8, about: earthquake, is: fail}}
  - {name: above the usual height, with: {height: 2.01}, expect: {at: art1, is: needs-judgement}}
  - {name: thin buttress, with: {buttress_thickness: 9.9}, expect: {at: art3, is: fail}}
  - {name: widest buttresses, with: {buttress_spacing: 3}, expect: [{is: pass}, {at: art3, about: spacing, limit: 3}]}
  - {name: wider than the caption, with: {buttress_spacing: 2.51}, expect: {at: art9/i2, is: fail, advisory: true}}
  - {name: buttresses too far apart, with: {buttress_spacing: 3.01}, expect: {at: art3, is: fail}}
  - {name: short buttress, with: {buttress_projection: 49.9}, expect: {at: art3, about: ratio, is: fail}}
  - {name: lower buttress, with: {buttress_projection: 38, buttress_height: 1.6}, expect: {at: art3, about: ratio, is: pass, actual: 0.3}}
  - {name: too thin, with: {thickness: 9.9}, expect: {at: art4, is: fail, limit: 10}}
  - {name: trap 13 at 2.2 m, works: &both [fence-1964, bsl-order], with: {height: 2.2}, expect: [{at: art4, is: pass}, {at: bsl-order/art62-8/i2, is: fail}]}
  - {name: trap 13 at 2 m, works: *both, expect: {at: bsl-order/art62-8/i2, is: pass}}
  - name: trap 13 at 1.2 m
    works: *both
    with: {height: 1.2, buttressed: false}
    expect: [{at: art4, is: fail, limit: 15}, {at: bsl-order/art62-8/i2, is: pass}, {at: bsl-order/art62-8/i5, is: not-applicable}, {at: bsl-order/art62-8/i4, is: fail}]
  - name: trap 14, projection
    works: *both
    with: {thickness: 15, buttress_projection: 40, buttress_spacing: 3.4}
    expect: [{at: art3, about: ratio, is: fail, actual: 0.275}, {at: bsl-order/art62-8/i5, is: pass}]
  - name: trap 14, spacing
    works: *both
    with: {thickness: 15, buttress_projection: 45, buttress_spacing: 4}
    expect: [{at: art3, is: pass}, {at: art9/i2, is: fail, limit: 3.75}, {at: bsl-order/art62-8/i5, is: fail}]
  - {name: E15, with: {screen_blocks: true, screen_course: 9, screen_share: 1/2}, expect: {at: art5, is: needs-judgement, actual: 0.45}}
  - {name: E15 at the limit, with: {screen_blocks: null, screen_course: 6, screen_share: 1/3}, expect: {at: art5, is: pass, actual: 0.2}}
  - {name: just more open, with: {screen_blocks: true, screen_course: 6, screen_share: 0.334}, expect: {at: art5, is: needs-judgement}}
  - {name: spliced, with: {vertical_spliced: true}, expect: {at: art6, is: fail}}
  - {name: no hooks, with: {bars_hooked: false}, expect: {at: art6, is: fail}}
  - {name: thin vertical bar, with: {vertical_bar: 5.9φ@80cm}, expect: {at: art6, is: fail}}
  - {name: wide vertical bars, with: {vertical_bar: 6φ@80.1cm}, expect: {at: art6, is: fail}}
  - {name: thin horizontal bar, with: {horizontal_bar: 8.9φ@60cm}, expect: {at: art6, is: fail}}
  - {name: wide horizontal bars, with: {horizontal_bar: 9φ@60.1cm}, expect: {at: art6, is: fail}}
  - {name: thin buttress bar, with: {buttress_bar: 8.9φ}, expect: {at: art6, is: fail}}
  - {name: thin buttress tie, with: {buttress_tie: 5.9φ@40cm}, expect: {at: art6, is: fail}}
  - {name: wide buttress ties, with: {buttress_tie: 6φ@40.1cm}, expect: {at: art6, is: fail}}
  - {name: one footing bar, with: {footing_bar: 13φ}, expect: {at: art7, is: fail}}
  - {name: thin footing bars, with: {footing_bar: 2-8.9φ}, expect: {at: art7, is: fail}}
  # In shelter at = 0.6076, so 6φ at 46 cm (0.6147) will do.
  - {name: sheltered horizontal bars, with: {sheltered: true, shelter_height: 4, shelter_distance: 10, horizontal_bar: 6φ@46cm}, expect: {at: art6, is: pass, reading: sheltered}}
  - {name: sheltered but short, with: {sheltered: true, shelter_height: 4, shelter_distance: 10, horizontal_bar: 6φ@47cm}, expect: {at: art6, is: fail}}
  # 13φ at 120 cm is 1.106 cm2/m: enough steel, at twice the table's spacing.
  - {name: sheltered bars at their widest, with: {sheltered: true, shelter_height: 4, shelter_distance: 10, horizontal_bar: 13φ@120cm}, expect: {at: art6, is: pass}}
  - {name: sheltered bars too far apart, with: {sheltered: true, shelter_height: 4, shelter_distance: 10, horizontal_bar: 13φ@120.1cm}, expect: {at: art6, is: fail}}
  - {name: a stub of a buttress, with: {buttress_height: 0.4, buttress_projection: 5}, expect: [{is: incomplete}, {at: art3, about: lower than, is: needs-judgement}]}
  - {name: a buttress of full height, with: {buttress_height: 2}, expect: {is: pass}}
  - {name: what only a person can tell, with: {attested: null}, expect: [{at: art6, about: increased, is: needs-judgement}, {at: art7, about: continuous, is: needs-judgement}]}
  - {name: any soil will do, with: {soil: null, embedment: 40, footing_height: 55, attested: null}, expect: [{at: art7, about: embedment, is: pass}, {at: art7, about: height, is: pass}]}
  - {name: the soil decides, with: {soil: null, attested: null}, expect: {at: art7, about: embedment, is: needs-input, missing: [soil]}}
  - {name: a low fence may have less, with: {height: 1, embedment: 20, footing_height: 30, attested: null}, expect: [{at: art7, about: embedment, is: needs-judgement}, {at: art7, about: height, is: needs-judgement}]}
  - {name: a higher one may not, with: {height: 1.01, embedment: 20}, expect: {at: art7, is: fail}}
  - {name: nor may a low one be narrower, with: {height: 1, footing_width: 14.9}, expect: {at: art7, is: fail}}
  - {name: leaning, with: {leaning: true}, expect: {is: incomplete}}
  - {name: masonry, with: {construction: masonry}, expect: {is: not-applicable}}
  # Table 3.4, cell by cell, for H = 200 cm.
  - {name: firm soil with buttresses, with: {buttressed: true, soil: firm, embedment: 35, footing_width: 30, footing_height: 50}, expect: {at: art7, is: pass}}
  - name: firm soil with buttresses, just short
    with: {buttressed: true, soil: firm, embedment: 34.9, footing_width: 29.9, footing_height: 49.9}
    expect: [{at: art7, about: embedment, is: fail}, {at: art7, about: width, is: fail}, {at: art7, about: height, is: fail}]
  - {name: medium soil with buttresses, with: {buttressed: true, soil: medium, embedment: 35, footing_width: 30, footing_height: 50}, expect: {at: art7, is: pass}}
  - name: medium soil with buttresses, just short
    with: {buttressed: true, soil: medium, embedment: 34.9, footing_width: 29.9, footing_height: 49.9}
    expect: [{at: art7, about: embedment, is: fail}, {at: art7, about: width, is: fail}, {at: art7, about: height, is: fail}]
  - {name: soft soil with buttresses, with: {buttressed: true, soil: soft, embedment: 40, footing_width: 30, footing_height: 55}, expect: {at: art7, is: pass}}
  - name: soft soil with buttresses, just short
    with: {buttressed: true, soil: soft, embedment: 39.9, footing_width: 29.9, footing_height: 54.9}
    expect: [{at: art7, about: embedment, is: fail}, {at: art7, about: width, is: fail}, {at: art7, about: height, is: fail}]
  - {name: firm soil without buttresses, with: {buttressed: false, soil: firm, embedment: 35, footing_width: 34, footing_height: 50}, expect: {at: art7, is: pass}}
  - name: firm soil without buttresses, just short
    with: {buttressed: false, soil: firm, embedment: 34.9, footing_width: 33.9, footing_height: 49.9}
    expect: [{at: art7, about: embedment, is: fail}, {at: art7, about: width, is: fail}, {at: art7, about: height, is: fail}]
  - {name: medium soil without buttresses, with: {buttressed: false, soil: medium, embedment: 40, footing_width: 40, footing_height: 55}, expect: {at: art7, is: pass}}
  - name: medium soil without buttresses, just short
    with: {buttressed: false, soil: medium, embedment: 39.9, footing_width: 39.9, footing_height: 54.9}
    expect: [{at: art7, about: embedment, is: fail}, {at: art7, about: width, is: fail}, {at: art7, about: height, is: fail}]
  - {name: soft soil without buttresses, with: {buttressed: false, soil: soft, embedment: 45, footing_width: 50, footing_height: 60}, expect: {at: art7, is: pass}}
  - name: soft soil without buttresses, just short
    with: {buttressed: false, soil: soft, embedment: 44.9, footing_width: 49.9, footing_height: 59.9}
    expect: [{at: art7, about: embedment, is: fail}, {at: art7, about: width, is: fail}, {at: art7, about: height, is: fail}]
---
works: [fence-1964]
# The guide's example without buttresses (E18), on a footing that cannot be embedded.
subject:
  kind: fence
  construction: reinforced-block
  height: 2
  thickness: 15
  buttressed: false
  vertical_bar: 9φ@80cm
  added_bar: 13φ@80cm
  horizontal_bar: 6φ@80cm
  bars_hooked: true
  vertical_spliced: false
  screen_blocks: false
  embedment: 0
  footing_shape: both-sides
  footing_width: 70
  footing_thickness: 20
  footing_height: 40
  footing_bar: 3-9φ
  footing_cross_bar: 6φ@30cm
  attested: {fence-1964/art2: true, fence-1964/art6: true, fence-1964/art7: true, fence-1964/art7/i1: true, fence-1964/art7/i2: true}
cases:
  # (0.6362 + 1.3273) / 0.8 = 2.454 cm2/m.
  - name: E18
    expect:
      - {is: pass}
      - {at: art3, is: not-applicable}
      - {at: art8, about: upper, is: pass, limit: 0.4667, steps: {M: 6000}, reading: depth}
      - {at: art8, about: foot, is: pass, actual: 2.454, limit: 1.8667, steps: {M: 24000}}
  - {name: E18 today, works: [bsl-order], expect: [{at: art62-8/i4, is: fail}, {at: art62-8/i5, is: fail}]}
  - {name: alternating bars of full height, with: {vertical_bar: 9φ+13φ@40cm, added_bar: null}, expect: {is: pass}}
  - {name: too thin without buttresses, with: {thickness: 14.9}, expect: {at: art4, is: fail}}
  - {name: a low fence, with: {height: 1, thickness: 10, added_bar: null}, expect: {is: pass}}
  - {name: too thin for a low fence, with: {height: 1, thickness: 9.9}, expect: {at: art4, is: fail}}
  - {name: just above a low fence, with: {height: 1.01, thickness: 10, added_bar: null}, expect: [{at: art4, is: fail}, {at: art6, is: fail}]}
  - {name: thin upper bars, with: {vertical_bar: 8.9φ@80cm}, expect: {at: art6, about: vertical bar size, is: fail}}
  - {name: wide upper bars, with: {vertical_bar: 9φ@80.1cm}, expect: {at: art6, about: vertical bar spacing, is: fail}}
  - {name: thin horizontal bars, with: {horizontal_bar: 5.9φ@80cm}, expect: {at: art6, is: fail}}
  - {name: wide horizontal bars in a plain fence, with: {horizontal_bar: 6φ@80.1cm}, expect: {at: art6, is: fail}}
  - {name: too little steel low down, with: {added_bar: 12.9φ@80cm}, expect: {at: art6, is: fail}}
  - {name: wide bars low down, with: {added_bar: 16φ@80.1cm}, expect: {at: art6, is: fail}}
  - {name: thin bars low down, with: {added_bar: 8.9φ@20cm}, expect: {at: art6, is: fail}}
  # The line from the top of a shelter 4 m high and 10 m away is at 4 - 0.2 × 10 = 2 m.
  - name: E18 in shelter
    with: &sheltered {sheltered: true, shelter_height: 4, shelter_distance: 10, effective_depth: 7.5, vertical_bar: 6φ@80cm, added_bar: 9φ@80cm}
    expect: [{is: pass}, {at: art8, about: upper, limit: 0.2333, steps: {M: 3000}}, {at: art8, about: foot, is: pass, limit: 0.9333}]
  - {name: above the shelter's line, with: {<<: *sheltered, shelter_distance: 10.01}, expect: [{at: art6, is: fail}, {at: art8, about: foot, is: fail, limit: 1.8667}]}
  - {name: the farthest shelter, with: {<<: *sheltered, shelter_height: 12, shelter_distance: 48}, expect: {is: pass}}
  - {name: shelter too far, with: {<<: *sheltered, shelter_height: 12, shelter_distance: 48.1}, expect: {at: art6, is: fail}}
  - {name: shelter not shown, with: {<<: *sheltered, sheltered: null}, expect: {at: art6, is: fail}}
  - {name: depth not shown, with: {<<: *sheltered, effective_depth: null}, expect: {at: art6, is: fail}}
  - {name: shelter does not ease what is not calculated, with: {<<: *sheltered, horizontal_bar: 6φ@90cm}, expect: {at: art6, is: fail}}
  - {name: spread on one side, with: &one {footing_shape: one-side, footing_width: 80, footing_thickness: 25, footing_height: 45}, expect: {at: art7, is: pass}}
  - {name: narrow spread, with: {footing_width: 69.9}, expect: {at: art7, is: fail}}
  - {name: thin spread, with: {footing_thickness: 19.9}, expect: {at: art7, is: fail}}
  - {name: low spread footing, with: {footing_height: 39.9}, expect: {at: art7, is: fail}}
  - {name: narrow on one side, with: {<<: *one, footing_width: 79.9}, expect: {at: art7, is: fail}}
  - {name: thin on one side, with: {<<: *one, footing_thickness: 24.9}, expect: {at: art7, is: fail}}
  - {name: low on one side, with: {<<: *one, footing_height: 44.9}, expect: {at: art7, is: fail}}
  - {name: no spread, with: {<<: *one, footing_shape: plain}, expect: {at: art7, is: fail}}
  - {name: two bars along, with: {footing_bar: 2-13φ}, expect: {at: art7, is: fail}}
  - {name: thin bars along, with: {footing_bar: 3-8.9φ}, expect: {at: art7, is: fail}}
  - {name: thin bars across, with: {footing_cross_bar: 5.9φ@30cm}, expect: {at: art7, is: fail}}
  - {name: wide bars across, with: {footing_cross_bar: 6φ@30.1cm}, expect: {at: art7, is: fail}}
