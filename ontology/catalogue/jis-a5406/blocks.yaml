art1:
  title: {ja: 適用範囲, en: Scope}
  class: scope
  summary:
    ja: 主に建築に使う空洞コンクリートブロックで、2. の材料と製法によるものが対象。
    en: Covers hollow concrete blocks, mainly for buildings, made as section 2 says.
  topics: [scope]
art2:
  summary:
    ja: 材料、セメント量、成形、養生。
    en: Materials, cement content, moulding and curing.
art2.1:
  title: {ja: セメント, en: Cement}
  class: attested
  summary:
    ja: セメントは JIS のポルトランドセメントか、A種・B種の高炉・シリカ・フライアッシュセメント。
    en: Cement is Portland to its JIS, or blast-furnace, silica or fly-ash cement of grade A or B.
  topics: [materials]
art2.2:
  title: {ja: 骨材, en: Aggregate}
  class: computed
  summary:
    ja: 骨材は不燃性で、すべて 10 mm ふるいを通り、大小の粒がほどよく混じったもの。表1の範囲は推奨。
    en: The aggregate is non-combustible, all passes a 10 mm sieve, and is well graded. The bands of Table 1 are only recommended.
  topics: [aggregate]
table1:
  summary:
    ja: 骨材の望ましい粒度。
    en: The recommended grading of the aggregate.
  unit: '%'
  rows:
    - [{ja: ふるい (mm), en: Sieve (mm)}, '0.15', '0.3', '0.6', '1.2', '2.5', '5', '10']
    - [{ja: 通過率 (%), en: Passing (%)}, '{sieve_0_15.min=5} ~ {sieve_0_15.max=20}', '{sieve_0_3.min=10} ~ {sieve_0_3.max=30}', '{sieve_0_6.min=20} ~ {sieve_0_6.max=40}', '{sieve_1_2.min=30} ~ {sieve_1_2.max=50}', '{sieve_2_5.min=45} ~ {sieve_2_5.max=65}', '{sieve_5.min=65} ~ {sieve_5.max=85}', '{sieve_10.min=100}']
  errata:
    - printed: 1.2 ²⁾
      corrected: '1.2'
      cells: {r1c5: '1.2'}
      reason:
        ja: 注2は度時の説明で、ふるいとは関係がない。
        en: Note 2 defines degree-hours, and has nothing to do with sieves.
art2.3:
  title: {ja: 骨材の化学成分, en: Chemistry of the aggregate}
  class: computed
  summary:
    ja: 骨材の SO₃ は {so3} 以下、石炭がら類の強熱減量は {ignition_loss} 以下。川砂と川砂利は SO₃ の試験を省ける。
    en: Aggregate has at most {so3} of SO₃, and cinders at most {ignition_loss} of ignition loss. River sand and gravel need not be tested for SO₃.
  topics: [aggregate]
  figures:
    so3: {value: 0.5, unit: '%', quote: '重量の {}%'}
    ignition_loss: {value: 20, unit: '%', quote: '中には {}% をこえる強熱'}
art2.4:
  title: {ja: セメント量, en: Cement content}
  class: computed
  summary:
    ja: セメントは正味体積あたり {cement} 以上（1袋は {bag}）。フライアッシュなどの添加材はこの量に数えない。
    en: At least {cement} of cement per net volume; a bag is {bag}. Fly ash and other additions do not count toward it.
  topics: [materials]
  figures:
    cement: {value: 220, unit: kg/m3, quote: '考慮し、{} kg'}
    bag: {value: 50, unit: kg, quote: '袋 ({} kg)'}
  readings:
    rounded-up:
      ja: 表2の 38、35、24 個は切り上げた値で、セメント量は 220 kg/m³ をわずかに下回る。表には合うが本文に合わないときは、人の判断とする。
      en: The counts 38, 35 and 24 of Table 2 are rounded up, and give just under 220 kg/m³. What meets the table but not the clause is left to a person.
table2:
  summary:
    ja: セメント1袋からつくれる個数の上限。参考として、吸水量はA種で {absorption.A} 以下、C種で {absorption.C} 以下になる。
    en: The most blocks from one bag of cement. For reference, absorption is then at most {absorption.A} in class A and {absorption.C} in class C.
  rows:
    - [{ja: 正味体積 (L), en: Net volume (L)}, '{volume1=5.0 L}', '{volume2=5.5 L}', '{volume3=6.0 L}', '{volume4=6.5 L}', '{volume5=7.0 L}', '{volume6=7.5 L}', '{volume7=8.0 L}', '{volume8=8.5 L}', '{volume9=9.0 L}', '{volume10=9.5 L}']
    - [{ja: 個数, en: Blocks}, '{blocks1=45}', '{blocks2=41}', '{blocks3=38}', '{blocks4=35}', '{blocks5=32}', '{blocks6=30}', '{blocks7=28}', '{blocks8=26}', '{blocks9=25}', '{blocks10=24}']
  figures:
    absorption.A: {value: 0.45, unit: g/cm3, quote: 'A 種ブロックは {} g'}
    absorption.C: {value: '0.20', unit: g/cm3, quote: 'C 種ブロックは {} g'}
