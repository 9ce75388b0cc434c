works: [precast-1964]
# Each floor is 50 m2, so 900 cm of wall is 18 cm/m2.
subject:
  kind: precast-frame
  storey_count: 3
  eaves_height: 9 m
  parapet_height: 0 m
  product_class: 2
  strength: 300
  storeys:
    - level: 1
      floor_area: 50
      enclosed_area: 50
      walls:
        - {direction: x, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
        - {direction: y, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
      columns: [{size: 18, height: 300, main_bars: 4-13φ, doubly_reinforced: true, room_faces: 2, protection: 4}]
    - level: 2
      floor_area: 50
      enclosed_area: 50
      walls:
        - {direction: x, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
        - {direction: y, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
      columns: [{size: 18, height: 300, main_bars: 4-13φ, doubly_reinforced: true, room_faces: 2, protection: 4}]
    - level: 3
      floor_area: 50
      enclosed_area: 50
      walls:
        - {direction: x, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
        - {direction: y, length: 900 cm, bracing: crossed, acts_both_ways: false, brace_bar: 16φ}
      columns: [{size: 18, height: 300, main_bars: 4-13φ, doubly_reinforced: true, room_faces: 2, protection: 4}]
  beams: [{width: 12, protection: 4}]
  bolted_joints: [{bolts: 1, diameter: 16}]
  assembled_floor: true
  floor: {product_class: 2, strength: 300, shell_thickness: 3, cover: 2, bearing: 4, merely_seated: true, restrained: true, carries_lateral_force: true}
  footing_width: 18
  footing_depth: 75
  footing_top_bars: 4-16φ
  footing_bottom_bars: 4-16φ
  frame_cover: 2
  buried_cover: 3
  footing_cover: 6
  factory_controlled: true
  long_term: {concrete_compression: 100, concrete_shear: 10, mortar_compression: 40, mortar_shear: 4}
  short_term: {concrete_compression: 200, concrete_shear: 20, mortar_compression: 80, mortar_shear: 8}
cases:
  - name: sound, but not attested
    expect:
      - {is: incomplete}
      - {at: art13, is: needs-judgement}
      - {at: art3, is: needs-judgement}
  - name: sound and attested
    with: {attested: {precast-1964/art1/p2: true, precast-1964/art3: true, precast-1964/art4: true, precast-1964/art5/p1: true, precast-1964/art6/p3: true, precast-1964/art9/p1: true, precast-1964/art9/p2: true, precast-1964/art10/p1: true, precast-1964/art11/p1: true, precast-1964/art12/p3: true, precast-1964/art13: true}}
    expect: [{is: pass}]
  - name: a moment frame is outside the standard
    with: {moment_frame: true, storeys: null}
    expect: [{is: not-applicable}]
  - name: a special study lifts nothing by itself
    with: {special_study: true, frame_cover: 1}
    expect: [{is: fail}, {at: art1/p3, is: needs-judgement}]
  - name: storeys, at the limit
    with: {storey_count: 3}
    expect: [{at: art2, about: storeys, is: pass, limit: 3}]
  - name: storeys, just past it
    with: {storey_count: 4}
    expect: [{at: art2, about: storeys, is: fail}]
  - name: a fourth storey is listed
    with: {storey_count: null, storeys.2.level: 4}
    expect: [{at: art2, is: fail}]
  - name: eaves, at the limit
    with: {eaves_height: 11}
    expect: [{at: art2, about: eaves, is: pass, limit: 11}]
  - name: eaves, just past it
    with: {eaves_height: 11.01}
    expect: [{at: art2, about: eaves, is: fail}]
  - name: parapet, at the limit
    with: {eaves_height: 11, parapet_height: 1.2}
    expect: [{at: art2, about: eaves, is: pass}]
  - name: parapet, just past it
    with: {eaves_height: 11, parapet_height: 1.21}
    expect: [{at: art2, about: eaves, is: fail}]
  - name: the whole parapet counts
    with: {eaves_height: 10.5, parapet_height: 1.3}
    expect: [{at: art2, about: eaves, actual: 11.8, reading: whole-parapet}]
  - name: class 1 frame, at the limit
    with: {product_class: 1, strength: 200}
    expect: [{at: art3, about: frame, is: pass, limit: 200}]
  - name: class 1 frame, just past it
    with: {product_class: 1, strength: 199.9}
    expect: [{at: art3, about: frame, is: fail}]
  - name: class 1 floor, at the limit
    with: {floor.product_class: 1, floor.strength: 200}
    expect: [{at: art3, about: floor, is: pass, limit: 200}]
  - name: class 1 floor, just past it
    with: {floor.product_class: 1, floor.strength: 199.9}
    expect: [{at: art3, about: floor, is: fail}]
  - name: class 2 frame, at the limit
    with: {product_class: 2, strength: 300}
    expect: [{at: art3, about: frame, is: pass, limit: 300}]
  - name: class 2 frame, just past it
    with: {product_class: 2, strength: 299.9}
    expect: [{at: art3, about: frame, is: fail}]
  - name: class 2 floor, at the limit
    with: {floor.product_class: 2, floor.strength: 300}
    expect: [{at: art3, about: floor, is: pass, limit: 300}]
  - name: class 2 floor, just past it
    with: {floor.product_class: 2, floor.strength: 299.9}
    expect: [{at: art3, about: floor, is: fail}]
  - name: lowest column, at the limit
    with: {storeys.0.columns.0.size: 18}
    expect: [{at: art7/p1, where: {storey: 1}, is: pass, limit: 18}]
  - name: lowest column, just past it
    with: {storeys.0.columns.0.size: 17.9}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail}]
  - name: tall lowest column, at the limit
    with: {storeys.0.columns.0.size: 20, storeys.0.columns.0.height: 400}
    expect: [{at: art7/p1, where: {storey: 1}, is: pass, limit: 20}]
  - name: tall lowest column, just past it
    with: {storeys.0.columns.0.size: 20, storeys.0.columns.0.height: 401}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail}]
  - name: upper column, at the limit
    with: {storeys.1.columns.0.size: 15}
    expect: [{at: art7/p1, where: {storey: 2}, is: pass, limit: 15}]
  - name: upper column, just past it
    with: {storeys.1.columns.0.size: 14.9}
    expect: [{at: art7/p1, where: {storey: 2}, is: fail}]
  - name: tall upper column, at the limit
    with: {storeys.1.columns.0.size: 16, storeys.1.columns.0.height: 384}
    expect: [{at: art7/p1, where: {storey: 2}, is: pass, limit: 16}]
  - name: tall upper column, just past it
    with: {storeys.1.columns.0.size: 16, storeys.1.columns.0.height: 385}
    expect: [{at: art7/p1, where: {storey: 2}, is: fail}]
  - name: coupled columns, at the limit
    with: {storeys.0.columns.0.coupled: 2, storeys.0.columns.0.size: 15}
    expect: [{at: art7/p1, where: {storey: 1}, is: pass, limit: 15}]
  - name: coupled columns, just past it
    with: {storeys.0.columns.0.coupled: 2, storeys.0.columns.0.size: 14.9}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail}]
  - name: tall coupled columns, at the limit
    with: {storeys.0.columns.0.coupled: 2, storeys.0.columns.0.size: 16, storeys.0.columns.0.height: 384}
    expect: [{at: art7/p1, where: {storey: 1}, is: pass, limit: 16}]
  - name: tall coupled columns, just past it
    with: {storeys.0.columns.0.coupled: 2, storeys.0.columns.0.size: 16, storeys.0.columns.0.height: 385}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail}]
  - name: one 15 cm column
    with: {storeys.0.columns.0.coupled: 1, storeys.0.columns.0.size: 15, storeys.0.columns.0.height: 360}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail}]
  - name: coupled class 1 columns
    with: {product_class: 1, storeys.0.columns.0.coupled: 2, storeys.0.columns.0.size: 15}
    expect: [{at: art7/p1, where: {storey: 1}, is: fail}]
  - name: number of column bars, at the limit
    with: {storeys.0.columns.0.main_bars: 4-9φ}
    expect: [{at: art7/p2, where: {storey: 1}, about: number, is: pass, limit: 4}]
  - name: number of column bars, just past it
    with: {storeys.0.columns.0.main_bars: 3-13φ}
    expect: [{at: art7/p2, where: {storey: 1}, about: number, is: fail}]
  - name: size of column bars, at the limit
    with: {storeys.0.columns.0.main_bars: 4-9φ}
    expect: [{at: art7/p2, where: {storey: 1}, about: size, is: pass, limit: 9}]
  - name: size of column bars, just past it
    with: {storeys.0.columns.0.main_bars: 4-8.9φ}
    expect: [{at: art7/p2, where: {storey: 1}, about: size, is: fail}]
  - name: bars on one face
    with: {storeys.0.columns.0.doubly_reinforced: false}
    expect: [{at: art7/p2, where: {storey: 1}, is: fail}]
  - name: a steel section
    with: {storeys.0.columns.0.steel_section: true, storeys.0.columns.0.main_bars: none}
    expect: [{at: art7/p2, where: {storey: 1}, is: needs-judgement}]
  - name: class 1 beam, at the limit
    with: {product_class: 1, beams.0.width: 12}
    expect: [{at: art8, is: pass, limit: 12}]
  - name: class 1 beam, just past it
    with: {product_class: 1, beams.0.width: 11.9}
    expect: [{at: art8, is: fail}]
  - name: class 2 beam, at the limit
    with: {beams.0.width: 9}
    expect: [{at: art8, is: pass, limit: 9}]
  - name: class 2 beam, just past it
    with: {beams.0.width: 8.9}
    expect: [{at: art8, is: fail}]
  - name: an important beam, at the limit
    with: {beams.0.width: 12}
    expect: [{at: commentary/art8, is: pass, limit: 12}]
  - name: an important beam, just past it
    with: {beams.0.width: 11.9}
    expect: [{at: commentary/art8, is: fail}]
  - name: one bolt, at the limit
    with: {bolted_joints.0.diameter: 16}
    expect: [{at: art9/p3, is: pass, limit: 16}]
  - name: one bolt, just past it
    with: {bolted_joints.0.diameter: 15.9}
    expect: [{at: art9/p3, is: fail}]
  - name: two bolts, at the limit
    with: {bolted_joints.0.bolts: 2, bolted_joints.0.diameter: 12}
    expect: [{at: art9/p3, is: pass, limit: 12}]
  - name: two bolts, just past it
    with: {bolted_joints.0.bolts: 2, bolted_joints.0.diameter: 11.9}
    expect: [{at: art9/p3, is: fail}]
  - name: no bolts
    with: {bolted_joints: []}
    expect: [{at: art9/p3, is: not-applicable}]
  - name: floor bearing, at the limit
    with: {floor.bearing: 4}
    expect: [{at: art10/p2, about: bearing, is: pass, limit: 4}]
  - name: floor bearing, just past it
    with: {floor.bearing: 3.9}
    expect: [{at: art10/p2, about: bearing, is: fail}]
  - name: bearing without restraint
    with: {floor.restrained: false}
    expect: [{at: art10/p2, is: fail}]
  - name: cast in, with little bearing
    with: {floor.merely_seated: false, floor.bearing: 1}
    expect: [{at: art10/p2, is: pass}]
  - name: class 1 floor block, at the limit
    with: {floor.product_class: 1, floor.shell_thickness: 4}
    expect: [{at: art10/p3, is: pass, limit: 4}]
  - name: class 1 floor block, just past it
    with: {floor.product_class: 1, floor.shell_thickness: 3.9}
    expect: [{at: art10/p3, is: fail}]
  - name: class 2 floor block, at the limit
    with: {floor.shell_thickness: 3}
    expect: [{at: art10/p3, is: pass, limit: 3}]
  - name: class 2 floor block, just past it
    with: {floor.shell_thickness: 2.9}
    expect: [{at: art10/p3, is: fail}]
  - name: no assembled floor
    with: {assembled_floor: false, floor: null}
    expect:
      - {at: art10/p3, is: not-applicable}
      - {at: art10/p1, is: not-applicable}
      - {at: art12/p1, is: pass}
  - name: a floor without lateral load
    with: {floor.carries_lateral_force: false}
    expect: [{at: art10/p1, is: not-applicable}]
  - name: footing width, at the limit
    with: {footing_width: 18}
    expect: [{at: art11/p2, is: pass, limit: 18}]
  - name: footing width, just past it
    with: {footing_width: 17.9}
    expect: [{at: art11/p2, is: fail}]
  - name: upper columns do not size the footing
    with: {storeys.1.columns.0.size: 30}
    expect: [{at: art11/p2, is: pass}]
  - name: depth for 9 m eaves, at the limit
    with: {footing_depth: 75}
    expect: [{at: art11/p3, about: depth, is: pass, limit: 75}]
  - name: depth for 9 m eaves, just past it
    with: {footing_depth: 74.9}
    expect: [{at: art11/p3, about: depth, is: fail}]
  - name: least depth, at the limit
    with: {eaves_height: 6, storey_count: 2, storeys: null, footing_depth: 60}
    expect: [{at: art11/p3, about: depth, is: pass, limit: 60}]
  - name: least depth, just past it
    with: {eaves_height: 6, storey_count: 2, storeys: null, footing_depth: 59.9}
    expect: [{at: art11/p3, about: depth, is: fail}]
  - name: least depth of a single storey, at the limit
    with: {storey_count: 1, storeys: null, eaves_height: 3, footing_depth: 45}
    expect: [{at: art11/p3, about: depth, is: pass, limit: 45}]
  - name: least depth of a single storey, just past it
    with: {storey_count: 1, storeys: null, eaves_height: 3, footing_depth: 44.9}
    expect: [{at: art11/p3, about: depth, is: fail}]
  - name: a single storey with 6 m eaves
    with: {storey_count: 1, storeys: null, eaves_height: 6}
    expect: [{at: art11/p3, about: depth, limit: 50}]
  # 1050 / 12
  - name: a tall parapet deepens the footing
    with: {parapet_height: 1.5}
    expect: [{at: art11/p3, about: depth, is: fail, limit: 87.5}]
  - name: no top bars
    with: {footing_top_bars: none}
    expect: [{at: art11/p3, is: fail}]
  - name: no bottom bars
    with: {footing_bottom_bars: none}
    expect: [{at: art11/p3, is: fail}]
  # 4-16φ is 8.042 cm2 and 3-19φ 8.506; 3-13φ is 3.982 and 2-16φ 4.021.
  - name: Table 3.1, two storeys, at the limit
    with: {storey_count: 2, storeys: null, footing_top_bars: 4-16φ}
    expect: [{at: commentary/table3.1, is: pass, limit: 8.042}]
  - name: Table 3.1, two storeys, just past it
    with: {storey_count: 2, storeys: null, footing_top_bars: 4-15.9φ}
    expect: [{at: commentary/table3.1, is: fail}]
  - name: Table 3.1, one storey, at the limit
    with: {storey_count: 1, storeys: null, footing_bottom_bars: 3-13φ}
    expect: [{at: commentary/table3.1, is: pass, limit: 3.982}]
  - name: Table 3.1, one storey, just past it
    with: {storey_count: 1, storeys: null, footing_bottom_bars: 3-12.9φ}
    expect: [{at: commentary/table3.1, is: fail}]
  - name: Table 3.1 has no row for three storeys
    expect: [{at: commentary/table3.1, is: not-applicable}]
  - name: cover, floor, at the limit
    with: {floor.cover: 2}
    expect: [{at: art12/p1, about: floor, is: pass, limit: 2}]
  - name: cover, floor, just past it
    with: {floor.cover: 1.9}
    expect: [{at: art12/p1, about: floor, is: fail}]
  - name: cover, columns, at the limit
    with: {frame_cover: 2}
    expect: [{at: art12/p1, about: columns, is: pass, limit: 2}]
  - name: cover, columns, just past it
    with: {frame_cover: 1.9}
    expect: [{at: art12/p1, about: columns, is: fail}]
  - name: cover, buried, at the limit
    with: {buried_cover: 3}
    expect: [{at: art12/p1, about: buried, is: pass, limit: 3}]
  - name: cover, buried, just past it
    with: {buried_cover: 2.9}
    expect: [{at: art12/p1, about: buried, is: fail}]
  - name: cover, underside, at the limit
    with: {footing_cover: 6}
    expect: [{at: art12/p1, about: underside, is: pass, limit: 6}]
  - name: cover, underside, just past it
    with: {footing_cover: 5.9}
    expect: [{at: art12/p1, about: underside, is: fail}]
  - name: protection of an 18 cm column, at the limit
    with: {storeys.0.columns.0.room_faces: 3, storeys.0.columns.0.protection: 4}
    expect: [{at: art12/p2, where: {storey: 1}, is: pass, limit: 4}]
  - name: protection of an 18 cm column, just past it
    with: {storeys.0.columns.0.room_faces: 3, storeys.0.columns.0.protection: 3.9}
    expect: [{at: art12/p2, where: {storey: 1}, is: fail}]
  - name: protection of a slender exposed column, at the limit
    with: {storeys.0.columns.0.room_faces: 3, storeys.0.columns.0.size: 17.9, storeys.0.columns.0.protection: 6}
    expect: [{at: art12/p2, where: {storey: 1}, is: pass, limit: 6}]
  - name: protection of a slender exposed column, just past it
    with: {storeys.0.columns.0.room_faces: 3, storeys.0.columns.0.size: 17.9, storeys.0.columns.0.protection: 5.9}
    expect: [{at: art12/p2, where: {storey: 1}, is: fail}]
  - name: a slender column with two faces
    with: {storeys.0.columns.0.size: 15}
    expect: [{at: art12/p2, where: {storey: 1}, limit: 4}]
  - name: a slender exposed column upstairs
    with: {storeys.1.columns.0.room_faces: 4, storeys.1.columns.0.size: 15}
    expect: [{at: art12/p2, where: {storey: 2}, limit: 4}]
  - name: a 20 cm column
    with: {storeys.0.columns.0.size: 20, storeys.0.columns.0.protection: 2}
    expect: [{at: art12/p2, where: {storey: 1}, is: not-applicable}]
  - name: a column just under 20 cm
    with: {storeys.0.columns.0.size: 19.9, storeys.0.columns.0.protection: 2, storeys.0.columns.0.room_faces: 1}
    expect: [{at: art12/p2, where: {storey: 1}, is: fail}]
  - name: a column that faces no room
    with: {storeys.0.columns.0.room_faces: 0, storeys.0.columns.0.protection: 2}
    expect: [{at: art12/p2, where: {storey: 1}, is: not-applicable}]
  - name: protection of a narrow beam, at the limit
    with: {beams.0.width: 14.9, beams.0.protection: 4}
    expect: [{at: art12/p2, check: beam_protection, is: pass, limit: 4}]
  - name: protection of a narrow beam, just past it
    with: {beams.0.width: 14.9, beams.0.protection: 3.9}
    expect: [{at: art12/p2, check: beam_protection, is: fail}]
  - name: a 15 cm beam
    with: {beams.0.width: 15, beams.0.protection: 2}
    expect: [{at: art12/p2, check: beam_protection, is: not-applicable}]
  - name: a single storey needs no protection
    with: {storey_count: 1, storeys: null, beams.0.protection: 2}
    expect: [{at: art12/p2, is: not-applicable}]
  - name: two storeys do
    with: {storey_count: 2, storeys: null, beams.0.protection: 2}
    expect: [{at: art12/p2, is: fail}]
  - name: concrete in compression, long-term, at the limit
    with: {long_term.concrete_compression: 100}
    expect: [{at: art13, about: concrete in compression, where: {term: long}, is: pass, limit: 100}]
  - name: concrete in compression, long-term, just past it
    with: {long_term.concrete_compression: 100.1}
    expect: [{at: art13, about: concrete in compression, where: {term: long}, is: fail}]
  - name: concrete in compression, short-term, at the limit
    with: {short_term.concrete_compression: 200}
    expect: [{at: art13, about: concrete in compression, where: {term: short}, is: pass, limit: 200}]
  - name: concrete in compression, short-term, just past it
    with: {short_term.concrete_compression: 200.1}
    expect: [{at: art13, about: concrete in compression, where: {term: short}, is: fail}]
  - name: concrete in shear, long-term, at the limit
    with: {long_term.concrete_shear: 10}
    expect: [{at: art13, about: concrete in shear, where: {term: long}, is: pass, limit: 10}]
  - name: concrete in shear, long-term, just past it
    with: {long_term.concrete_shear: 10.1}
    expect: [{at: art13, about: concrete in shear, where: {term: long}, is: fail}]
  - name: concrete in shear, short-term, at the limit
    with: {short_term.concrete_shear: 20}
    expect: [{at: art13, about: concrete in shear, where: {term: short}, is: pass, limit: 20}]
  - name: concrete in shear, short-term, just past it
    with: {short_term.concrete_shear: 20.1}
    expect: [{at: art13, about: concrete in shear, where: {term: short}, is: fail}]
  - name: mortar in compression, long-term, at the limit
    with: {long_term.mortar_compression: 40}
    expect: [{at: art13, about: mortar in compression, where: {term: long}, is: pass, limit: 40}]
  - name: mortar in compression, long-term, just past it
    with: {long_term.mortar_compression: 40.1}
    expect: [{at: art13, about: mortar in compression, where: {term: long}, is: fail}]
  - name: good mortar in compression, long-term, at the limit
    with: {good_mortar: true, long_term.mortar_compression: 60}
    expect: [{at: art13, about: mortar in compression, where: {term: long}, is: pass, limit: 60}]
  - name: good mortar in compression, long-term, just past it
    with: {good_mortar: true, long_term.mortar_compression: 60.1}
    expect: [{at: art13, about: mortar in compression, where: {term: long}, is: fail}]
  - name: mortar in compression, short-term, at the limit
    with: {short_term.mortar_compression: 80}
    expect: [{at: art13, about: mortar in compression, where: {term: short}, is: pass, limit: 80}]
  - name: mortar in compression, short-term, just past it
    with: {short_term.mortar_compression: 80.1}
    expect: [{at: art13, about: mortar in compression, where: {term: short}, is: fail}]
  - name: good mortar in compression, short-term, at the limit
    with: {good_mortar: true, short_term.mortar_compression: 120}
    expect: [{at: art13, about: mortar in compression, where: {term: short}, is: pass, limit: 120}]
  - name: good mortar in compression, short-term, just past it
    with: {good_mortar: true, short_term.mortar_compression: 120.1}
    expect: [{at: art13, about: mortar in compression, where: {term: short}, is: fail}]
  - name: mortar in shear, long-term, at the limit
    with: {long_term.mortar_shear: 4}
    expect: [{at: art13, about: mortar in shear, where: {term: long}, is: pass, limit: 4}]
  - name: mortar in shear, long-term, just past it
    with: {long_term.mortar_shear: 4.1}
    expect: [{at: art13, about: mortar in shear, where: {term: long}, is: fail}]
  - name: good mortar in shear, long-term, at the limit
    with: {good_mortar: true, long_term.mortar_shear: 6}
    expect: [{at: art13, about: mortar in shear, where: {term: long}, is: pass, limit: 6}]
  - name: good mortar in shear, long-term, just past it
    with: {good_mortar: true, long_term.mortar_shear: 6.1}
    expect: [{at: art13, about: mortar in shear, where: {term: long}, is: fail}]
  - name: mortar in shear, short-term, at the limit
    with: {short_term.mortar_shear: 8}
    expect: [{at: art13, about: mortar in shear, where: {term: short}, is: pass, limit: 8}]
  - name: mortar in shear, short-term, just past it
    with: {short_term.mortar_shear: 8.1}
    expect: [{at: art13, about: mortar in shear, where: {term: short}, is: fail}]
  - name: good mortar in shear, short-term, at the limit
    with: {good_mortar: true, short_term.mortar_shear: 12}
    expect: [{at: art13, about: mortar in shear, where: {term: short}, is: pass, limit: 12}]
  - name: good mortar in shear, short-term, just past it
    with: {good_mortar: true, short_term.mortar_shear: 12.1}
    expect: [{at: art13, about: mortar in shear, where: {term: short}, is: fail}]
  - name: site-made concrete has no factory cap to pass by
    with: {factory_controlled: false}
    expect: [{at: art13, about: concrete in compression, is: not-applicable}, {at: art13, is: needs-judgement}]
  - name: site-made concrete may not exceed what a factory's may
    with: {factory_controlled: false, long_term.concrete_compression: 100.1, attested: {precast-1964/art13: true}}
    expect: [{at: art13, about: concrete in compression, where: {term: long}, is: fail, limit: 100, reading: ceiling}]
  - name: nor may concrete of unknown make
    with: {factory_controlled: null, short_term.concrete_shear: 20.1}
    expect: [{at: art13, about: concrete in shear, where: {term: short}, is: fail, limit: 20}]
  - name: a floor that is described is an assembled floor
    with: {assembled_floor: null, floor.shell_thickness: 2.9, floor.cover: 1.9, floor.strength: 299}
    expect: [{at: art10/p3, is: fail}, {at: art12/p1, is: fail}, {at: art3, is: fail}]
  - name: unnamed beams and joints are numbered from 1
    expect: [{at: art8, where: {beam: 1}, is: pass}, {at: art9/p3, where: {joint: 1}, is: pass}]
