title: {ja: JIS A 5406-1961 空洞コンクリートブロック, en: JIS A 5406-1961 Hollow concrete blocks}
short_title: {ja: JIS A 5406, en: JIS A 5406}
summary:
  ja: 空洞コンクリートブロックの材料、寸法、品質、試験、ロットの合否を定めた1961年の日本工業規格。
  en: 'The Japanese Industrial Standard of 1961 for hollow concrete blocks: materials, sizes, quality, tests and acceptance of lots.'
standing: superseded
date: 1961
aliases: [JIS A 5406, JISA5406]
