commentary:
  summary:
    ja: 軽量化は固定荷重と冷暖房費を減らすが、不慣れな材料なので規定の大半を品質にあてた。強度 120 kg/cm² 以上なら鉄筋コンクリートの計算規準も使える。この規準は、90 kg/cm² 以上のものに小規模な建物への道を残す。
    en: Lighter concrete cuts dead load and heating bills, but it is unfamiliar, so most rules concern its quality. From 120 kg/cm² the calculation standard for reinforced concrete may also be used. This standard keeps small buildings open to concrete of 90 kg/cm² or more.
commentary/art1:
  summary:
    ja: どの建物に適用するかを定めた条。
    en: The article says which buildings are covered.
commentary/art1/p1:
  summary:
    ja: 鉄筋コンクリート造や組積造などと併用してよいが、軽量コンクリートの部分には必ずこの規準がかかる。
    en: It may be combined with ordinary concrete, masonry and the like, but the lightweight part always follows this standard.
commentary/art1/p2:
  summary:
    ja: 骨材が多孔質で水をよく吸うので、地下室などには向かない。
    en: The porous aggregate absorbs much water, which rules out basements and the like.
commentary/art2:
  summary:
    ja: 気泡コンクリートは現場で打ちにくいため除いた。混合砂は平均見掛け比重 2.50 を境に第1種と第2種に分かれる。天然の火山れきは安く安定だが収縮がやや大きく、焼成黒曜石やひる石は弱くて構造にはほぼ向かず、炭がらは溶融したものに限る。
    en: Aerated concrete is left out, being hard to cast on site. A blended sand makes type 2 from a mean specific gravity of 2.50, and type 1 below it. Volcanic gravel is cheap and stable but shrinks more; fired obsidian and vermiculite are mostly too weak; cinders must be fused.
  errata:
    - printed: 90°/wt
      corrected: 90 wt%
      quote: '{}'
      reason:
        ja: '% の読み誤り（2箇所）。'
        en: A misread per cent sign, twice.
commentary/table1.1:
  summary:
    ja: 代表値。普通コンクリートは比重 2.3・強度 150 kg/cm²、浅間火山れきは第2種 1.6・110、第1種 1.3・90。焼成黒曜石は 50 と 30 で、構造には使えない。
    en: Typical values. Ordinary concrete has specific gravity 2.3 and strength 150 kg/cm²; Asama gravel gives 1.6 and 110 as type 2, and 1.3 and 90 as type 1. Fired obsidian gives 50 and 30, too weak for structures.
commentary/art3:
  summary:
    ja: 120 kg/cm² に届かない骨材でも使えるようにした代わりに、規模を3階までに抑えた。4階以上は、より良いコンクリートで計算規準による。
    en: Aggregate that cannot reach 120 kg/cm² is admitted at the price of a three-storey limit. Taller buildings need better concrete and the calculation standard.
commentary/art4:
  summary:
    ja: 炭がらなどは品質がばらつき、現場での選別や水洗いでは不良品が混じるため、処理済みでの供給を求めた。
    en: Cinders and the like vary, and sorting or washing on site lets bad material through, so it must arrive already treated.
commentary/art4/p1:
  summary:
    ja: 1955年に JIS ができ、品質を規格で示せるようになった。
    en: Since 1955 a JIS has existed by which quality can be specified.
commentary/art4/p2:
  summary:
    ja: 骨材に当然の条件で、有機質のものは耐火性に難がある。
    en: Any aggregate needs these qualities; organic ones fall short in fire.
commentary/art4/p3:
  summary:
    ja: 角ばって軽い骨材は打ちにくいので、粒度を細かく定めた。範囲の細かい側がよく、軽砂は 0.3 mm 以下の分が足りないと打ちにくく、多すぎると収縮する。軽砂利は 20 mm 以下、できれば 10〜15 mm 以下とする。
    en: Light, angular aggregate is hard to place, hence the close control. The finer side of each band is better. Too little sand under 0.3 mm spoils workability, and too much adds shrinkage. Gravel should be under 20 mm, and better under 10 to 15 mm.
commentary/art4/p4:
  summary:
    ja: 普通骨材と同じ要求。小工場の炭がらや海岸付近の骨材が要注意で、有機物は JIS A 1105 にならって調べる。
    en: The same as for ordinary aggregate. Cinders from small works and coastal material are suspect; organic matter is tested after JIS A 1105.
commentary/art4/p5:
  summary:
    ja: 強熱減量は燃え残り、SO₃ はさびと膨張、CaO はスラグの不安定さを抑えるための制限。炭がら23種の試験では、8種で強熱減量が 20% 以上、5種で SO₃ が 0.5% 以上だった。鉄分は限度が不明で定めていない。
    en: Ignition loss limits unburnt fuel, SO₃ limits rust and swelling, and CaO limits unsound slag. Of 23 cinders tested, 8 lost 20% or more on ignition and 5 had 0.5% or more of SO₃. Iron has no limit, as none was known.
