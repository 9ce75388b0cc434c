commentary:
  summary:
    ja: 1952年の規準の改訂。帳壁は建物を支えないが、地震や1959年の伊勢湾台風で多くが壊れて落ちた。建物の高層化を踏まえ、旧規準が見ていなかった風圧を重視している。
    en: A revision of the 1952 standard. Curtain walls carry no building, yet many broke and fell in earthquakes and in the Isewan typhoon of 1959. With buildings growing taller, it gives weight to wind, which the old standard left out.
commentary/art1:
  summary:
    ja: ふつうの空洞ブロック帳壁を計算なしで設計するための規準で、壁は自重と自分が受ける地震力・風圧にだけ耐えればよい。自ら計算する設計者は縛らず、型枠ブロックの壁は対象にしない。
    en: The standard lets an ordinary hollow-block wall be designed without calculation; the wall need resist only its own weight and the earthquake and wind on itself. It does not bind a designer who calculates, and leaves out form-block walls.
commentary/art2:
  summary:
    ja: 建物の荷重を受けないので A 種で足り、外力の大きい所では B 種以上が望ましい。JIS マークのない製品が多かったため、同等品を認めた。
    en: Grade A is enough, as the wall takes no building load; grade B or better is wise where forces are high. Equivalents are allowed because many products then bore no JIS mark.
commentary/art3:
  title: {ja: 壁の形と長さの目安, en: Advice on proportions}
  summary:
    ja: 壁を立てた床版とみなし、地上 30 m ほどの風に耐える限度から 3.5 m と 2.0 m を決めた。より大きな壁は禁止ではなく、別に検討する。3辺支持でも支点間距離が持放し長さの {aspect} 倍をこえれば持放しの壁に近い。もう一方向の長さは壁厚の {length_ratio} 倍までが目安。
    en: The 3.5 m and 2.0 m come from treating the wall as an upright slab under the wind some 30 m up. Larger walls are not banned, but need their own design. A wall held on three edges acts as a cantilever once its span exceeds {aspect} times its free length. In the other direction, {length_ratio} thicknesses is a sensible limit.
  figures:
    aspect: {value: 2.5, printed: 2倍半}
    length_ratio: {value: 50, quote: '壁厚の{}倍'}
  errata:
    - printed: 同条2項
      corrected: 同条1項
      quote: Ⓓ は{}
      reason:
        ja: この文は支点間距離（1項）と持放し長さ（2項）を対比しているのに、2項を二度挙げている。
        en: The sentence sets span (paragraph 1) against cantilever length (paragraph 2), yet cites paragraph 2 twice.
commentary/table6.1:
  title: {ja: 配筋から決まる長さの限度, en: Length that the bars can carry}
  summary:
    ja: 風圧 {pressure} のもとで、40 cm 間隔の鉄筋が支えられる長さの限度。有効せいは壁厚の {depth}、応力中心距離はその {lever} とする。
    en: The greatest lengths that bars at 40 cm can carry under a wind of {pressure}. The effective depth is {depth} of the thickness, and the lever arm {lever} of that.
  rows:
    - [{ja: 壁厚, en: Thickness}, {ja: 対辺支持の限度 (cm), en: Greatest span (cm)}, {ja: 対辺支持の限度 (cm), en: Greatest span (cm)}, {ja: 対辺支持の限度 (cm), en: Greatest span (cm)}, {ja: 持放しの限度 (cm), en: Greatest cantilever (cm)}, {ja: 持放しの限度 (cm), en: Greatest cantilever (cm)}, {ja: 持放しの限度 (cm), en: Greatest cantilever (cm)}]
    - [{ja: 壁厚, en: Thickness}, 9φ@400, 12φ@400, 13φ@400, 9φ@400, 12φ@400, 13φ@400]
    - [10 cm, 220, 300, 320, 110, 150, 160]
    - [15 cm, 270, 360, 390, 135, 180, 195]
    - [19 cm, 310, 420, 440, 155, 210, 220]
    - [{ja: 備考, en: Remarks}, {ja: 風圧 270 kg/m², en: Wind of 270 kg/m²}, {ja: 風圧 270 kg/m², en: Wind of 270 kg/m²}, {ja: 風圧 270 kg/m², en: Wind of 270 kg/m²}, {ja: 風圧 270 kg/m², en: Wind of 270 kg/m²}, {ja: 風圧 270 kg/m², en: Wind of 270 kg/m²}, {ja: 風圧 270 kg/m², en: Wind of 270 kg/m²}]
  figures:
    pressure: {value: 270, unit: kg/m2, quote: '風圧 {} kg'}
    lever: {value: 7/8, quote: 'j = {}d'}
    depth: {value: 1/2, quote: 'd = {}'}
  readings:
    moments:
      ja: 表は曲げモーメントの式を示していない。単純支持の wl²/8 と持放しの wl²/2 で表の値がほぼ再現されるので、これを使う。
      en: The table gives no formula for the moment. We use wl²/8 for a span and wl²/2 for a cantilever, which come close to its figures.
