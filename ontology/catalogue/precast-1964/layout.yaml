art1:
  summary:
    ja: 対象となる建物と、ほかの規準との関係。
    en: The buildings covered, and how other standards fit in.
art1/p1:
  title: {ja: 適用範囲, en: Scope}
  class: scope
  summary:
    ja: 既製の柱と梁を現場で組み、筋かいで固めた建物が対象。ほかの構造と併用する建物では、その部分だけに及ぶ。
    en: Covers buildings of precast columns and beams, assembled on site and braced. In a mixed building it covers that part only.
  topics: [scope]
art1/p2:
  title: {ja: その他の構造部分, en: Other structural parts}
  class: scope
  summary:
    ja: この規準にない鉄筋コンクリートや鉄骨の部分は、それぞれの計算規準に従う。
    en: Concrete and steel parts that it does not cover follow their own calculation standards.
  topics: [scope]
art1/p3:
  title: {ja: 特別な研究による適用除外, en: Waiver by special study}
  class: scope
  summary:
    ja: 特別な研究で同等以上の耐力が認められた建物は、規定の一部を外せる。
    en: Some rules may be set aside for a building that special study shows to be at least as strong.
  topics: [scope]
art2:
  title: {ja: 階数と軒の高さ, en: Storeys and eaves height}
  class: computed
  summary:
    ja: 階数は {storeys} まで、軒高は {eaves} まで。{parapet} をこえるパラペットは軒高に含め、以降の条でも同じとする。
    en: Up to {storeys} storeys, with eaves up to {eaves}. A parapet over {parapet} counts toward the eaves height, here and in later articles.
  topics: [building-height]
  figures:
    storeys: {value: 3, quote: '階数は{}以下'}
    parapet: {value: 1.2, unit: m, quote: '高さが{}mを'}
    eaves: {value: 11, unit: m, quote: 'は{}m以下'}
  readings:
    whole-parapet:
      ja: 限度をこえるパラペットは、こえた分だけでなく全高を軒高に加えると読む。
      en: We add the whole height of a parapet that is over the limit, not just the excess.
art3:
  title: {ja: 既成部材の品質, en: Quality of the precast members}
  class: computed
  summary:
    ja: 主要な部材は第1種か第2種の製品とする。第1種は、堅固な型枠で締め固めて十分に養生した、4週強度 {class1} 以上のもの。第2種は、養生と均一さが特によく {class2} 以上のもの。
    en: Main members are class 1 or class 2 products. Class 1 is compacted in sturdy moulds, well cured, and reaches {class1} at 28 days. Class 2 is outstanding in curing and uniformity, and reaches {class2}.
  topics: [concrete-strength, materials]
  figures:
    class1: {value: 200, unit: kg/cm2, quote: 'そのコンクリートの4週圧縮強度が {}'}
    class2: {value: 300, unit: kg/cm2, quote: 'すぐれ、コンクリートの4週圧縮強度が {}'}
art4:
  title: {ja: 構造計算, en: Structural calculation}
  class: attested
  summary:
    ja: 規模によらず、構造計算で安全を確かめる。
    en: Whatever its size, the building is shown safe by calculation.
  topics: [analysis]
  kinds: [precast-frame]
art5:
  summary:
    ja: 耐力壁（筋かいの入った軸組）の配置と量。
    en: The layout and amount of bearing walls, which are the braced bays.
  topics: [wall-layout]
art5/p1:
  title: {ja: 耐力壁のつり合い, en: Balance of the bearing walls}
  class: attested
  summary:
    ja: 筋かいの入った軸組を耐力壁とし、平面上で偏らないように置く。
    en: Bearing walls, meaning braced bays, are spread evenly over the plan.
  topics: [wall-layout]
  kinds: [precast-frame]
art5/p2:
  title: {ja: 壁量, en: Wall quantity}
  class: computed
  summary:
    ja: 各階・各方向で、柱の中心間で測った耐力壁の長さの合計を床面積で割った壁量を、表1以上とする。
    en: On each storey and in each direction, the length of bearing wall between column centres, per unit floor area, reaches Table 1.
  topics: [wall-quantity]
  uses: [art5/p3/i1/i1, art5/p3/i1/i2, art5/p3/i2/i1, art5/p3/i2/i2, art5/p3/i2/i3]
table1:
  summary:
    ja: 必要な壁量。上から3番目の階は、筋かいが十分に太く接合部が十分に硬ければ緩和される。
    en: The wall quantity required. The third storey from the top has a lower figure where the braces are ample and the joints stiff.
  topics: [wall-quantity]
  rows:
    - [{ja: 階, en: Storey}, {ja: 壁量 (cm/m²), en: Wall quantity (cm/m²)}, {ja: '* 筋かいと接合部が十分なら {stiff=16}', en: '* {stiff} with ample braces and stiff joints'}]
    - [{ja: 平屋・最上階, en: Single or top}, '{top=12}', '']
    - [{ja: 上から2番目, en: Second from the top}, '{second=12}', '']
    - [{ja: 上から3番目, en: Third from the top}, '{third=18}*', '']
  unit: cm/m2
art5/p3:
  title: {ja: 壁量に数える長さ, en: Length that counts}
  class: definition
  summary:
    ja: 壁量に数える長さは、筋かいの効き方と入れ方で決まる。
    en: The length that counts toward wall quantity depends on how the braces act and how they are arranged.
  topics: [wall-quantity]