commentary/table1.2:
  summary:
    ja: 米英の強熱減量の上限。米国は 25%、英国は用途により 10〜30%、膨張スラグは 2%。
    en: 'American and British limits on ignition loss: 25% in the first, 10 to 30% by use in the second, and 2% for expanded slag.'
commentary/table1.3:
  summary:
    ja: 英国の SO₃ の上限。炭がら 1.0%、膨張スラグ 0.5%、空冷スラグ 0.7%。
    en: 'British limits on SO₃: 1.0% for cinders, 0.5% for expanded slag and 0.7% for air-cooled slag.'
commentary/table1.4:
  summary:
    ja: 英国の CaO の上限。膨張スラグは 50%、空冷スラグは他の成分との比による。
    en: 'British limits on CaO: 50% for expanded slag, and a ratio to other oxides for air-cooled slag.'
commentary/art4/p6:
  summary:
    ja: 多孔質の骨材は塩分が抜けにくく、海中のものは洗っても取りきれない。炭がらは1年以上水に漬けて洗うと品質が良くなる。
    en: Salt clings to porous aggregate, and cannot be washed out of what lay in the sea. Cinders improve with a year or more of soaking, and washing.
commentary/art4/p7:
  title: {ja: セメントの強さ, en: Strength of the cement}
  summary:
    ja: 混合セメントは中性化が速く、かぶりを増す必要がある。強度はセメントの強さにほぼ比例するので、4週 {strength} 程度以上のものがよい。細かすぎるセメントは収縮ひび割れを招く。
    en: Blended cement carbonates faster and needs more cover. Concrete strength follows that of the cement, which should reach about {strength} at 28 days. Very fine cement invites shrinkage cracks.
  figures:
    strength: {value: 300, unit: kg/cm2, quote: '圧縮強度が {}'}
  errata:
    - printed: 9条
      corrected: 7条
      reason:
        ja: この規準は8条までで、かぶり厚さは7条にある。
        en: The standard has eight articles, and cover is in article 7.
commentary/art5:
  summary:
    ja: 調合と施工についての条。
    en: The article deals with the mix and its placing.
commentary/art5/p1:
  summary:
    ja: 90 kg/cm² を出す調合なら、中性化、さび、凍害にも一応信頼できる。材料と調合の規定を守れば、よほど弱い骨材でない限り達する。
    en: A mix that reaches 90 kg/cm² is also fairly safe from carbonation, rust and frost. Any but the weakest aggregate reaches it if the other rules are kept.
commentary/art5/p2:
  summary:
    ja: 骨材の量が強度と打ちやすさを左右するので、正確に量り、貯蔵も分ける。
    en: The amount of aggregate affects strength and workability, so it is measured closely and stored apart.
commentary/art5/p3:
  summary:
    ja: 表面の粗い粒はペーストを取り込み、かみ合うので、セメントが多く要る。川砂を使えば影響が小さく、一律の値でよい。どれも下限だが、増やしすぎると収縮する。溶融していない炭がらは原則として使わない。
    en: Rough particles take up paste and interlock, so they need more cement. With river sand the effect is small and one figure serves. All are minima, though too much cement adds shrinkage. Unfused cinders are as a rule not used.
  errata:
    - printed: 300 kg/cm^2
      corrected: 300 kg/m³
      reason:
        ja: セメント量の単位で、本文は 1 m³ あたりとしている。
        en: It is a cement content, which the article gives per m³.
    - printed: 原則として使用できる
      corrected: 原則として使用できない
      reason:
        ja: 2条と表2は溶融状の炭がらだけを挙げ、続く文もそれ以外をやむをえない例外として扱っている。
        en: The negative is missing. Article 2 and Table 2 list only fused cinders, and the same paragraph treats any other as a last resort.
commentary/art5/p4:
  summary:
    ja: 普通コンクリートと同じ原則で、他の項を守ればおおむね満たされる。
    en: The same principle as for ordinary concrete, and mostly met by keeping the other paragraphs.
commentary/art5/p5:
  summary:
    ja: AE剤や分散剤は打ちやすくし、中性化も遅らせる。けいそう土やフライアッシュは中性化を速めるので、これらと併用し、打放しには避ける。
    en: Air-entraining and dispersing agents ease placing and slow carbonation. Diatomite and fly ash speed it, so they need those agents and are avoided in exposed concrete.
commentary/art5/p6:
  summary:
    ja: 乾いた骨材は練混ぜ中に水を吸うので、数日前から散水する。水に漬けられるなら5分で、水セメント比の変化は 2〜3%、スランプは 1〜2 cm に収まる。
    en: Dry aggregate drinks the mixing water, so it is wetted for some days. Five minutes of immersion keeps the drift to 2 or 3% in water-cement ratio and 1 or 2 cm in slump.
