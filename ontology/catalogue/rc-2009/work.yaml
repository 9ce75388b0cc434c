title: {ja: 鉄筋コンクリート構造計算規準 2009 改定案, en: "AIJ Standard for Structural Calculation of Reinforced Concrete Structures, draft of the 2009 revision"}
short_title: {ja: RC規準2009案, en: RC Standard 2009 draft}
summary:
  ja: 日本建築学会の鉄筋コンクリート構造計算規準の第11次改定案。許容応力度により、梁・柱・接合部・耐震壁の使用性、損傷制御、安全性を検定する。
  en: The draft of the eleventh revision of the Architectural Institute of Japan's RC standard. It checks beams, columns, joints and shear walls by allowable stresses, for serviceability, damage control and safety.
standing: draft
date: 2008-07
caution:
  ja: 2008年7月の改定案による結果で、刊行された版によるものではありません。設計や審査には、刊行版と現行法令を確かめてください。
  en: These results follow the draft of July 2008, not the published edition. For design or approval, consult the published edition and the law in force.
aliases: [RC規準, RC基準, RC規準2009, RC計算規準, 鉄筋コンクリート構造計算規準]
