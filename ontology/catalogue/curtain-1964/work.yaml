title: {ja: コンクリートブロック帳壁構造設計規準, en: Design standard for concrete block curtain walls}
short_title: {ja: 帳壁規準, en: Curtain wall standard}
summary:
  ja: 建物の荷重を負担しないブロックの間仕切壁・外壁・パラペットについて、大きさ、壁厚、配筋を表で定めた日本建築学会の1964年の規準。
  en: The Architectural Institute of Japan's 1964 standard for block partitions, outer walls and parapets that carry no building load. It sets their size, thickness and bars by tables.
standing: superseded
date: 1964
aliases: [帳壁規準, ブロック帳壁規準]
