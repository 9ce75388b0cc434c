works: [bsl-order, notice-1355]
# Wind: Er = 1.7 (5/450)^0.2 = 0.69119; q = 0.6 × Er² × 2.5 × 34² = 828.4; × 1.2 × 2.5 m: Q = 2485.3 N, M = 3106.6 N.m.
# Earthquake: W = 7500 N; Q = 0.3 W = 2250 N; M = 0.4 × 2.5 × 2250 = 2250 N.m; buried, 0.1 × 9000 = 900 N.
# Wall: at = 126.7 / 0.4 = 316.75 mm2; j = 64.286 mm; Mt = at × 295 × j = 6006.9; np = 0.052792, so
#   x = 90 (sqrt(2 np + np²) - np) = 24.876 mm and Mc = 5 × 1000 × x / 2 × j = 3998.0 N.m; Qa = 0.2 × 1000 × j = 12857 N.
# Footing: N = 16500 N; Mr = 8250. Wind: Mo = 3106.6 + 2485.3 × 0.5 = 4349.2; e = 0.26359 m; 2 N / 3 (0.5 - e) = 46.53 kN/m2.
#   Earthquake: Mo = 2250 + 2250 × 0.5 + 900 × 0.25 = 3600; e = 0.21818 m; 39.03 kN/m2.
subject:
  kind: fence
  construction: reinforced-block
  height: 2.5
  thickness: 19
  buttressed: false
  vertical_bar: D13@400
  effective_depth: 9
  foot_hooked: true
  vertical_spliced: false
  screen_blocks: false
  footing_height: 60
  embedment: 50
  wind_speed: 34
  roughness: III
  force_coefficient: 1.2
  crosswind_cleared: true
  zone_factor: 1
  wall_weight: 3
  bar_stress: 295
  wall_compression: 5
  wall_shear: 0.2
  footing_weight: 9
  footing_toe: 50
  footing_moment: 12
  bearing_capacity: 100
  friction: 0.3
