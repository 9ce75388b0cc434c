title: {ja: プレキャストコンクリート組立床構造設計規準, en: Design standard for assembled precast concrete floors}
short_title: {ja: 組立床規準, en: Precast floor standard}
summary:
  ja: プレキャスト部材を並べてつくる床と屋根について、部材の品質、接合、取付け、計算を定めた日本建築学会の1964年の規準。
  en: 'The Architectural Institute of Japan''s 1964 standard for floors and roofs of precast units: their quality, joints, fixing and calculation.'
standing: superseded
date: 1964
aliases: [組立床規準, プレキャスト床規準]