art5/p3/i1:
  title: {ja: 一方向に効く筋かい, en: Braces that act one way}
  class: computed
  summary:
    ja: 引張りか圧縮の一方にしか効かない筋かいは、たすき掛けか、逆向きの対になっているときだけ数える。
    en: A brace that acts only in tension, or only in compression, counts only when crossed or paired with an opposing one.
  topics: [wall-quantity]
art5/p3/i1/i1:
  class: definition
  summary:
    ja: たすき掛けの軸組は、{length} 以上ならその長さを数える。
    en: A cross-braced bay counts its length if that is {length} or more.
  figures:
    length: {value: 90, unit: cm, quote: '長さが {} cm'}
art5/p3/i1/i2:
  class: definition
  summary:
    ja: 同じ構面で逆向きの対になる片筋かいは、どちらも {length} 以上なら、短い方の長さだけを数える。
    en: Two single braces that oppose each other in one plane count the shorter bay only, if both are {length} or more.
  figures:
    length: {value: 90, unit: cm, quote: '長さが {} cm'}
art5/p3/i2:
  title: {ja: 両方向に効く筋かい, en: Braces that act both ways}
  class: computed
  summary:
    ja: 引張りにも圧縮にも効く筋かいは、1本でも数え、たすき掛けやパネルでは割り増す。
    en: A brace that acts both ways counts on its own, and counts for more when crossed or cast into a panel.
  topics: [wall-quantity]
art5/p3/i2/i1:
  class: definition
  summary:
    ja: たすき掛けで {length} 以上なら、長さの {factor} 倍を数える。
    en: A cross-braced bay of {length} or more counts {factor} times its length.
  figures:
    length: {value: 90, unit: cm, quote: '長さが {} cm'}
    factor: {value: 1.5, quote: 'の {} 倍'}
art5/p3/i2/i2:
  class: definition
  summary:
    ja: 片筋かいで {length} 以上なら、その長さを数える。
    en: A singly braced bay of {length} or more counts its length.
  figures:
    length: {value: 90, unit: cm, quote: '長さが {} cm'}
art5/p3/i2/i3:
  class: definition
  summary:
    ja: 筋かい、軸組、外壁をコンクリートで一体にしたパネルは、長さの {factor} 倍を数える。
    en: A panel in which brace, frame and outer wall are concreted together counts {factor} times its length.
  figures:
    factor: {value: 2, quote: 'では {} 倍'}
art5/p4:
  title: {ja: 囲まれた面積, en: Enclosed area}
  class: computed
  summary:
    ja: 耐力壁の中心線が囲む区画は、それぞれ {area} 以下。
    en: Each part of the plan enclosed by the centre lines of bearing walls is {area} at most.
  topics: [enclosed-area]
  figures:
    area: {value: 60, unit: m2, quote: '面積は、{} m'}
art6:
  summary:
    ja: 耐力壁の最小の長さと、筋かいの断面。
    en: The least length of a bearing wall, and the size of its braces.
art6/p1:
  title: {ja: 耐力壁の長さ, en: Length of a bearing wall}
  class: computed
  summary:
    ja: 耐力壁1枚の長さは {length} 以上。
    en: Each bearing wall is at least {length} long.
  topics: [wall-length]
  figures:
    length: {value: 90, unit: cm, quote: '長さは、{} cm'}
art6/p2:
  title: {ja: 筋かいの断面, en: Size of the braces}
  class: computed
  summary:
    ja: 筋かいは、表2の鉄筋か形鋼、またはそれ以上の断面積のものとする。
    en: A brace is the bar or section of Table 2, or one of no less area.
  topics: [shear-wall]
  readings:
    equal-area:
      ja: 鉄筋は表の丸鋼と、形鋼は表の山形鋼（隅の丸みを除く）と断面積で比べる。鉄筋コンクリートの筋かいの鋼材は形鋼として扱う。D16 は 16φ にわずかに足りない。
      en: We compare a bar with the table's round bar, and a section with its angle (without fillets), by area. The steel in a concrete brace counts as a section. A D16 falls just short of a 16 mm bar.
table2:
  summary:
    ja: 階ごとの筋かいの最小断面。最上階だけ細くてよい。
    en: The smallest brace on each storey. Only the top storey may have a lighter one.
  topics: [shear-wall]
  rows:
    - [{ja: 階, en: Storey}, {ja: 鉄筋の径 (mm), en: Bar (mm)}, {ja: 形鋼 (mm), en: Section (mm)}]
    - [{ja: 平屋・最上階, en: Single or top}, '{top.bar=12}', '{top.leg=40}×{top.other_leg=40}×{top.thickness=3}']
    - [{ja: 上から2番目, en: Second from the top}, '{second.bar=16}', '{second.leg=50}×{second.other_leg=50}×{second.thickness=6}']
    - [{ja: 上から3番目, en: Third from the top}, '{third.bar=16}', '{third.leg=50}×{third.other_leg=50}×{third.thickness=6}']
  unit: mm
art6/p3:
  title: {ja: ターンバックル, en: Turnbuckles}
  class: attested
  summary:
    ja: 鉄筋の筋かいにはターンバックルを付け、ゆるまないよう締めておく。
    en: Bar braces have turnbuckles, tightened so that they stay taut.
  topics: [shear-wall, workmanship]
  kinds: [precast-frame]
