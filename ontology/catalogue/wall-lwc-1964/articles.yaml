# Articles as wholes. Their paragraphs hold the rules.
art1:
  title: {ja: 適用の範囲, en: Scope}
  summary:
    ja: 対象となる建物と、土や水に接する部分、規定のない部分の扱い、特別な研究による例外を定める。
    en: Says which buildings it covers, how parts in soil or water and other parts are treated, and when a special study may replace a rule.
