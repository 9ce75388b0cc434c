works: [masonry-1964]
# At every limit of article 14: 300 / 10 = 30 cm thick, and 2 × 30 = 60 cm of buttress.
subject: {kind: fence, construction: masonry, height: 3, thickness: 30, buttressed: true, buttress_spacing: 4, buttress_projection: 60}
cases:
  - {name: at every limit, expect: {is: pass}}
  - {name: too high, with: {height: 3.01}, expect: {at: art14/p1, is: fail, limit: 3}}
  - {name: too thin, with: {thickness: 29.9}, expect: {at: art14/p2, is: fail, limit: 30}}
  - {name: wide buttresses, with: {buttress_spacing: 4.01}, expect: {at: art14/p3, is: fail}}
  - {name: short buttress, with: {buttress_projection: 59.9}, expect: {at: art14/p3, about: projection, is: fail, limit: 60}}
  - {name: thick enough for no buttress, with: {thickness: 45, buttressed: false}, expect: [{is: pass}, {at: art14/p3, is: not-applicable}]}
  - {name: not quite thick enough, with: {thickness: 44.9, buttressed: false}, expect: {at: art14/p3, is: fail}}
  - {name: 1.8 m passes in 1964, with: {height: 1.8, thickness: 20, buttress_projection: 40}, expect: {is: pass}}
  - {name: trap 13 at 2.5 m, with: {height: 2.5}, expect: [{at: art14/p1, is: pass}, {at: art14/p2, limit: 25}]}
  - {name: leaning, with: {leaning: true}, expect: {is: incomplete}}
  - {name: reinforced block, with: {construction: reinforced-block, leaning: false}, expect: {is: not-applicable}}
  - {name: short fence, with: {length: 4, buttressed: false}, expect: {at: art14/p3, is: not-applicable}}
  - {name: longer fence, with: {length: 4.01, buttressed: false}, expect: {at: art14/p3, is: fail}}
