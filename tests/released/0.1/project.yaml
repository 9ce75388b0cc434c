format: 1
name: 港小学校
subjects:
  - kind: fence
    name: 東側
    construction: reinforced-block
    height: 2.3 m
    thickness: 15
    vertical_bar: D10@400
    attested:
      bsl-order/art62-8/i6: {confirmed: true, by: 点検者, note: 施工写真で確認}
    extra: {住所: 港町1-2}
  - kind: rc-beam
    name: G1
    works: [rc-2009]
    concrete: Fc24
    width: 400
    depth: 700
    effective_depth: 630
    tension_bars: 4-D25
    bar_grade: SD345
    stirrups: 2-D13@200
    stirrup_grade: SD295A
    long_term: {moment: 150 kN.m, shear: 100 kN}
  - kind: wall-building
    name: 倉庫
    works: [block-1964]
    construction: block
    block_class: C
    storeys:
      - level: 1
        floor_area: 40 m2
        wall_height: 2.8 m
        walls:
          - {direction: x, length: 2 m, thickness: 15 cm, opening_height: 180 cm, count: 4}
          - {direction: y, length: 2 m, thickness: 15 cm, opening_height: 180 cm, count: 2}
