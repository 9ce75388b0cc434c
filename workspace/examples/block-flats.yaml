# ja: 3階建の補強ブロック造アパート（壁量の不足と木造の屋根）
# en: Three-storey block flats with too little wall and a timber roof
# Made up.
name: Block flats
subjects:
  - kind: wall-building
    name: Flats
    construction: block
    block_class: C
    eaves_height: 8.7 m
    parapet_height: 0 m
    residential: true
    storeys:
      - &ground
        level: 1
        floor_area: 84 m2
        wall_height: 250 cm
        enclosed_area: 42 m2
        cross_wall_spacing: 7 m
        slab: cast-rc
        walls:
          - {direction: x, length: 200 cm, thickness: 19 cm, opening_height: 180 cm, count: 8}
          - {direction: y, length: 700 cm, thickness: 19 cm, opening_height: 0 cm, count: 3}
      - {<<: *ground, level: 2}
      - {<<: *ground, level: 3, slab: flexible}