art2.5:
  title: {ja: 練混ぜと成形, en: Mixing and moulding}
  class: attested
  summary:
    ja: 動力ミキサーで散水しながら練り、動力で振動と圧縮をかけて成形する。
    en: It is mixed by machine while water is sprayed in, and moulded by powered vibration and pressure together.
  topics: [workmanship]
art2.6:
  title: {ja: 養生, en: Curing}
  class: computed
  summary:
    ja: 湿度ほぼ 100% で 500 度時以上、通算 4000 度時以上（2°C 以下は数えない）湿らせて養生し、さらに7日以上おいて出荷する。オートクレーブなどの特殊養生では、この期間によらなくてよい。常圧の蒸気養生は、昇温を毎時15度以下、最高 65°C とし、温度を急に変えない。
    en: Blocks cure for 500 degree-hours near 100% humidity, stay moist to 4000 in all (not counting 2°C or below), then wait 7 days before shipping. Autoclaving and other special curing are exempt from these periods. Ordinary steam curing rises by at most 15 degrees an hour to 65°C, with no sudden change.
  topics: [workmanship]
  figures:
    initial: {value: 500, unit: degC.h, quote: '室内に {} 度時'}
    total: {value: 4000, unit: degC.h, quote: '通算 {} 度時'}
    storage: {value: 7, unit: day, quote: 'その後は、{} 日間'}
    rise: {value: 15, unit: degC/h, quote: '時間に {} deg'}
    peak: {value: 65, unit: degC, quote: '最高温度は、{}°C'}
    cold: {value: 2, unit: degC, quote: '気温 {}°C'}
  errata:
    - printed: 500 度時³⁾
      corrected: 500 度時²⁾
      reason:
        ja: 度時の説明は注2で、注3は 4000 度時だけにかかる。
        en: Note 2 defines degree-hours; note 3 concerns only the total of 4000.
art3:
  summary:
    ja: ブロックの区分と呼び名。
    en: How blocks are classed and named.
art3.1:
  title: {ja: 種類, en: Classes}
  class: definition
  summary:
    ja: 形（基本・異形）、品質（A・B・C種）、水密性（普通・防水）で区分する。骨材で分けてもよい。
    en: Blocks are classed by shape (basic or special), quality (A, B or C) and watertightness (ordinary or waterproof), and optionally by aggregate.
  topics: [materials]
art3.2:
  title: {ja: 呼び方, en: Designation}
  class: definition
  summary:
    ja: 形、品質、防水の別、骨材の順に並べて呼ぶ。不要な部分は省ける。
    en: A name lists shape, quality, waterproofing and aggregate, leaving out what is not needed.
  topics: [materials]
art4:
  summary:
    ja: 外形と空洞の寸法。
    en: Outer dimensions and cavities.
art4.1:
  title: {ja: 形状と寸法, en: Shape and size}
  class: computed
  summary:
    ja: 寸法と許容差は表3による。試験体がすべて合格すればロットは合格。
    en: Dimensions and tolerances follow Table 3. A lot passes if every specimen does.
  topics: [testing]
  attestable: false
table3:
  summary:
    ja: 基本ブロックの寸法と許容差 (mm)。同じ大きさの異形ブロックも同様で、その他の異形は各辺 {special} 以上。北海道では当分、厚さ 190 mm を {hokkaido} にできる。
    en: The size and tolerances of basic blocks in mm, which also hold for special blocks of that size. Other special blocks are at least {special} each way. For the time being, Hokkaido may use {hokkaido} for the 190 mm thickness.
  unit: mm
  rows:
    - [{ja: 形, en: Shape}, {ja: 寸法, en: Size}, {ja: 寸法, en: Size}, {ja: 寸法, en: Size}, {ja: 許容差, en: Tolerance}, {ja: 許容差, en: Tolerance}]
    - [{ja: 形, en: Shape}, {ja: 長さ, en: Length}, {ja: 高さ, en: Height}, {ja: 厚さ, en: Thickness}, {ja: 長さ・厚さ, en: Length and thickness}, {ja: 高さ, en: Height}]
    - [{ja: 基本, en: Basic}, '{length=390}', '{height=190}', '{thick=190}, {medium=150}, {thin=100}', '±{tolerance=2}', '±{height_tolerance=3}']
    - [{ja: 異形, en: Special}, '≥ {special=90}', ≥ 90, ≥ 90, '', '']
  figures:
    hokkaido: {value: 180, unit: mm, quote: '当分の間 {} mm'}
