title: {ja: 壁式鉄筋コンクリート造設計規準, en: Design Standard for Wall-Type Reinforced Concrete Buildings}
short_title: {ja: 壁式RC規準, en: Wall-RC standard}
summary:
  ja: 日本建築学会の1964年の規準。柱のない4階建までの壁式構造を、壁量・壁厚・配筋・壁ばりの仕様で定める。
  en: The Architectural Institute of Japan's standard of 1964. It prescribes wall quantity, thickness, bars and girders for column-free concrete buildings of up to four storeys.
standing: superseded
date: 1964
caution:
  ja: 1964年の旧規準です。これに適合しても、現行法に適合するとは限りません。
  en: A superseded standard of 1964. Meeting it does not show that today's law is met.
aliases: [壁式規準, 壁式構造設計規準, 壁式RC造規準]
