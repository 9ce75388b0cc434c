title: {ja: JIS A 5002-1961 構造用軽量コンクリート骨材, en: JIS A 5002-1961 Lightweight aggregates for structural concrete}
short_title: {ja: JIS A 5002, en: JIS A 5002}
summary:
  ja: 構造用の軽量骨材の区分、品質、粒度、試験方法を定めた1961年の日本工業規格。
  en: 'The Japanese Industrial Standard of 1961 for structural light aggregate: classes, quality, grading and tests.'
standing: superseded
date: 1961
aliases: [JIS A 5002, JISA5002]
