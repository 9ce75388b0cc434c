title: {ja: 補強コンクリートブロック造設計規準, en: Design Standard for Reinforced Concrete Block Buildings}
short_title: {ja: 補強ブロック造規準, en: Block standard}
summary:
  ja: 日本建築学会の1964年の規準。3階建までの補強ブロック造を、壁量・壁厚・配筋・がりょう・基礎の仕様で定める。
  en: The Architectural Institute of Japan's standard of 1964. It prescribes wall quantity, thickness, bars, bond beams and foundations for block buildings of up to three storeys.
standing: superseded
date: 1964
caution:
  ja: 1964年の旧規準です。これに適合しても、現行法に適合するとは限りません。
  en: A superseded standard of 1964. Meeting it does not show that today's law is met.
aliases: [補強ブロック造設計規準, ブロック造規準, ブロック規準]
