.:
  summary:
    ja: 既製の柱・梁と筋かいで組む、3階建てまでの建物の規準。
    en: The standard for braced buildings of precast columns and beams, up to three storeys.
  errata:
    - printed: 設計標準
      corrected: 設計規準
      reason:
        ja: 表題の誤り。解説の表題も、組立床の規準からの引用も「規準」である。
        en: A slip in the title. The commentary's title and the floor standard's citation both have the usual word.
commentary:
  summary:
    ja: 部材のメーカーは全条を、既製の部材を使う設計者は2・5・7・11・12条を知っていればよい。構造計算は主に部材の供給者が行い、組立床は組立床の規準に従う。
    en: Makers of members need every article; a designer who buys them needs articles 2, 5, 7, 11 and 12. The supplier does most of the calculation, and assembled floors follow the precast floor standard.
  errata:
    - printed: 12 条の解説
      corrected: 11 条の解説
      reason:
        ja: 基礎の計算に代わる表3.1は、11条の解説にある。
        en: Table 3.1, which stands in for calculating the foundation, is under article 11.
commentary/art1:
  summary:
    ja: 当時実用になっていた、接合の簡単な筋かい付きのトラス形式とパネル形式を対象とし、ラーメン形式は外した。ピン接合は応力が明快だが、1本の破損で全体が崩れうる。
    en: It covers the braced truss and panel systems then in use, with their simple joints, and leaves out moment frames. Pinned joints make the forces clear, but the loss of one member can bring the whole frame down.
  errata:
    - printed: 1条の4項
      corrected: 1条の3項
      reason:
        ja: 1条は3項までで、特別な研究による除外は3項である。
        en: Article 1 has three paragraphs, and the waiver is the third.
commentary/art2:
  summary:
    ja: 歴史が浅く災害の経験に乏しいこと、部材が細く火災に不安があることから、補強ブロック造と同じ規模に抑えた。
    en: The system was young and little tried by disasters, and its slender members were a worry in fire, so it is held to the same scale as reinforced block.
commentary/art3:
  summary:
    ja: 特典の根拠は、平均強度の高さではなく、ばらつきの小ささにある。スランプは 5 cm 以下とする。抜取りの載荷試験などで製造者が品質を保証する第2種製品には、長期圧縮 100 kg/cm² が認められる。
    en: The privileges rest on low scatter, not on high mean strength. Slump should be 5 cm or less. Class 2 products, whose maker vouches for them by sample load tests or the like, may take 100 kg/cm² in long-term compression.
commentary/art4:
  summary:
    ja: 構造が単純で計算しやすいので必ず計算することにし、代わりにほかの制限をブロック造より緩めた。骨組はピン接合のトラスとして解けばよい。
    en: The structure is easy to calculate, so calculation is always required, and other limits are looser than for block in return. The frame may be analysed as a pin-jointed truss.
commentary/art5:
  summary:
    ja: 少数の太い筋かいに力が集まらないよう、壁量に下限を置き、60 m² の区画ごとにも満たすよう求める。16 cm/m² は、リベットや溶接などで接合部の変形が無視できる場合の値。両方向に効くたすき掛けは、片側の効きが悪いことが多いので2倍でなく1.5倍とした。急な筋かいは剛性が出ないため 90 cm を下限とする。下に柱のない耐力壁を受ける梁は 60×15 cm 以上とする。
    en: The least wall quantity keeps load from gathering in a few heavy braces, and should also hold within each 60 m² compartment. The 16 cm/m² is for joints that barely deform, such as riveted or welded ones. Crossed two-way braces count 1.5 times, not twice, as one direction often works poorly. Steep braces have little stiffness, hence 90 cm. A beam that carries a wall with no column below should be at least 60 by 15 cm.
commentary/art6:
  summary:
    ja: 鉄筋の筋かいは、わずかな曲がりや接合部のゆるみで剛性を失う。ターンバックルは数日おきに何度か締め直す。締められない山形鋼には、大きめの断面を求めた。
    en: A bar brace loses stiffness through slight bends and slack joints, so its turnbuckle is retightened several times, days apart. Angles cannot be tightened, and so must be larger.
commentary/art7:
  summary:
    ja: 細い柱は鉄筋の偏りで座屈しやすく、火にも弱い。15 cm 角は、四方から加熱されると1時間がやっとである。荷重が大きく交換も難しい3階建ての最下階は 18 cm とし、運搬中のひび割れに備えて鉄筋の下限を置いた。
    en: 'A slender column buckles easily if its bars are off centre, and is weak in fire: at 15 cm square, heated on all sides, it barely lasts an hour. The lowest of three storeys, heavily loaded and hard to replace, needs 18 cm. The least bars guard against cracking in transit.'
