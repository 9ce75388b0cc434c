title: {ja: ソ連の鉄筋コンクリート標準示方書（設計の部）, en: USSR Standard Specification for Reinforced Concrete (Design)}
short_title: {ja: ソ連示方書, en: USSR specification}
summary:
  ja: 1939年にソ連で定められ、1941年に原田千三が訳して紹介した設計規準。破壊時の耐力を安全率で割って断面を決める。単位は kg と cm。
  en: The Soviet design rules of 1939, in a Japanese translation of 1941. Sections are sized by their strength at failure over a safety factor, in kg and cm.
standing: historical
date: 1939-05-01
caution:
  ja: 1939年の外国の規準の翻訳です。日本では効力がなく、適合しても現在の安全性は示せません。
  en: A translation of a foreign specification of 1939. It has no force in Japan, and meeting it does not show that a member is safe today.
aliases: [ソ連示方書, ソ聯示方書, ソ連規準]
