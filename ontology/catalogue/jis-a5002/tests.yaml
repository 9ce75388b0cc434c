art5:
  summary:
    ja: 各試験の方法と計算式。
    en: How each test is made and worked out.
art5.1:
  title: {ja: 試料, en: Sampling}
  class: attested
  summary:
    ja: 全体を代表する試料を採る。
    en: Samples represent the whole.
  topics: [testing]
art5.2:
  title: {ja: 強熱減量の試験, en: Ignition loss test}
  class: attested
  summary:
    ja: 強熱減量は、約 105°C で乾かしきった試料を JIS R 5202 の 5.1 で測る。
    en: Ignition loss is measured by JIS R 5202, 5.1, on a sample dried fully at about 105°C.
  topics: [testing]
art5.3:
  title: {ja: SO₃ の試験, en: SO₃ test}
  class: attested
  summary:
    ja: SO₃ は、約 105°C で乾かしきった試料を JIS R 5202 の 5.8 で測る。
    en: SO₃ is measured by JIS R 5202, 5.8, on a sample dried fully at about 105°C.
  topics: [testing]
art5.5:
  title: {ja: CaO の試験, en: CaO test}
  class: attested
  summary:
    ja: CaO は、約 105°C で乾かしきった試料を JIS R 5202 の 5.6 で測る。
    en: CaO is measured by JIS R 5202, 5.6, on a sample dried fully at about 105°C.
  topics: [testing]
art5.4:
  summary:
    ja: 塩分を硝酸銀の滴定で測る。
    en: Chloride is measured by titration with silver nitrate.
art5.4.1:
  title: {ja: 塩分試験の器具, en: Chloride test apparatus}
  class: attested
  summary:
    ja: 約 1 L の広口びん、10 cc と 50 cc のピペット、20 cc のビュレット、約 300 cc のフラスコ、1 g まで読める 2 kg のはかりを使う。
    en: It takes a bottle of about 1 L, pipettes of 10 and 50 cc, a 20 cc burette, a flask of about 300 cc, and a 2 kg balance that reads to 1 g.
  topics: [testing]
art5.4.2:
  title: {ja: 塩分試験の試薬, en: Chloride test reagents}
  class: attested
  summary:
    ja: 指示薬は 10% のクロム酸カリウム、滴定液は 0.1 規定の硝酸銀。
    en: The indicator is 10% potassium chromate, and the titrant 0.1 N silver nitrate.
  topics: [testing]
art5.4.3:
  title: {ja: 塩分試験の手順, en: Chloride test procedure}
  class: attested
  summary:
    ja: 500 g の試料を乾かして W を量り、500 cc の水で塩分を溶かし出す。上澄み V の滴定量を A、水だけ 100 cc の滴定量を B とする。
    en: A 500 g sample is dried to weight W and extracted with 500 cc of water. Titrating a volume V of it takes A, and a blank of 100 cc takes B.
  topics: [testing]
art5.4.4:
  title: {ja: 塩分の計算, en: Chloride content}
  class: computed
  summary:
    ja: 滴定の結果を NaCl の重量百分率に直す。
    en: The titration is converted to NaCl in % by weight.
  topics: [testing]
eq3:
  summary:
    ja: NaCl の重量百分率。A、B、V は cc、W は g。係数 {factor} は、NaCl の式量から求めると約 292.2 だが、印刷どおりに使う。
    en: NaCl in % by weight, with A, B and V in cc and W in g. The factor {factor} is used as printed, though the molar mass of NaCl gives about 292.2.
  formula: \text{NaCl} = \frac{292.7 \times \left(\frac{A}{V} - \frac{B}{100}\right)}{W}
  figures:
    factor: {value: 292.7, quote: '{} \times'}
    blank: {value: 100, unit: mL, quote: 'B}{{}}'}
art5.6:
  title: {ja: 有機不純物の試験, en: Organic matter test}
  class: attested
  summary:
    ja: 有機不純物は JIS A 1105 で調べる。粗骨材は 5 mm 以下に砕いて使う。
    en: Organic matter is tested by JIS A 1105, with coarse aggregate first crushed to pass 5 mm.
  topics: [testing]
art5.7:
  title: {ja: 安定性試験, en: Soundness test}
  class: computed
  summary:
    ja: 硫酸ナトリウムによる JIS A 1122 の試験を {cycles} 回くり返した後の減量の割合。粗骨材の試料は同規格の半分でよく、乾燥は毎時約 40°C で約 105°C まで上げる。
    en: The share of weight lost in {cycles} cycles of the sodium sulphate test of JIS A 1122. Coarse samples may be half its size, and drying rises by about 40°C an hour to about 105°C.
  topics: [testing]
  figures:
    cycles: {value: 5, quote: '試験を{}回'}
art5.8:
  title: {ja: 粒度の試験, en: Grading test}
  class: attested
  summary:
    ja: 粒度は JIS A 1102 と A 1103 で調べる。試料は各規格の標準の半分以上。
    en: Grading is tested by JIS A 1102 and A 1103, on samples of at least half their standard weight.
  topics: [testing]
