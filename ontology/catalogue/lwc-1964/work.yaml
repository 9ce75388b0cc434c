title: {ja: 鉄筋軽量コンクリート構造設計規準, en: Design standard for reinforced lightweight concrete structures}
short_title: {ja: 軽量コンクリート規準, en: Lightweight concrete standard}
summary:
  ja: 3階建てまでの鉄筋軽量コンクリート造について、材料、調合、継手、かぶり、許容応力度を定めた日本建築学会の1964年の規準。
  en: 'The Architectural Institute of Japan''s 1964 standard for reinforced lightweight concrete of up to three storeys: materials, mix, laps, cover and allowable stresses.'
standing: superseded
date: 1964
aliases: [軽量コンクリート規準, 鉄筋軽量規準]
