works: [rc-2009]
subject: {kind: rc-column, concrete: Fc24, width: 600, depth: 600, face_bars: 4-D25, bar_depth: 60, bar_grade: SD345, hoops: 2-D13@100}
cases:
  - name: tension bars govern
    with: {short_term: {axial: 500, moment: 447}}
    expect:
      - {at: art14/p2, where: {term: short}, is: pass, limit: 447.8, steps: {M_c: 503.0, M_sc: 1112, x_t: 207.2, N_max: 6733}}
      - {at: art14/p3, is: pass, advisory: true}
  - {name: just too much moment, with: {short_term: {axial: 500, moment: -448}}, expect: {at: art14/p2, where: {term: short}, is: fail}}
  - name: in net tension
    with: {short_term: {axial: -400, moment: 100}}
    expect: {at: art14/p2, where: {term: short}, is: pass, limit: 244.5, steps: {M_c: 566.9, M_sc: 1284, x_t: 114.1}}
  - name: all in tension  # (2 x 2026.8 x 345 - 1300e3) x 240
    with: {short_term: {axial: -1300, moment: 30}}
    expect: {at: art14/p2, where: {term: short}, is: fail, limit: 23.64}
  - name: barely any concrete compressed  # x = 0.5, with 23/539.5 N/mm2 for each mm from the axis
    with: {short_term: {axial: -776.36076, moment: 150}}
    expect: {at: art14/p2, where: {term: short}, is: fail, limit: 149.31, steps: {x_t: 0.5}}
  - name: concrete governs, cracked
    with: {long_term: {axial: 1000, moment: 230}}
    expect: {at: art14/p2, where: {term: long}, is: pass, limit: 232.2, steps: {M_sc: 591.8, M_t: 417.6, x_c: 375.8, N_max: 3367}, reading: compression-bars}
  - name: concrete governs, all compressed
    with: {long_term: {axial: 2600, moment: 87}}
    expect: {at: art14/p2, where: {term: long}, is: fail, limit: 86.87, steps: {M_sc: 461.1, M_t: 704.9, x_c: 1317}}
  - name: compression bars govern
    with: {concrete: Fc48, bar_grade: SD295A, short_term: {axial: 6500, moment: 500}}
    expect:
      - {at: art14/p2, where: {term: short}, is: pass, limit: 599.1, steps: {M_c: 710.2, M_t: 1475, x_sc: 658.5, N_max: 10850}}
      - {at: art14/p3, is: fail, advisory: true}
  - {name: beyond the axial limit, with: {long_term: {axial: 3500, moment: 10}}, expect: {at: art14/p2, where: {term: long}, is: fail, limit: 0}}
  # 8 x (360000 + 15 x 4053.6) = 3366.432 kN; 4053.6 x 215 = 871.524 kN
  - {name: at the axial limit, with: {long_term: {axial: 3366.432, moment: 0}}, expect: {at: art14/p2, where: {term: long}, is: pass, limit: 0}}
  - {name: past it with no moment, with: {long_term: {axial: 3367, moment: 0}}, expect: {at: art14/p2, where: {term: long}, is: fail}}
  - {name: past it with an unknown moment, with: {long_term.axial: 3367}, expect: {at: art14/p2, where: {term: long}, is: fail}}
  - {name: at the tensile limit, with: {long_term: {axial: -871.524, moment: 0}}, expect: {at: art14/p2, where: {term: long}, is: pass, limit: 0}}
  - {name: past the tensile limit, with: {long_term: {axial: -872, moment: 0}}, expect: {at: art14/p2, where: {term: long}, is: fail}}
  - name: with no forces, the capacities still show
    expect:
      - {at: art14/p2, where: {term: long}, is: needs-input, missing: [long_term.axial, long_term.moment]}
      - {at: art14, where: {term: long}, about: compression, actual: 3366.4}
      - {at: art14, where: {term: long}, about: tension, actual: 871.5}
      # 300 x^2 = 30402 (600 - 2x) gives x = 165.25; I = 5.5089e9; M = 215 I/(15 x 374.75).
      - {at: art14, where: {term: long}, about: N = 0, actual: 210.7058, within: 0.00001}
      - {at: art8/p2/i1, about: second, actual: 1.08e+10}
  - {name: exactly Fc/3, with: {short_term.axial: 2880}, expect: {at: art14/p3, is: pass, limit: 8}}
  - {name: just over Fc/3, with: {short_term.axial: 2881}, expect: {at: art14/p3, is: fail}}

  - {name: as slender as allowed, with: {depth: 700, length: 9000}, expect: {at: art14/p4/i1, is: pass, actual: 600, limit: 600}}
  - {name: too slender, with: {depth: 700, length: 9010}, expect: {at: art14/p4/i1, is: fail}}
  - {name: lightweight and as slender as allowed, with: {concrete: LC1-24, length: 6000}, expect: {at: art14/p4/i1, is: pass, limit: 600}}
  - {name: lightweight and too slender, with: {concrete: LC1-24, length: 6010}, expect: {at: art14/p4/i1, is: fail}}
  - {name: slender but calculated, with: {length: 9010, slenderness_checked: true}, expect: {at: art14/p4/i1, is: needs-judgement}}
  # 4053.6/(600 x 844.5) = 0.8%
  - {name: the faces alone reach the steel ratio, with: {depth: 844.5}, expect: {at: art14/p4/i2, is: pass, actual: 0.8, limit: 0.8}}
  - {name: the faces alone fall short, with: {depth: 845}, expect: {at: art14/p4/i2, is: fail, limit: 0.8, note: give total_bars}}
  - {name: side bars make it up, with: {depth: 845, total_bars: 10-D25}, expect: {at: art14/p4/i2, is: pass, actual: 0.9994}}
  - {name: exactly the steel ratio, with: {depth: 844.5, total_bars: 8-D25}, expect: {at: art14/p4/i2, is: pass}}
  - {name: too little steel, with: {depth: 845, total_bars: 8-D25}, expect: {at: art14/p4/i2, is: fail}}
  - {name: too little steel in an oversized section, with: {depth: 845, total_bars: 8-D25, oversized: true}, expect: {at: art14/p4/i2, is: needs-judgement}}
  - name: four D13
    with: {face_bars: 2-D13}
    expect: [{at: art14/p4/i3, about: number, is: pass, actual: 4, limit: 4}, {at: art14/p4/i3, about: each face, is: pass, limit: 13}]
  - {name: three bars, with: {face_bars: 1-D25, total_bars: 3-D25}, expect: {at: art14/p4/i3, about: number, is: fail}}
  - {name: one bar on each face, with: {face_bars: 1-D25}, expect: {at: art14/p4/i3, about: number, is: fail, actual: 2}}
  - {name: D10 main bars, with: {face_bars: 4-D10}, expect: {at: art14/p4/i3, is: fail}}
  - {name: a gap of 1.5 sizes, with: {clear_spacing: 37.5}, expect: {at: art14/p4/i4, is: pass, limit: 37.5}}
  - {name: just under 1.5 sizes, with: {clear_spacing: 37.4}, expect: {at: art14/p4/i4, is: fail}}
  - {name: a gap of 25 mm, with: {face_bars: 4-D16, clear_spacing: 25}, expect: {at: art14/p4/i4, is: pass, limit: 25}}
  - {name: more bars than fit, with: {face_bars: 11-D25}, expect: {at: art14/p4/i4, is: fail, actual: 32.5}}  # (600 - 275)/10
  - {name: not even two fit, with: {width: 100, face_bars: 2-D41}, expect: {at: art14/p4/i4, is: fail, actual: 18}}

  - {name: hoops at 100, expect: [{at: art15/p2/i4/i4, is: pass, limit: 100}, {at: art15/p2/i4/i1, is: pass}]}
  - {name: hoops at 101, with: {hoops: 2-D13@101}, expect: {at: art15/p2/i4/i4, is: fail}}
  - {name: no hoops, with: {hoops: none}, expect: [{at: art15/p2/i4/i4, is: fail}, {at: art15/p2/i4/i2, is: fail}]}
  - name: wider in the middle
    with: {hoops: 2-D13@150, end_hoops: 2-D13@100, end_zone: 1200}
    expect: [{at: art15/p2/i4/i4, is: pass}, {at: art15/p2/i4/i4, about: zones, limit: 1200}, {at: art15/p2/i4/i4, about: middle, limit: 150}]
  - {name: too wide in the middle, with: {hoops: 2-D13@151, end_hoops: 2-D13@100, end_zone: 1200}, expect: {at: art15/p2/i4/i4, about: middle, is: fail}}
  - {name: too wide at the ends, with: {hoops: 2-D13@150, end_hoops: 2-D13@101, end_zone: 1200}, expect: {at: art15/p2/i4/i4, about: at the ends, is: fail}}
  - name: the longer side sets the end zones
    with: {depth: 1000, hoops: 2-D13@150, end_hoops: 2-D13@100, end_zone: 1499}
    expect: {at: art15/p2/i4/i4, about: zones, is: fail, limit: 1500}
  # 142.66/(713.3 x 100) = 0.2%
  - {name: exactly the hoop ratio, with: {width: 713.3, hoops: 2-D10@100}, expect: {at: art15/p2/i4/i2, is: pass, limit: 0.2}}
  - {name: under the hoop ratio, with: {width: 714, hoops: 2-D10@100}, expect: {at: art15/p2/i4/i2, is: fail}}
  - name: a special study goes to a person
    with: {hoops: 2-D6@200, special_study: true}
    expect: [{at: art15/p2/i4/i1, is: needs-judgement}, {at: art15/p2/i4/i2, is: needs-judgement}, {at: art15/p2/i4/i4, is: needs-judgement}]
