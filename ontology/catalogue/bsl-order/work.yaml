title: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
short_title: {ja: 令, en: Order}
summary:
  ja: 建築基準法の技術的基準を定める政令。Konkyo が扱うのは、塀、補強コンクリートブロック造、鉄筋コンクリート造の耐力壁に関する条文である。
  en: The cabinet order that holds the technical rules of the Building Standard Law. Konkyo covers its articles on fences, reinforced block buildings and RC bearing walls.
standing: law
date: 2025-12-01
aliases: [令, 施行令, 基準法施行令, 建基法施行令, 建基令]