art5.9:
  title: {ja: 見掛け比重, en: Apparent specific gravity}
  class: computed
  summary:
    ja: 0.15 mm 未満の微粉（セメントと同じ方法で測る）と残りを別々に測り、合わせて見掛け比重とする。
    en: Powder under 0.15 mm, measured as cement is, and the rest are measured apart and then combined.
  topics: [testing]
eq4:
  summary:
    ja: 試料全体の比重は、微粉と残りの比重を重量で重みづけした調和平均。
    en: The specific gravity of the whole is the harmonic mean of its two parts, weighted by their weights.
art5.9.1:
  title: {ja: 比重試験の器具, en: Specific gravity apparatus}
  class: attested
  summary:
    ja: 比重びん、0.1 cc 目盛で 100 cc 以上のビュレット、ピペットを各2個と、0.1 g まで読めるはかりを使う。
    en: It takes two pycnometers, two pipettes, two burettes of 100 cc or more graduated to 0.1 cc, and a balance that reads to 0.1 g.
  topics: [testing]
art5.9.2:
  title: {ja: 比重試験の試料, en: Specific gravity sample}
  class: attested
  summary:
    ja: ふるい分けて微粉を洗い落とし、約 105°C で乾かしてから、元の粒度に混ぜ直す。
    en: The sample is sieved, washed free of powder, dried at about 105°C and remixed to its own grading.
  topics: [testing]
art5.9.3:
  title: {ja: 比重試験の手順, en: Specific gravity procedure}
  class: attested
  summary:
    ja: 試料（粗骨材は約 250 cc、細骨材は約 120 cc）に約24時間油を吸わせて A0 を読む。水と置き換え、1時間の変化が 0.1 cc 以下になったら油面 B と水面 A を読む。
    en: The sample, about 250 cc if coarse and 120 cc if fine, soaks in oil for about 24 hours, giving level A0. Water then displaces the oil, and the levels of oil (B) and water (A) are read once they move by 0.1 cc an hour or less.
  topics: [testing]
  errata:
    - printed: 鉛油
      corrected: 鉱油
      quote: '{}'
      reason:
        ja: セメントの比重試験に使うのは鉱油で、字形の読み誤り（4箇所）。
        en: The specific gravity test for cement uses mineral oil; the character is misread as lead, four times.
art5.9.4:
  title: {ja: 比重の計算, en: Specific gravity from the readings}
  class: computed
  summary:
    ja: 目盛の読みから飽水した骨材の容積を求め、重量をそれで割る。
    en: The readings give the volume of the saturated aggregate, by which its weight is divided.
  topics: [testing]
eq1:
  summary:
    ja: 飽水した骨材の容積。
    en: The volume of the saturated aggregate.
  formula: V_a = A_0 - (B - A)
eq2:
  summary:
    ja: 0.15 mm 以上の粒の見掛け比重。
    en: The apparent specific gravity of particles of 0.15 mm and over.
  formula: P_a = W/V_a
art5.10:
  summary:
    ja: 骨材の強さを、モルタルやコンクリートにして比べる。
    en: The strength of aggregate is compared in mortar or concrete.
art5.10.1:
  title: {ja: 強さの比率, en: Strength ratio}
  class: definition
  summary:
    ja: 同じセメント、セメント量、軟らかさでつくった軽量と普通の供試体の、4週強度の比率で表す。
    en: It is the ratio of 28-day strengths of lightweight and ordinary specimens with the same cement, cement content and consistency.
  topics: [testing, concrete-strength]
art5.10.2:
  title: {ja: 試し練り, en: Trial mixes}
  class: computed
  summary:
    ja: 試し練りの調合、軟らかさ、試験方法は表6により、セメント、川砂、川砂利は各号のものを使う。
    en: Trial mixes, their consistency and their tests follow Table 6, with the cement, sand and gravel of the three items.
  topics: [testing]
art5.10.2/i1:
  title: {ja: 基準のセメント, en: Reference cement}
  class: computed
  summary:
    ja: 4週強さが {least} から {most} の普通ポルトランドセメント。
    en: Ordinary Portland cement with a 28-day strength from {least} to {most}.
  topics: [testing]
  figures:
    least: {value: 350, unit: kg/cm2, quote: '強さが {}~'}
    most: {value: 400, unit: kg/cm2, quote: '~{} kg'}
art5.10.2/i2:
  title: {ja: 基準の川砂, en: Reference sand}
  class: computed
  summary:
    ja: 有機不純物の試験に通り、粒度が表7に収まる、きれいな川砂。
    en: Clean river sand that passes the colour test and is graded as Table 7 says.
  topics: [testing]
  errata:
    - printed: 清浄な川砂利
      corrected: 清浄な川砂
      reason:
        ja: この号と表7は川砂のもので、川砂利は次の号と表8にある。
        en: This item and Table 7 concern sand; gravel is in the next item and Table 8.