commentary/art8:
  title: {ja: 重要なはりの幅, en: Width of important beams}
  summary:
    ja: 細い梁は火災で鉄筋が熱くなり、ひび割れる。第2種製品の 9 cm には無理があるので、重要な梁や長い梁は {important} から 15 cm にするのが望ましい。
    en: In a fire the bars of a narrow beam heat up and crack it. The 9 cm of class 2 is marginal, so important or long beams are better {important} to 15 cm wide.
  figures:
    important: {value: 12, unit: cm, quote: 'などでは {}~15'}
commentary/art9:
  summary:
    ja: 力は鋼材どうしの接触で伝えるのが確実で、新旧のコンクリートの付着は当てにしない。ボルト部は剛性が小さく締め具合でも変わるため、剛接合とみなせない。径の下限は製作のむらと腐食への備えで、高張力ボルトなら 1/2 インチと 3/8 インチでよいとする。
    en: Force is best passed from steel to steel, with no reliance on bond between old and new concrete. A bolted joint is soft and varies with tightening, so it is not rigid. The least sizes allow for poor manufacture and corrosion; for high-strength bolts the commentary accepts 1/2 and 3/8 inch.
  errata:
    - printed: 1/2\text{ } \phi
      corrected: 1/2 in φ
      reason:
        ja: インチの記号が落ちている。16 mm に代わる高張力ボルトの径である。
        en: The inch mark is lost. It is the high-strength bolt that replaces one of 16 mm.
    - printed: 3/8\text{ } \phi
      corrected: 3/8 in φ
      reason:
        ja: インチの記号が落ちている。12 mm に代わる高張力ボルトの径である。
        en: The inch mark is lost. It is the high-strength bolt that replaces one of 12 mm.
commentary/art10:
  title: {ja: 組立床の規準, en: The precast floor standard}
  summary:
    ja: 組立床については、プレキャストコンクリート組立床の規準を見るよう指示している。
    en: For assembled floors it refers the reader to the precast floor standard.
commentary/art11:
  summary:
    ja: 水平力を受けた耐力壁の柱は引き抜かれようとする。それを押さえるのが基礎梁で、基礎梁のない耐力壁は効かない。計算しないなら表3.1の配筋でよいが、不経済である。
    en: Lateral load tries to pull a wall's column out of the ground. The foundation beam holds it down, and a wall without one does not work. The bars of Table 3.1 may replace a calculation, at some cost.
commentary/table3.1:
  title: {ja: 計算しない基礎ばりの主筋, en: Main bars of an uncalculated foundation beam}
  summary:
    ja: 計算を省くときの基礎梁の配筋。D は基礎梁のせい。3階建ての行はない。
    en: Bars for a foundation beam that is not calculated. D is its depth. There is no row for three storeys.
  topics: [foundation]
  rows:
    - [{ja: 階数, en: Storeys}, {ja: 主筋（上下それぞれ）, en: 'Main bars, top and bottom each'}, {ja: 帯筋の間隔, en: Stirrup spacing}, {ja: 帯筋の間隔, en: Stirrup spacing}]
    - [{ja: 階数, en: Storeys}, {ja: 主筋（上下それぞれ）, en: 'Main bars, top and bottom each'}, {ja: ミキサー練り, en: Machine-mixed}, {ja: 手練り, en: Hand-mixed}]
    - [{ja: '{storeys=2} 階建て', en: '{storeys} storeys'}, '{two.number=4}-{two.size=16 mm}φ / {two.other_number=3}-{two.other_size=19 mm}φ', 3/4 D, 2-9φ@15 cm]
    - [{ja: 平屋, en: Single storey}, '{single.number=3}-{single.size=13 mm}φ / {single.other_number=2}-{single.other_size=16 mm}φ', 3/4 D, 3/4 D]
commentary/art12:
  summary:
    ja: 工場製品は精度が高いので、かぶりを現場打ちより薄くした。細い部材は火災で熱くなりやすいため、仕上げを含む被覆を別に求める。さび止めでは最初の錆落としが肝心。壁板は 3 cm の2枚重ねか、5 cm 以上の1枚を勧める。
    en: Factory accuracy allows less cover than in-situ work. Slender members heat quickly in fire, so they need further protection, finishes included. Removing rust first matters more than the paint. For wall panels it advises two of 3 cm, or one of 5 cm or more.
