# ja: 学校のブロック塀（現行の施行令）
# en: A school's block fences, under today's Order
name: School boundary
subjects:
  - kind: fence
    name: East side
    construction: reinforced-block
    height: 1.8 m
    length: 24 m
    thickness: 15 cm
    buttressed: true
    buttress_spacing: 3.2 m
    buttress_projection: 40 cm
    buttress_bar: D10
    vertical_bar: D10@400
    horizontal_bar: D10@600
    top_bar: D13
    footing_bar: D13
    end_bar: D13
    bars_hooked: true
    foot_hooked: false
    anchorage_length: 40 cm
    end_anchorage_length: 52 cm
    footing_height: 60 cm
    embedment: 45 cm
    leaning: none
    cracked: none
    wobbly: none
    foundation_visible: true
  - kind: fence
    name: Beside the pool
    construction: reinforced-block
    height: 2.4 m
    thickness: 12 cm
    buttressed: true
    buttress_spacing: 4 m