commentary/art5/p7:
  title: {ja: 望ましい水セメント比, en: Preferred water-cement ratio}
  summary:
    ja: 上限は吸水する混和剤を見込んで緩めてあり、できれば {ratio} 以下がよい。現場では測りにくいので、試験室で調合を決め、軟らかさを一定に保つ。
    en: The limit is generous, to allow for absorbent admixtures; {ratio} or less is better. It is hard to measure on site, so the mix is fixed in a laboratory and its consistency kept even.
  figures:
    ratio: {value: 65, unit: '%', quote: 'できれば {}%'}
commentary/art6:
  title: {ja: 継手長さの割増しの根拠, en: Why laps are longer}
  summary:
    ja: 許容付着応力度が普通コンクリートの {ordinary} に対して 6 kg/cm² なので、長さをおよそ 7/6 倍にした。表3はこの比どおりではなく、表の値が優先する。
    en: Allowable bond is 6 kg/cm² against {ordinary} in ordinary concrete, so lengths are about 7/6 as long. Table 3 does not follow the ratio exactly, and the table governs.
  figures:
    ordinary: {value: 7, unit: kg/cm2, quote: 'この値は {}'}
  readings:
    ordinary-lengths:
      ja: 解説は普通コンクリートでの長さを示していない。同じ本の帳壁規準の表4の値をあてる。
      en: The commentary does not give the lengths for ordinary concrete. We take those of Table 4 of the curtain wall standard in the same volume.
commentary/art7:
  title: {ja: かぶり厚さと寿命, en: Cover and service life}
  summary:
    ja: 中性化が鉄筋に届くまでの年数は、かぶり (cm) の2乗に係数を掛けた値。係数は普通コンクリートで {ordinary.portland}（混合セメント {ordinary.blended}）、第1種で {light.portland}（同 {light.blended}）。表4は寿命が普通コンクリートと並ぶように決めた。耐火にはそれで足りる。
    en: 'The years until carbonation reaches the bars are a factor times the square of the cover in cm: {ordinary.portland} for ordinary concrete ({ordinary.blended} with blended cement), and {light.portland} ({light.blended}) for type 1. Table 4 aims at the life of ordinary concrete, which also suffices for fire.'
  figures:
    ordinary.portland: {value: '7.30', quote: 't_1 = {} x'}
    ordinary.blended: {value: 2.53, quote: 't_2 = {} x'}
    light.portland: {value: 2.67, quote: 't_3 = {} x'}
    light.blended: {value: 0.925, quote: 't_4 = {} x'}
  errata:
    - printed: 0.975 x_1
      corrected: 0.975 x_2
      quote: '{}'
      reason:
        ja: t3 = t2 の条件なので、√(2.53/2.67) = 0.973 は x2 に掛かる。
        en: The condition is t3 = t2, so √(2.53/2.67) = 0.973 multiplies x2.
commentary/table1.5:
  summary:
    ja: 普通コンクリートのかぶり {light_member} と {frame} に寿命で見合う値は、平均でポルトランドセメントなら 2.63 と 3.94 cm、混合セメントなら 4.46 と 6.69 cm。
    en: To match the life of {light_member} and {frame} of ordinary concrete takes, on average, 2.63 and 3.94 cm with Portland cement, or 4.46 and 6.69 cm with blended cement.
  figures:
    light_member: {value: 2, unit: cm, cell: r4c2}
    frame: {value: 3, unit: cm, cell: r5c2}
  errata:
    - printed: t_3 = 1.65
      corrected: x_3 = 1.65
      reason:
        ja: 寿命でなく、かぶり厚さどうしの関係。
        en: It relates two covers, not a life and a cover.
    - printed: 0.975 x_1
      corrected: 0.975 x_2
      reason:
        ja: 混合セメントの普通コンクリートと比べる式。
        en: It compares with ordinary concrete of blended cement.
commentary/art8:
  summary:
    ja: 材料と施工の規定を守る前提で、安全率は普通コンクリートと同じにした。引張とせん断は実際には圧縮の 1/10 より大きいが、収縮ひび割れを考えて据え置いた。
    en: The safety factors are those of ordinary concrete, provided that the rules on materials and work are kept. Tension and shear are really above 1/10 of compression, but stay there because of shrinkage cracks.
commentary/charts:
  summary:
    ja: はりと柱の断面算定図表8枚。許容圧縮応力度は長期 30 と 40、短期 60 と 80 kg/cm²、ヤング係数比は順に 60、40、50、30。図は原文に残っていない。
    en: Eight design charts for beams and columns, for allowable compression of 30 and 40 kg/cm² long-term and 60 and 80 short-term, with modular ratios of 60, 40, 50 and 30. The charts themselves are lost.
  errata:
    - printed: a_t
      corrected: a_c
      quote: '{} : 圧縮側'
      reason:
        ja: 圧縮側の鉄筋の記号で、続く鉄筋比の式も a_c を使っている。
        en: It is the compression steel, which the ratio that follows writes as a_c.
