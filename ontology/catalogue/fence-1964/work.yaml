title: {ja: コンクリートブロックへい設計要領, en: Design guide for concrete block fences}
short_title: {ja: へい設計要領, en: 1964 fence guide}
summary:
  ja: 高さ 2 m ほどの補強ブロック塀について、控壁、厚さ、配筋、基礎を表で示し、風に対する計算例を添えた1964年の要領。
  en: The 1964 guide to reinforced block fences of about 2 m, with tables for buttresses, thickness, bars and footings, and a worked calculation for wind.
standing: superseded
date: 1964
caution:
  ja: 現在は令62条の8が適用されます。この要領が認める 6 mm の鉄筋や、控壁のない高い塀は、令の各号に適合しません。
  en: Article 62-8 of the Order applies today. The 6 mm bars and the tall fences without buttresses that this guide allows do not meet its items.
aliases: [ブロックへい設計要領, ブロック塀設計要領, 塀設計要領]
