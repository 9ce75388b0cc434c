title: {ja: 型わくコンクリートブロック造設計規準, en: Design Standard for Form-Block Buildings}
short_title: {ja: 型わくブロック造規準, en: Form-block standard}
summary:
  ja: 日本建築学会の1964年の規準。ブロックを型わくにして鉄筋コンクリートを打つ、3階建までの建物を定める。
  en: The Architectural Institute of Japan's standard of 1964 for buildings of up to three storeys whose reinforced concrete is cast inside blocks.
standing: superseded
date: 1964
caution:
  ja: 1964年の旧規準です。これに適合しても、現行法に適合するとは限りません。
  en: A superseded standard of 1964. Meeting it does not show that today's law is met.
aliases: [型わくブロック造設計規準, 型枠ブロック造規準, 型わくブロック規準]
