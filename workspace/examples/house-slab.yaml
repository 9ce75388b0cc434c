# ja: 配筋表による住宅の床スラブ（1964年の計算用諸表）
# en: A house slab by the bar tables (design aids of 1964)
name: House slab
subjects:
  - kind: housing-slab
    name: Upper floor over the living room
    thickness: 12 cm
    short_span: 3.6 m
    long_span: 4.5 m
    load: 0.55 t/m2
    bar: 9φ
    short_spacing: 20 cm
    long_spacing: 25 cm
    edge_short_spacing: 20 cm
    edge_long_spacing: 30 cm
