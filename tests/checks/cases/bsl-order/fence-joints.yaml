works: [bsl-order]
subject: {kind: fence, construction: reinforced-block, height: 1.2}
cases:
  - {name: nothing recorded, expect: [{at: art62-6/p1, is: needs-judgement, advisory: true}, {at: art62-6/p2, is: needs-input, advisory: true}]}
  - {name: no splice, with: {vertical_spliced: false}, expect: {at: art62-6/p2, is: pass, advisory: false}}
  - {name: a splice, with: {vertical_spliced: true}, expect: {at: art62-6/p2, is: needs-judgement, advisory: false}}
  - {name: cells stated to be empty, with: {attested: {bsl-order/art62-6/p1: false}}, expect: {is: fail}}
  - {name: a lap stated to be in a cell, with: {attested: {bsl-order/art62-6/p2: false}}, expect: {is: fail}}
  - {name: masonry, with: {construction: masonry, vertical_spliced: true}, expect: {at: art62-6/p2, is: not-applicable}}