cases:
  - name: trap 15, a fence of 2.5 m shown safe
    expect:
      - {is: pass}
      - {at: bsl-order/art62-8, is: pass, advisory: false}
      - {at: bsl-order/art62-8/i1, is: not-applicable}
      - {at: bsl-order/art62-8/i7, is: not-applicable}
      - {at: notice-1355/i1/i1, about: bending of the wall, actual: 3106.6, limit: 3998.0, steps: {M_t: 6006.9, x_n: 24.876}, reading: wall}
      - {at: notice-1355/i1/i1, about: shear, actual: 2485.3, limit: 12857}
      - {at: notice-1355/i1/i1, about: overturning, actual: 4349.2, limit: 8250, reading: foundation}
      - {at: notice-1355/i1/i1, about: bearing, actual: 46.53}
      - {at: notice-1355/i1/i1, about: sliding, actual: 2485.3, limit: 4950}
      - {at: notice-1355/i2/i1, about: bending, actual: 2250}
      - {at: notice-1355/i2/i2, about: overturning, actual: 3600}
      - {at: notice-1355/i2/i2, about: bearing, actual: 39.03}
      - {at: notice-1355/i2/i2, about: sliding, actual: 3150}
  - {name: the Order alone takes the calculation too, works: [bsl-order], expect: {is: pass}}
  - name: trap 15, the loads
    with: {height: 2, wall_weight: 1.5, embedment: 40}
    expect:
      - {at: notice-1355/i2/i1, about: bending, actual: 720, steps: {W: 3000, C_si: 0.3, Q: 900}}
      - {at: notice-1355/i2/i1, about: mid-height, actual: 360, steps: {C_si: 0.15}}
      - {at: notice-1355/i2/i2, about: coefficient, actual: 0.099, within: 0.000001}
  - {name: zone factor, with: {zone_factor: 0.8}, expect: {at: notice-1355/i2/i2, about: sliding, actual: 2520}}
  - {name: the published example, with: {height: 6, wind_speed: 30}, expect: {at: notice-1355/i1/i1, about: velocity, actual: 694, within: 0.0005}}
  # 0.6 × (1.7 (Zb/ZG)^α)² × Gf × 34².
  - {name: roughness I, with: {roughness: Ⅰ}, expect: {at: notice-1355/i1/i1, about: velocity, actual: 1833.3, within: 0.0002}}
  - {name: roughness II, with: {roughness: 2}, expect: {at: notice-1355/i1/i1, about: velocity, actual: 1232.8, within: 0.0002}}
  - {name: roughness III, expect: {at: notice-1355/i1/i1, about: velocity, actual: 828.4, within: 0.0002}}
  - {name: roughness IV, with: {roughness: IV}, expect: {at: notice-1355/i1/i1, about: velocity, actual: 713.8, within: 0.0002}}
  - {name: roughness unknown, with: {roughness: null}, expect: [{is: fail}, {at: notice-1355/i1/i1, about: bending of the wall, is: needs-input, missing: [roughness]}]}
  - name: no force coefficient is assumed
    with: {force_coefficient: null}
    expect:
      - {at: bsl-order/art62-8/i1, is: fail}
      - {at: bsl-order/art62-8, is: needs-input, advisory: true, missing: [force_coefficient]}
      - {at: notice-1355, about: force coefficient, is: needs-input, limit: 1.2, reading: force-coefficient}
  - {name: our force coefficient, expect: {at: notice-1355, about: force coefficient, is: pass}}
  - {name: a lower force coefficient lifts nothing, with: {force_coefficient: 1.19}, expect: [{at: notice-1355, about: force coefficient, is: needs-judgement}, {at: bsl-order/art62-8/i1, is: fail}]}
  - {name: wind alone lifts nothing, with: {zone_factor: null}, expect: [{at: bsl-order/art62-8/i1, is: fail}, {at: notice-1355/i1/i1, is: pass}]}
  - {name: earthquake alone lifts nothing, with: {wind_speed: null}, expect: [{at: bsl-order/art62-8/i1, is: fail}, {at: notice-1355/i2/i1, is: pass}]}
  - name: no attestation fills a gap
    with: {wind_speed: null, attested: {notice-1355/i1/i1: true, bsl-order/art62-8: true}}
    expect: [{at: bsl-order/art62-8/i1, is: fail}, {at: notice-1355/i1/i1, is: needs-input}]
  - {name: crosswind not considered, with: {crosswind_cleared: null}, expect: [{at: bsl-order/art62-8/i1, is: fail}, {at: notice-1355/i1/i2, is: needs-judgement}]}
  - {name: crosswind not safe, with: {crosswind_cleared: false}, expect: {at: notice-1355/i1/i2, is: fail}}
  # 3106.6 / 6006.9 × 295 = 152.6, and 3106.6 / 3998.0 × 5 = 3.885.
  - {name: steel just enough, with: {bar_stress: 152.7}, expect: {is: pass}}
  - {name: steel just short, with: {bar_stress: 152.5}, expect: [{at: bsl-order/art62-8/i1, is: fail}, {at: notice-1355/i1/i1, is: fail}]}
  - {name: wall just strong enough, with: {wall_compression: 3.89}, expect: {is: pass}}
  - {name: wall just too weak, with: {wall_compression: 3.88}, expect: {at: notice-1355/i1/i1, is: fail}}
  - {name: shear just enough, with: {wall_shear: 0.0387}, expect: {is: pass}}
  - {name: shear just short, with: {wall_shear: 0.0386}, expect: {at: notice-1355/i1/i1, about: shear, is: fail}}
  - {name: bearing just enough, with: {bearing_capacity: 46.6}, expect: {is: pass}}
  - {name: bearing just short, with: {bearing_capacity: 46.5}, expect: {at: notice-1355/i1/i1, about: bearing, is: fail}}
  # 16.5 / 2 × (1 + 3 × 0.26359).
  - {name: the whole base bears, with: {footing_toe: 1 m}, expect: {at: notice-1355/i1/i1, about: bearing, actual: 14.774}}
  # 3150 / 16500 = 0.19091.
  - {name: friction just enough, with: {friction: 0.191}, expect: {is: pass}}
  - {name: friction just short, with: {friction: 0.1909}, expect: [{at: bsl-order/art62-8/i1, is: fail}, {at: notice-1355/i2/i2, about: sliding, is: fail}]}
  - {name: footing at its limit, with: {footing_moment: 3.6}, expect: {at: notice-1355/i2/i2, is: pass}}
  - {name: footing too weak, with: {footing_moment: 3.59}, expect: {at: notice-1355/i2/i2, is: fail}}
  - {name: just standing, with: {footing_toe: 26.4}, expect: {at: notice-1355/i1/i1, about: overturning, is: pass}}
  - {name: toppling, with: {footing_toe: 26.3}, expect: {at: notice-1355/i1/i1, about: overturning, is: fail}}
  # With 10.5 kN/m: N = 18000, and Mo = 3375 + 1050 × 0.25 = 3637.5 = N × 0.2020833 m.
  - {name: on the point of toppling, with: {footing_weight: 10.5, footing_toe: 485/24}, expect: {at: notice-1355/i2/i2, about: overturning, is: fail}}
  # 3106.6 + 2485.3 × 0.1.
  - {name: a buried footing lengthens the wall, with: {footing_height: 40}, expect: {at: notice-1355/i1/i1, about: bending of the wall, actual: 3355.1}}
  # Twice the weight: 4500 N.m against 3998.
  - {name: a heavy wall fails in earthquake, with: {wall_weight: 6}, expect: [{at: notice-1355/i1/i1, is: pass}, {at: notice-1355/i2/i1, is: fail}, {at: bsl-order/art62-8/i1, is: fail}]}
  - {name: no bars, with: {vertical_bar: なし, vertical_spacing: 40}, expect: {at: notice-1355/i2/i1, about: bending, is: fail, limit: 0}}
  - name: buttresses are not calculated
    with: {buttressed: true, footing_toe: 20}
    expect: [{at: notice-1355/i1/i1, about: overturning, is: needs-judgement}, {at: bsl-order/art62-8/i1, is: fail}]
  - {name: bars at the method's widest, with: {vertical_bar: D22@800}, expect: {is: pass}}
  - {name: bars too far apart, with: {vertical_bar: D22@810}, expect: [{at: notice-1355, about: premises, is: needs-judgement}, {at: bsl-order/art62-8/i1, is: fail}]}
  - {name: bars not anchored, with: {foot_hooked: false, anchorage_length: 50}, expect: {at: bsl-order/art62-8/i1, is: fail}}
  - {name: spliced bars, with: {vertical_spliced: true}, expect: {at: bsl-order/art62-8/i1, is: fail}}
  - {name: screen blocks, with: {screen_blocks: true}, expect: {at: bsl-order/art62-8/i1, is: fail}}
  - {name: leaning under the Order, works: [bsl-order], with: {leaning: true}, expect: {is: incomplete}}
  - {name: leaning under the notice, works: [notice-1355], with: {leaning: true}, expect: {is: incomplete}}
  - {name: masonry has no proviso, with: {construction: masonry}, expect: [{at: bsl-order/art61/i1, is: fail}, {at: notice-1355, is: not-applicable}]}
  - {name: a depth with no thickness lifts nothing, with: {thickness: null}, expect: [{at: bsl-order/art62-8/i1, is: fail}, {at: notice-1355, about: effective depth, missing: [thickness]}]}
  - {name: bars at the centre, with: {thickness: 18}, expect: [{is: pass}, {at: notice-1355, about: effective depth, limit: 9}]}
  # Solid concrete: 24 × 1.0 × 0.6 = 14.4 kN/m, and 24 × 1.2 × 0.6 = 17.28.
  - {name: the heaviest footing, with: {footing_weight: 14.4}, expect: {is: pass}}
  - {name: a footing heavier than concrete, with: {footing_weight: 14.41}, expect: [{at: notice-1355, about: weight below, is: needs-judgement}, {at: bsl-order/art62-8/i1, is: fail}]}
  - {name: a footing wider on one side, with: {footing_weight: 17.28, footing_width: 120}, expect: {is: pass}}
  - {name: no footing under the notice, works: [notice-1355], with: {footing_height: 0}, expect: {at: notice-1355, about: no footing, is: needs-judgement}}
