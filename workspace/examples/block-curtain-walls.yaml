# ja: 校舎のブロック帳壁（1964年の規準と現行の施行令）
# en: A school's block curtain walls, under the 1964 standard and today's Order
name: Classroom block
subjects:
  - kind: curtain-wall
    name: Corridor partition
    location: partition
    support: spanning
    span: 3.0 m
    length: 5.4 m
    thickness: 15 cm
    bottom_height: 0.3 m
    top_height: 3.3 m
    main_bar: 9φ@80cm
    distribution_bar: 9φ@80cm
    has_edges: true
    edge_bar: 9φ
    tied_with_bars: true
    tied_to: rc
    main_anchorage: 30 cm
    main_hooked: true
    main_splice: none
    bar_joints:
      - {name: Door trimmer, place: opening-anchorage, bar: 9φ, hooked: true, length: 40 cm}
    cover: 2 cm
    fill: mortar
    attested: {curtain-1964/art2: true, curtain-1964/art6: true, curtain-1964/art8/p1: true,
               bsl-order/art62-6/p1: true}
  - kind: curtain-wall
    name: Third-floor spandrel
    location: exterior
    support: cantilever
    cantilever_length: 1.0 m
    length: 6.0 m
    thickness: 15 cm
    bottom_height: 8.2 m
    top_height: 9.2 m
    lowest_storey: false
    parapet: false
    main_bar: D10@800
    uniform_bars: true
    distribution_bar: D10@600
    edge_bar: D13
    tied_with_bars: true
    tied_to: rc
    main_anchorage: 40 cm
    main_hooked: false
    main_splice: lapped
    bar_joints:
      - {name: Starter bars, place: tension-lap, bar: D10, hooked: false, length: 40 cm}
    cover: 2 cm
    fill: mortar
  - kind: curtain-wall
    name: Gymnasium gable
    location: exterior
    support: spanning
    span: 4.2 m
    thickness: 19 cm
    special_study: true
    tied_with_bars: true
    tied_to: steel
  - kind: curtain-wall
    name: Tank screen on the tower roof, with no cross bars
    location: exterior
    support: cantilever
    cantilever_length: 1.0 m
    thickness: 15 cm
    bottom_height: 32 m
    top_height: 33 m
    parapet: true
    main_bar: D13@400
    distribution_bar: none
