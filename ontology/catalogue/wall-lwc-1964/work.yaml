title: {ja: 壁式鉄筋軽量コンクリート造設計規準, en: Design Standard for Wall-Type Reinforced Lightweight Concrete Buildings}
short_title: {ja: 軽量壁式規準, en: Lightweight wall standard}
summary:
  ja: 日本建築学会の1964年の規準。壁式RC規準を準用し、軽量コンクリートのために規模・壁量・壁厚・かぶりを改める。
  en: The Architectural Institute of Japan's standard of 1964. It borrows the wall-RC standard, with its own size limits, wall quantity, thickness and cover for lightweight concrete.
standing: superseded
date: 1964
caution:
  ja: 1964年の旧規準です。これに適合しても、現行法に適合するとは限りません。
  en: A superseded standard of 1964. Meeting it does not show that today's law is met.
aliases: [軽量壁式構造設計規準]