art4.2:
  title: {ja: 空洞と肉厚, en: Cavities and shells}
  class: computed
  summary:
    ja: 鉄筋を通す空洞はコンクリートを詰められる大きさとし、空洞と肉厚は表4以上とする。
    en: Cavities for bars are large enough to fill. They and the shells are at least as Table 4 says.
  topics: [testing, grouting]
  attestable: false
  readings:
    groove:
      ja: 横筋用の空洞の規定は、横筋用ブロックだけにかかると読む。他のブロックで測った値が足りないときは、人の判断とする。
      en: We apply the limit on the cavity for horizontal bars only to blocks made for such bars. One that is measured in another block and falls short is left to a person.
table4:
  summary:
    ja: 空洞と肉厚の下限。空洞には2個の間にできるものを含み、面積は隅の丸みを無視して測る。
    en: The least cavities and shells. Cavities include those formed between two blocks, and their area ignores rounded corners.
  rows:
    - [{ja: 種類, en: Block}, {ja: 空洞, en: Cavity}, {ja: 空洞, en: Cavity}, {ja: 空洞, en: Cavity}, {ja: 肉厚 (mm), en: Shell (mm)}, {ja: 肉厚 (mm), en: Shell (mm)}]
    - [{ja: 種類, en: Block}, {ja: 縦筋用, en: For vertical bars}, {ja: 縦筋用, en: For vertical bars}, {ja: 横筋用, en: For horizontal bars}, {ja: 表に出る部分, en: Exposed}, {ja: その他, en: Other}]
    - [{ja: 種類, en: Block}, {ja: 断面積 (cm²), en: Area (cm²)}, {ja: 幅 (cm), en: Width (cm)}, {ja: 径 (cm), en: Diameter (cm)}, {ja: 表に出る部分, en: Exposed}, {ja: その他, en: Other}]
    - ['≥ {thick=150 mm} mm', '{thick.cavity_areas=60 cm2}', '{thick.cavity_widths=7 cm}', '{thick.groove_sizes=6 cm}', '{thick.face_shells=25 mm}', '{thick.webs=20 mm}']
    - ['{thin=100 mm} mm', '{thin.cavity_areas=30 cm2}', '{thin.cavity_widths=5 cm}', '{thin.groove_sizes=5 cm}', '{thin.face_shells=20 mm}', '{thin.webs=20 mm}']
art5:
  summary:
    ja: 外観、比重、強さ、防水性。
    en: Appearance, density, strength and watertightness.
art5.1:
  title: {ja: 外観, en: Appearance}
  class: attested
  summary:
    ja: 大きなゆがみや、害のあるひび・きずがないこと。
    en: Blocks have no marked distortion, and no harmful crack or flaw.
  topics: [materials]
art5.2:
  title: {ja: 品質, en: Quality}
  class: computed
  summary:
    ja: 比重と圧縮強さは表5による。硬質骨材だけのブロックはC種に限る。
    en: Specific gravity and strength follow Table 5. Blocks of hard aggregate alone must be class C.
  topics: [block-strength]
  attestable: false
  readings:
    lot-governs:
      ja: 強さの合否は 7.2 の式でロットについて決まる。個々の試験体が表5を下回ることは、参考として示す。
      en: Strength is accepted for the lot, by the formula of 7.2. A single specimen below Table 5 is shown as advice.
table5:
  summary:
    ja: 種別ごとの気乾かさ比重と、全断面積あたりの圧縮強さ。含湿率比は参考値。
    en: Air-dry bulk specific gravity, and strength on the gross area, by class. The moisture ratio is for reference.
  topics: [block-strength]
  rows:
    - [{ja: 種別, en: Class}, {ja: 気乾かさ比重, en: Specific gravity}, {ja: 圧縮強さ (kg/cm²), en: Strength (kg/cm²)}, {ja: 参考値, en: For reference}]
    - [{ja: 種別, en: Class}, {ja: 気乾かさ比重, en: Specific gravity}, {ja: 圧縮強さ (kg/cm²), en: Strength (kg/cm²)}, {ja: 含湿率比 (%), en: Moisture ratio (%)}]
    - [A, '< {light=1.8}', '≥ {A=25 kg/cm2}', '≤ {moisture=40 %}']
    - [B, < 1.8, '≥ {B=40 kg/cm2}', ≤ 40]
    - [C, '≥ {heavy=1.8}', '≥ {C=60 kg/cm2}', ≤ 40]
art5.3:
  title: {ja: 防水ブロック, en: Waterproof blocks}
  class: scope
  summary:
    ja: 防水ブロックには 6.4 の透水試験を課す。
    en: Waterproof blocks must pass the permeability test of 6.4.
  topics: [waterproofing]
