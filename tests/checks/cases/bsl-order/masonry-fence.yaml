works: [bsl-order]
# At every limit of article 61: 120 / 10 = 12 cm thick, and 1.5 × 12 = 18 cm of buttress.
subject: {kind: fence, construction: masonry, height: 1.2 m, thickness: 12, buttressed: true, buttress_spacing: 4, buttress_projection: 18, embedment: 20}
cases:
  - {name: at every limit, expect: [{is: pass}, {at: art62-8/i1, is: not-applicable}]}
  - {name: too high, with: {height: 1.201}, expect: {at: art61/i1, is: fail, limit: 1.2}}
  - {name: too thin, with: {thickness: 11.9}, expect: {at: art61/i2, is: fail, limit: 12}}
  - {name: wide buttresses, with: {buttress_spacing: 4.01}, expect: {at: art61/i3, is: fail}}
  - {name: short buttress, with: {buttress_projection: 17.9}, expect: {at: art61/i3, about: projection, is: fail, limit: 18}}
  - {name: thick enough for no buttress, with: {thickness: 18, buttressed: false}, expect: [{is: pass}, {at: art61/i3, is: not-applicable}]}
  - {name: not quite thick enough, with: {thickness: 17.9, buttressed: false}, expect: {at: art61/i3, is: fail}}
  - {name: short fence, with: {length: 4, buttressed: false}, expect: {at: art61/i3, is: not-applicable, reading: short-fence}}
  - {name: longer fence, with: {length: 4.01, buttressed: false}, expect: {at: art61/i3, is: fail}}
  - {name: shallow, with: {embedment: 19.9}, expect: {at: art61/i4, is: fail}}
  - {name: leaning, with: {leaning: true}, expect: {is: incomplete}}
  - {name: 1.8 m fails today, with: {height: 1.8, thickness: 20, buttress_projection: 40}, expect: [{is: fail}, {at: art61/i1, is: fail, ratio: 1.5}]}
  - {name: article 61 denied, with: {attested: {bsl-order/art61: false}}, expect: [{is: fail}, {at: art61, is: fail}]}
  - {name: embedded with no footing, with: {footing_height: 0}, expect: {is: incomplete}}
