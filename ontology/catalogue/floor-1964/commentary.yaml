commentary/art1:
  summary:
    ja: RC 造、鉄骨造、ブロック造などに使う、部材そのものが耐力を担う床のための規準。床全体を1枚でつくるものと、主筋が露出するものは含まない。新しい工法は、実験で安全を示せば認める。
    en: For floors whose units themselves carry the load, in concrete, steel or block buildings. A floor cast as one slab, and one with exposed main steel, are left out. New systems may be accepted on tests.
commentary/art2:
  summary:
    ja: 委員会の実験では、よく設計した組立床の面内剛性は厚さ 10 cm の現場打ち軽量コンクリート床をやや上回った。それでも目地がずれる恐れはあるので、横力の分布係数を 1 に近づけるか、1枚の壁が受け持つ範囲を 10〜20 m に限るよう勧める。
    en: In the committee's tests a well-designed assembled floor was a little stiffer in its plane than 10 cm of in-situ lightweight concrete. Joints may still slip, so it advises moving the frames' distribution factors toward 1, or limiting each wall's reach to 10 to 20 m.
  errata:
    - printed: 240 kg/m^2
      corrected: 240 kg/cm^2
      reason:
        ja: コンクリートの圧縮強度なので、単位は kg/cm² である。
        en: It is a concrete strength, so the unit is kg/cm².
    - printed: 168 kg/m^2
      corrected: 168 kg/cm^2
      reason:
        ja: コンクリートの圧縮強度なので、単位は kg/cm² である。
        en: It is a concrete strength, so the unit is kg/cm².
commentary/eq7.1:
  summary:
    ja: 床の面内変形は、せん断による分と曲げによる分の和である。
    en: A floor's in-plane deformation is the sum of its shear and bending parts.
  formula: y = y_s + y_m
commentary/eq7.2:
  summary:
    ja: せん断変形は、シェル自体の変形、目地のずれ、取付け部の変形からなる。定数の値は示されていない。
    en: Shear deformation comes from the shell, slip at the joints and give at the fixings. The constants are given no values.
  formula: y_s = A \frac{l}{G t} + B \Delta + C \Delta'
commentary/eq7.3:
  summary:
    ja: 同じ式をヤング係数で書いたもの。硬いコンクリートなら、薄いシェルでも同じ剛性になる。
    en: 'The same in terms of Young''s modulus: stiffer concrete gives the same rigidity with a thinner shell.'
  formula: y_s = A' \frac{l}{E t} + B \Delta + C \Delta'
commentary/art3/p1:
  title: {ja: 製作上の目標強度, en: Strength to aim at}
  summary:
    ja: 部材は薄く、運搬で傷みやすいので強度は高いほうがよいが、現場打ちとの併用を考えて下限は控えめにした。200 kg/cm² を下回ると破損が急に増えるため、製作では {target} 以上を目標にするとよい。
    en: Units are thin and easily damaged in transit, so strong concrete is better; the minimum is modest because some systems also use in-situ concrete. Breakage rises sharply below 200 kg/cm², and makers should aim at {target} or more.
  figures:
    target: {value: 250, unit: kg/cm2, quote: '別に {} kg'}