art5.10.2/i3:
  title: {ja: 基準の川砂利, en: Reference gravel}
  class: computed
  summary:
    ja: 見掛け比重が {gravity} 以上で、粒度が表8に収まる、きれいな川砂利。
    en: Clean river gravel with a specific gravity of at least {gravity}, graded as Table 8 says.
  topics: [testing]
  figures:
    gravity: {value: 2.55, quote: '比重が {} 以上'}
table6:
  summary:
    ja: 試験の種類ごとの基準のセメント量と軟らかさ、試し練りの2通りの調合。軽量骨材は容積で量る。
    en: The reference cement content and consistency for each kind of test, and two trial mixes of each. Light aggregate is measured by volume.
  rows:
    - ['', {ja: 細骨材だけ, en: Fine alone}, {ja: 粗骨材だけ, en: Coarse alone}, {ja: 両方同時, en: Both together}]
    - [{ja: セメント量 (kg/m³), en: Cement (kg/m³)}, '{fine.cement=550 kg/m3}', '{coarse.cement=350 kg/m3}', '{both.cement=370 kg/m3}']
    - [{ja: フロー (mm)・スランプ (cm), en: Flow (mm) or slump (cm)}, '{flow=170 mm} ± {flow_tolerance=5 mm}', '{coarse.slump=19 cm} ± {coarse.tolerance=0.5 cm}', '{both.slump=19 cm} ± {both.tolerance=0.5 cm}']
    - [{ja: '普通骨材の調合（セメント:砂:砂利）', en: 'Ordinary mixes (cement:sand:gravel)'}, '530:1330, 570:1300', '6.6:16.4:20.0, 7.4:15.6:20.0', '7.0:16.0:20.0, 7.3:15.2:20.0']
    - [{ja: '軽量骨材の調合（セメント:細:粗）', en: 'Lightweight mixes (cement:fine:coarse)'}, '500:0.85, 600:0.80', '6.4:17.7:12.0, 7.6:16.7:12.0', '6.8:10.5:11.5, 8.0:9.8:11.5']
    - [{ja: 試験方法, en: Test methods}, JIS R 5201, 'JIS A 1101, A 1108', 'JIS A 1101, A 1108']
  errata:
    - printed: '6.6 : 6.4 : 20.0'
      corrected: '6.6 : 16.4 : 20.0'
      cells: {r4c3: 'セメント:川砂:川砂利(kg) 6.6 : 16.4 : 20.0 7.4 : 15.6 : 20.0'}
      reason:
        ja: 対になる調合はセメントと砂で 23.0 kg あり、砂 6.4 kg では 20 L にならない。
        en: Cement and sand come to 23.0 kg in the companion mix, and 6.4 kg of sand cannot make 20 L.
    - printed: 15×50cm
      corrected: 15×30cm
      reason:
        ja: 15×50 cm の円柱3本は 26.5 L で、20 L の練り量をこえる。15×30 cm なら 15.9 L。
        en: Three cylinders of 15×50 cm take 26.5 L, more than the 20 L batch; 15×30 cm takes 15.9 L.
table7:
  summary:
    ja: 基準の川砂の粒度。
    en: The grading of the reference sand.
  unit: '%'
  rows:
    - [{ja: ふるい (mm), en: Sieve (mm)}, '5', '2.5', '1.2', '0.6', '0.3', '0.15', {ja: 洗い損失, en: Washing loss}]
    - [{ja: 通過率 (%), en: Passing (%)}, '{sieve_5.min=100}', '100 ~ {sieve_2_5.min=95}', '{sieve_1_2.max=80} ~ {sieve_1_2.min=60}', '{sieve_0_6.max=50} ~ {sieve_0_6.min=30}', '{sieve_0_3.max=30} ~ {sieve_0_3.min=10}', '{sieve_0_15.max=5} ~ {sieve_0_15.min=2}', '{wash_loss.max=3} ~ 0']
  errata:
    - printed: '12.5'
      corrected: '2.5'
      cells: {r1c3: '2.5'}
      reason:
        ja: 5 mm と 1.2 mm の間のふるいである。
        en: This sieve lies between 5 and 1.2 mm.
table8:
  summary:
    ja: 基準の川砂利の粒度。
    en: The grading of the reference gravel.
  unit: '%'
  rows:
    - [{ja: ふるい (mm), en: Sieve (mm)}, '25', '20', '10', '5']
    - [{ja: 通過率 (%), en: Passing (%)}, '{sieve_25.min=100}', '100 ~ {sieve_20.min=95}', '{sieve_10.max=45} ~ {sieve_10.min=35}', '{sieve_5.max=5} ~ 0']
art5.10.3:
  title: {ja: 強さの補間, en: Interpolated strength}
  class: computed
  summary:
    ja: 基準のセメント量での強さは、2通りの試し練りから直線で補間する。
    en: Strength at the reference cement content is interpolated linearly between two trial mixes.
  topics: [testing, concrete-strength]
eq5:
  summary:
    ja: セメント量 C1、C2 での強さ F1、F2 から、基準量 C での強さを求める。
    en: Strength at the reference content C, from strengths F1 and F2 at contents C1 and C2.
  formula: F = \frac{C - C_2}{C_1 - C_2} (F_1 - F_2) + F_2
