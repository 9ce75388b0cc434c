title: {ja: 計算用諸表, en: Design aids}
short_title: {ja: 計算用諸表, en: Design aids}
summary:
  ja: 丸鋼と鉄線の早見表と、住宅用スラブの配筋表。1964年の規準集の付録。
  en: Look-up tables for round bars and wire, and bar tables for house slabs, appended to the 1964 standards.
standing: superseded
date: 1964
aliases: [計算用諸表]