commentary/art3/p2:
  title: {ja: 強度に応じたシェルの厚さ, en: Shell thickness for the concrete's strength}
  summary:
    ja: 主なシェルとは、応力を受けたり主筋の位置を保ったりする部分をいう。3 cm は、強度 {strong} 以上で、リブの区画が 1 m 角までの場合の値である。強度 {medium} なら少なくとも {medium_thickness}、120 kg/cm² 程度なら {weak_thickness} が望ましい。
    en: A main shell is one that carries stress or holds the main bars in place. The 3 cm assumes concrete of {strong} or more, and ribs no more than 1 m apart each way. At {medium} it should be at least {medium_thickness}, and at about 120 kg/cm², {weak_thickness}.
  figures:
    strong: {value: 250, unit: kg/cm2, quote: '強度が {} kg/cm^2 以上'}
    medium: {value: 150, unit: kg/cm2, quote: 'たとえば圧縮強度が {}'}
    medium_thickness: {value: 3.5, unit: cm, quote: 'では {}~4 cm'}
    weak_thickness: {value: 4, unit: cm, quote: 'では {}~4.5 cm'}
commentary/art3/p3:
  title: {ja: 軽量コンクリートのかぶり, en: Cover in lightweight concrete}
  summary:
    ja: 精度と強度が高いので、梁なみの 3 cm ではなく 2 cm とした。軽量コンクリートやフライアッシュの多いものは錆を防ぐ力が弱く、{lightweight} 以上がよい。
    en: Accuracy and strength justify 2 cm in place of a beam's 3. Lightweight concrete, or concrete rich in fly ash, guards less against rust and should have {lightweight} or more.
  figures:
    lightweight: {value: 3, unit: cm, quote: '弱いので {} cm'}
commentary/art3/p4:
  summary:
    ja: 断面が小さく、重ね継手のようにコンクリートを介して力を伝えるのは無理がある。ねじなどを使うなら、偏心と変形を実験で確かめる。
    en: The sections are too small to pass force through concrete, as a lap does. Threads or other means should be tested for eccentricity and slip.
commentary/art3/p5:
  summary:
    ja: 精度は型枠と製作者の腕で大きく変わり、よい例では 400 cm に対し 1 mm（0.025%）である。誤差は並べると積み重なるので、部材は割付けよりわずかに小さくつくる。
    en: Accuracy depends greatly on the moulds and the maker; a good one holds 1 mm in 400 cm (0.025%). Errors add up along a row, so units are made slightly under their module.
  errata:
    - printed: 1.000 + 10
      corrected: 10 000 + 10
      reason:
        ja: 1000 mm の部材10枚の全幅なので、10 000 mm に誤差 10 mm が加わる。
        en: Ten units of 1000 mm come to 10 000 mm, plus 10 mm of error.
commentary/art4/p1:
  summary:
    ja: 部材が別々にたわむと仕上げが割れる。面内の曲げで目地は開こうとするので、平らなモルタル目地ではなく、かみ合わせ、配筋、金物の溶接でつなぐ。
    en: Units that sag separately crack the finish. In-plane bending tends to open the joints, so they need keys, bars or welded plates; a flat mortar joint will not do.
  errata:
    - printed: 図7.9
      corrected: 図7.10
      quote: ただし、{}の工法
      reason:
        ja: 歯のある目地は図7.10で、図7.9は平目地である。
        en: The toothed joint is Fig. 7.10; Fig. 7.9 is the flat one.
commentary/art4/p2:
  summary:
    ja: 組立床は強度よりたわみで決まることが多い。コンクリート床は減衰が小さく、揺れると不安を与えるので、木造の床より硬くする。
    en: Deflection governs these floors more often than strength. Concrete damps little and alarms people when it moves, so it should be stiffer than a timber floor.
commentary/art4/p4:
  summary:
    ja: 周囲の梁でしっかり囲めば、現場の接合が不完全でも枠がせん断力の一部を受けてずれを抑える。その効果を得るために区画を限った。長い部材はもともと不経済でもある。
    en: A firm frame of girders takes part of the shear and checks slip even where site joints are imperfect; panels are limited in order to gain that. Long units are uneconomic in any case.
commentary/art4/p5:
  summary:
    ja: 目地のせん断力は付着ではなく、歯やくさびの支圧で伝える。目地のモルタルは仕上げ材ではなく構造材であり、詰め方が悪いと強度も剛性も落ちる。
    en: Shear crosses a joint by bearing on teeth or wedges, not by adhesion. The mortar is structural, and poor filling costs both strength and stiffness.
commentary/art4/p6:
  summary:
    ja: 狭い目地での重ね継手は当てにならず、充填も妨げるので、主筋は溶接かねじでつなぐ。ひび割れ止めの補助筋は重ねでもよい。
    en: A lap in a narrow joint is unreliable and hinders filling, so main bars are welded or threaded. Bars that only control cracks may be lapped.
  errata:
    - printed: 3、4項
      corrected: 2、3項
      reason:
        ja: 仕上げのひび割れと図7.13を扱うのは、2項と3項の解説である。
        en: Cracked finishes and Fig. 7.13 are discussed under paragraphs 2 and 3.
commentary/art5/p1:
  summary:
    ja: 床を落とさないことが第一で、水平力の受け渡しには剛性も要る。部材を据えてから周囲の梁を打つのが最もよい。柔らかい鉄骨では、梁が動いて床が外れないよう注意する。
    en: Above all the floor must not fall, and passing lateral load also takes stiffness. Casting the girders after the units are placed is best. On flexible steel, beams can move enough to drop the floor.
commentary/art5/p2:
  summary:
    ja: 新旧のコンクリートは付きにくいので、床は下から支える。3 cm は変形と施工誤差を見込んだ値で、アンカーも併用する。主筋の端が支点に近いと角が欠け、3 cm では足りないことが多い。
    en: New concrete bonds poorly to old, so the floor is supported from below. The 3 cm allows for movement and error, and anchors are wanted too. It is often too little where the main bars end near the support, since the edge can spall.
commentary/art6/p1:
  summary:
    ja: 接合部、押抜き、水平せん断は解析しにくい。代表的な床の実験から設計法を導き、別の形で再び実験して安全率を決める。運搬や建込みのときの力も考える。
    en: Joints, punching and horizontal shear are hard to analyse. A design method is drawn from tests on a typical floor, tested again on another, and given a safety factor. Forces in transport and erection count too.
commentary/art6/p2:
  title: {ja: たわみと断面の剛性, en: Deflection and section stiffness}
  summary:
    ja: 1/300 は、隣の部材とつながって実際にはもっと硬くなることを見込んだ値である。部材が別々に沈む床や2方向支持で計算する床は、支点間距離の {independent} 分の1から500分の1に抑える。剛性はひび割れ断面で求め、クリープ後はヤング係数比を {creep} 倍にする。
    en: The 1/300 counts on neighbouring units making the real floor stiffer. Where units sag separately, or the floor is calculated as two-way, deflection should be held to between span/{independent} and span/500. Stiffness is that of the cracked section, and after creep the modular ratio is {creep} times as large.
  figures:
    independent: {value: 400, quote: '(スパン)/{}～'}
    creep: {value: 3, quote: '値を{}倍'}
  errata:
    - printed: 200 mm
      corrected: 20 mm
      reason:
        ja: 本文と再掲はどちらも 20 mm で、1/300 と同時に満たすことを求めている。
        en: The article and its reprint both give 20 mm, to be met together with 1/300.
    - printed: 図 7.9
      corrected: 図 7.7
      quote: '{} に示した'
      reason:
        ja: 部材が別々に沈む床は図7.7である。
        en: Floors whose units sag separately are Fig. 7.7.
commentary/table7.1:
  summary:
    ja: たわみの計算に使うヤング係数。コンクリートの値は、鋼材の値を表7.2の比で割ったもの。
    en: Young's moduli for deflection. That of concrete is the steel's over the ratio of Table 7.2.
  rows:
    - [{ja: 鋼材, en: Steel}, {ja: コンクリート, en: Concrete}, '']
    - [2.1×10⁶, 2.1×10⁶/γ, {ja: γ は表7.2の比, en: γ is the ratio in Table 7.2}]
  figures:
    steel: {value: 2100000, unit: kg/cm2, printed: 2.1×10^8, symbol: E_s}
  errata:
    - printed: 2.1×10^8
      corrected: 2.1×10^6
      cells: {r2c1: 2.1×10^6}
      reason:
        ja: 鋼材のヤング係数は 2 100 000 kg/cm² で、組立鉄筋コンクリート造の設計例もこの値を使う。
        en: Steel's modulus is 2 100 000 kg/cm², as in the precast design example.
    - printed: 1.1 \times 10^8
      corrected: 2.1 \times 10^6
      cells: {r2c2: '$\frac{2.1 \times 10^6}{\gamma}$'}
      reason:
        ja: γ はヤング係数の比なので、分子は鋼材の値と同じになる。
        en: γ is a ratio of moduli, so the numerator is the steel's.
commentary/table7.2:
  summary:
    ja: コンクリートの種類と強度（kg/cm²）ごとの、鋼材とのヤング係数比。
    en: The modular ratio for each kind and strength (kg/cm²) of concrete.
  rows:
    - [{ja: 軽量, en: Lightweight}, {ja: 軽量, en: Lightweight}, {ja: 普通, en: Normal}, '', '', '', '']
    - ['LC{LC120.strength=120 kg/cm2}', 'LC{LC150.strength=150 kg/cm2}', 'C{C150.strength=150 kg/cm2}', 'C{C200.strength=200 kg/cm2}', 'C{C300.strength=300 kg/cm2}', 'C{C400.strength=400 kg/cm2}', 'C{C500.strength=500 kg/cm2}']
    - ['{LC120.ratio=20}', '{LC150.ratio=15}', '{C150.ratio=10}', '{C200.ratio=9}', '{C300.ratio=8} (7.8)', '{C400.ratio=6.5} (6.6)', '{C500.ratio=6.0} (5.8)']
  readings:
    between-grades:
      ja: 表の強度の中間にあるコンクリートには、すぐ下の強度の比を使う。
      en: For a strength between two columns we take the ratio of the weaker.
commentary/art6/p5:
  summary:
    ja: 材料ごとに従う学会規準を挙げる。目地のモルタルは現場で不良になりやすいので、長期の許容圧縮応力度は 40 kg/cm² がよく、確実な施工なら 45〜60 kg/cm² まで見込める。
    en: Lists the standard for each material. Joint mortar is often poorly placed, so its long-term allowable compression is best held to 40 kg/cm², or 45 to 60 where the work is reliable.
commentary/art7/p1:
  summary:
    ja: 漏水は主に目地から起こる。部材のねじれや据付け面の不陸で目地が切れやすく、庇の先端の縦目地は防水を忘れやすい。
    en: Leaks come mostly through the joints, which twisted units and uneven seats tend to break. The vertical joints at the tip of an eave are easily forgotten.
commentary/art7/p2:
  summary:
    ja: 露出した金物は保管や運搬の間に錆びる。敷きプレートやボルトは塗り直せないので、特に念入りに処置する。
    en: Exposed hardware rusts in storage and transit. Bearing plates and bolts cannot be repainted, and need the most care.
commentary/art7/p3:
  summary:
    ja: 薄く硬いコンクリートをはつると、まわりにひびが入り、かぶりや接合面も失われる。
    en: Chipping thin, hard concrete cracks what is around it, and takes away cover and contact area.
commentary/art7/p4:
  summary:
    ja: 厚さ 3 cm の1枚のシェルは、火災から十数分で裏面が木材の着火温度になる。厚くする、二重にする、下面を被覆するなどの対策が要る。
    en: In a fire, a single 3 cm shell gets hot enough on its far face to light timber in ten to twenty minutes. It needs thickening, doubling or a lining below.
commentary/afterword:
  summary:
    ja: 床を軽くすれば地震力も工費も減るため、規準は緩やかにつくられた。新しい工法なので、慎重に使うよう求めている。
    en: Lighter floors cut both earthquake load and cost, so the standard was made lenient. As the method was new, it asks for great care.
