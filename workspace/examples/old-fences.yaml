# ja: 古い塀を1964年の規準と現行の施行令で比べる
# en: Old fences, under the 1964 rules and under today's Order
name: Old fences
subjects:
  - kind: fence
    name: Stone garden wall
    works: [masonry-1964, bsl-order]
    construction: masonry
    height: 1.8 m
    length: 14 m
    thickness: 20 cm
    buttressed: true
    buttress_spacing: 3.6 m
    buttress_projection: 45 cm
    footing_height: 40 cm
    embedment: 30 cm
    leaning: none
    cracked: none
    wobbly: none
    foundation_visible: true
  - kind: fence
    name: Block fence on the lane
    works: [fence-1964, bsl-order]
    construction: reinforced-block
    height: 1.8 m
    thickness: 10 cm
    buttressed: true
    buttress_spacing: 2.4 m
    buttress_projection: 50 cm
    buttress_thickness: 10 cm
    buttress_bar: 9φ
    buttress_tie: 6φ@40cm
    vertical_bar: 6φ@80cm
    horizontal_bar: 9φ@60cm
    bars_hooked: true
    vertical_spliced: false
    screen_blocks: true
    screen_course: 2
    screen_share: 1/3
    soil: medium
    embedment: 35 cm
    footing_width: 30 cm
    footing_height: 50 cm
    footing_bar: 2-9φ
    leaning: none
    cracked: seen
    wobbly: none
    foundation_visible: true
  - kind: fence
    name: Block fence on rock
    works: [fence-1964, bsl-order]
    construction: reinforced-block
    height: 1.6 m
    thickness: 15 cm
    buttressed: false
    vertical_bar: 9φ@80cm
    added_bar: 13φ@80cm
    horizontal_bar: 6φ@80cm
    embedment: 0
    footing_shape: one-side
    footing_width: 65 cm
    footing_thickness: 25 cm
    footing_height: 45 cm
    footing_bar: 3-9φ
    footing_cross_bar: 6φ@30cm
