title: {ja: 組積造設計規準, en: Design standard for masonry}
short_title: {ja: 組積造規準, en: 1964 masonry standard}
summary:
  ja: れんが、石、鉄筋のないブロックの建物と塀について、規模、壁厚、開口、がりょう、基礎、許容応力度を定めた1964年の規準。
  en: The 1964 standard for buildings and fences of brick, stone and unreinforced block, with limits on size, wall thickness, openings, bond beams, foundations and stresses.
standing: superseded
date: 1964
caution:
  ja: 現在は令51条から62条が適用されます。組積造の塀は、この規準では 3 m まで、現行の令では 1.2 m までです。Konkyo が検定する現行の条文は塀の61条だけです。
  en: Articles 51 to 62 of the Order apply today. This standard allows a masonry fence of 3 m, and the Order 1.2 m. Of those articles Konkyo checks only 61, on fences.
aliases: [組積造設計規準]