commentary/art4:
  summary:
    ja: 薄い壁は積みにくく、組積の弱さも出やすいので、配筋と組み合わせて壁厚を決めた。旧規準の 9 cm・1/30 より厳しい。高所の腰壁は、厚さ 15 cm で 1.5 m、19 cm で 1.9 m が限度になる。
    en: Thin walls are hard to lay and show the weakness of their joints, so thickness was set together with the bars, more strictly than the old 9 cm and 1/30. High up, a spandrel reaches 1.5 m with 15 cm blocks and 1.9 m with 19 cm.
commentary/art5/p1:
  title: {ja: 配筋表の根拠となる計算, en: The calculation behind the bar tables}
  summary:
    ja: 配筋表は、降伏点 {yield} の鉄筋による終局強度から作られた。外力は、間仕切壁が震度 {seismic} の地震力、外壁がそれと風圧（下から {low.wind}、{middle.wind}、{high.wind}。パラペットは5割増し）の大きい方。曲げは対辺支持で wl² の {moment}、腰壁では内法 {clear_height} の架構で上の窓が受ける風の半分を加える。{top} をこえる高さは想定していない。
    en: The bar tables come from ultimate strength with steel yielding at {yield}. A partition takes earthquake at a coefficient of {seismic}; an outer wall, the greater of that and wind ({low.wind}, {middle.wind} and {high.wind} going up, and half as much again on a parapet). A span's moment is {moment} of wl². A spandrel also takes half the wind on the window above it, in a frame {clear_height} high. Heights over {top} were not considered.
  figures:
    yield: {value: 2400, unit: kg/cm2, quote: '応力度は {} kg', symbol: σ_y}
    seismic: {value: 0.24, quote: '震度 {} を採用', symbol: k}
    low.wind: {value: 96, unit: kg/m2, quote: '風圧力 = {} kg'}
    middle.wind: {value: 168, unit: kg/m2, quote: '8~15 m " = {}'}
    high.wind: {value: 240, unit: kg/m2, quote: 'm 以上 " = {}'}
    low.parapet_wind: {value: 144, unit: kg/m2, quote: 'の場合 {} kg'}
    middle.parapet_wind: {value: 252, unit: kg/m2, quote: '168 " (" {}'}
    high.parapet_wind: {value: 360, unit: kg/m2, quote: '240 " (" {}'}
    moment: {value: 1/10, quote: '{} wl'}
    clear_height: {value: 2.5, unit: m, quote: '内法高さ {}m の'}
    top: {value: 31, unit: m, quote: '高さ {} m 以上'}
    block_strength: {value: 30, unit: kg/cm2, quote: '気乾状態で {} kg'}
    solidity: {value: 0.5, quote: '実質率を {}'}
    masonry_factor: {value: 0.6, quote: 'より {} を採用'}
    ultimate_factor: {value: 0.85, quote: 'ならって {} を'}
  errata:
    - printed: 表 1
      corrected: 表 2
      quote: '{} の帳壁配筋'
      reason:
        ja: 支点間距離で一様な配筋を選ぶのは表2である。表1は壁厚の表。
        en: Uniform bars by span are Table 2; Table 1 is thickness.
    - printed: 表 2
      corrected: 表 3
      quote: '{} の適用'
      reason:
        ja: S で部分を分けるのは表3である。
        en: Zoning by S belongs to Table 3.
