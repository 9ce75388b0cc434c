# ja: 平面図で入力した補強ブロック造の集会所
# en: A block meeting hall, given by its plans
# Made up. The upper storey is one room that is too large, and a pier on the ground storey is too short.
name: Meeting hall
subjects:
  - kind: wall-building
    name: Hall
    construction: block
    block_class: C
    eaves_height: 6.4 m
    parapet_height: 0 m
    residential: false
    storeys:
      - level: 1
        floor_area: 63 m2
        wall_height: 260 cm
        slab: cast-rc
        vertical_bar: D10@400
        horizontal_bar: D10@400
        end_bar: D13
        corner_bar: D13
        opening_bar: D13
        bond_beam:
          {continuous: true, depth: 45 cm, width: 20 cm, opening_width: 2 m, tributary_width: 1.5 m,
           tension_bars: 2-D16, bar_depth: 5 cm}
        walls:
          - {name: S1, start: "0, 0", end: "2, 0", thickness: 19 cm, opening_height: 200 cm}
          - {name: S2, start: "3.5, 0", end: "5.5, 0", thickness: 19 cm, opening_height: 200 cm, axial_load: 14 t}
          - {name: Pier, start: "6.5, 0", end: "7, 0", thickness: 19 cm, opening_height: 200 cm}
          - {name: S3, start: "8, 0", end: "9, 0", thickness: 19 cm, opening_height: 200 cm}
          - {name: N1, start: "0, 7", end: "5.5, 7", thickness: 19 cm, opening_height: 120 cm}
          - {name: N2, start: "7, 7", end: "9, 7", thickness: 19 cm, opening_height: 120 cm}
          - {name: W, start: "0, 0", end: "0, 7", thickness: 19 cm, opening_height: 0 cm}
          - {name: M, start: "4.5, 1", end: "4.5, 7", thickness: 19 cm, opening_height: 200 cm}
          - {name: E1, start: "9, 0", end: "9, 2.5", thickness: 19 cm, opening_height: 120 cm}
          - {name: E2, start: "9, 4.5", end: "9, 7", thickness: 19 cm, opening_height: 120 cm}
        openings:
          - {start: "2, 0", end: "3.5, 0"}
          - {start: "5.5, 0", end: "6.5, 0"}
          - {start: "7, 0", end: "8, 0"}
          - {start: "5.5, 7", end: "7, 7"}
          - {start: "4.5, 0", end: "4.5, 1"}
          - {start: "9, 2.5", end: "9, 4.5"}
      - level: 2
        floor_area: 63 m2
        wall_height: 260 cm
        slab: flexible
        vertical_bar: D10@400
        horizontal_bar: D10@600
        end_bar: D13
        corner_bar: D13
        opening_bar: D13
        bond_beam:
          {continuous: true, depth: 35 cm, width: 20 cm, flange_width: 45 cm, flange_thickness: 15 cm,
           opening_width: 2 m, tributary_width: 2 m, tension_bars: 2-D13, side_bars: 2-D16, bar_depth: 5 cm}
        walls:
          - {name: S1, start: "0, 0", end: "2, 0", thickness: 15 cm, opening_height: 120 cm}
          - {name: S2, start: "3.5, 0", end: "5.5, 0", thickness: 15 cm, opening_height: 120 cm}
          - {name: S3, start: "7.5, 0", end: "9, 0", thickness: 15 cm, opening_height: 120 cm}
          - {name: N1, start: "0, 7", end: "5.5, 7", thickness: 19 cm, opening_height: 120 cm}
          - {name: N2, start: "7, 7", end: "9, 7", thickness: 19 cm, opening_height: 120 cm}
          - {name: W, start: "0, 0", end: "0, 7", thickness: 15 cm, opening_height: 0 cm}
          - {name: E1, start: "9, 0", end: "9, 2.5", thickness: 15 cm, opening_height: 120 cm}
          - {name: E2, start: "9, 4.5", end: "9, 7", thickness: 15 cm, opening_height: 120 cm}
        openings:
          - {start: "2, 0", end: "3.5, 0"}
          - {start: "5.5, 0", end: "7.5, 0"}
          - {start: "5.5, 7", end: "7, 7"}
          - {start: "9, 2.5", end: "9, 4.5"}
    lintels: {present: true, bearing: 20 cm, cells_filled: true}
    foundation: {width: 20 cm, depth: 70 cm, footing_width: 50 cm, tributary_width: 1.6 m, soil_capacity: 20 t/m2}
    splices:
      welded: false
      lapped_in_cells: false
      laps:
        - {bar: D13, length: 55 cm, key_location: true, hooked: false}
        - {bar: D10, length: 25 cm, key_location: false, hooked: true}
    cover: {wall: 2.5 cm, bond_beam: 3 cm, bond_beam_finished: 3 cm, foundation: 4 cm, foundation_underside: 6 cm}