commentary/table6.2:
  summary:
    ja: 壁の自重と地震力の略算。ブロックの実質率は {solid}、両面のモルタル仕上げは {finish} とする。
    en: A rough weight and earthquake force for each thickness, with blocks {solid} solid and {finish} for mortar on both faces.
  rows:
    - [{ja: ブロック厚 (cm), en: Block (cm)}, {ja: 比重, en: Specific gravity}, {ja: ブロック (kg/m²), en: Blocks (kg/m²)}, {ja: 仕上げ (kg/m²), en: Finish (kg/m²)}, {ja: 壁 (kg/m²), en: Wall (kg/m²)}, {ja: 地震力 (kg/m²), en: Earthquake (kg/m²)}]
    - [10, '{density=1.8 t/m3}', 108, '', 168, 41]
    - [15, 1.8, 162, +60, 222, 53]
    - [19, 1.8, 205, '', 265, 64]
  figures:
    solid: {value: 60, unit: '%', quote: '実質率{}%'}
    finish: {value: 60, unit: kg/m2, quote: '+{}'}
commentary/art5/p2:
  summary:
    ja: 縁と開口まわりは建具の荷重や面内の曲げを受けるので 13 mm を原則とし、外力の小さい間仕切壁と低い外壁だけ 9 mm を認めた。
    en: Edges and openings take loads from frames and in-plane bending, hence 13 mm. Partitions and low outer walls see smaller forces, and may have 9 mm.
commentary/art6:
  summary:
    ja: ブロックを先に積み、伸ばした鉄筋を躯体のコンクリートに打ち込むのがよい。柔らかい鉄骨に固く留めると壁が水平力を負って壊れるので、変形を逃がしながら倒れない留め方にする。
    en: It is best to lay the blocks first and cast their bars into the frame. Fixed hard to a flexible steel frame, the wall draws the lateral force and breaks, so its ties should let the frame move while holding it upright.
commentary/art7:
  summary:
    ja: 7条と8条は、鉄筋コンクリートとして働くために欠かせない点だけを挙げる。ほかは補強ブロック造にならう。
    en: Articles 7 and 8 hold only what the wall needs in order to act as reinforced concrete. For the rest, follow reinforced block practice.
commentary/art7/p1:
  summary:
    ja: 狭い空洞の中の継手は充填が回らず、力を伝えにくい。そのため応力の大きい高所では溶接に限った。
    en: Fill flows poorly round a splice in a narrow cell, so it carries little force. High up, where stresses are large, only welding is allowed.
commentary/art7/p2:
  title: {ja: 丸鋼のフック, en: Hooks on round bars}
  summary:
    ja: 帳壁は落ちなければよいので定着を 25d に緩めたが、根元の主筋だけが頼りの腰壁は 40d とした。フックを省けるのは付着のよい異形鉄筋で、フックを付ければ 30d と 20d に縮められる。
    en: A curtain wall need only stay in place, so anchorage is eased to 25d, except for a spandrel, which hangs on its root bars alone and keeps 40d. It is deformed bars that may go without hooks; with them, 30d and 20d will do.
commentary/art8/p1:
  summary:
    ja: 目地がずれると面外の耐力が落ちる。鉄筋のない縦目地も埋めて、一枚の板に近づける。旧規準にはなかった項である。
    en: Slip at the joints lowers out-of-plane strength, so even vertical joints without bars are filled, to make the wall act as one plate. The old standard had no such rule.
commentary/art8/p2:
  summary:
    ja: かぶりは防錆と補強効果のためにある。豆砂利コンクリートやモルタルは詰めやすいので、間仕切壁だけ 1 cm を認めた。
    en: Cover keeps bars from rust and makes them effective. Pea-gravel concrete and mortar fill easily, so partitions alone may have 1 cm.
