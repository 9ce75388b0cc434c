art7:
  summary:
    ja: 柱の太さと配筋。
    en: The size and bars of columns.
art7/p1:
  title: {ja: 柱の小径, en: Column size}
  class: computed
  summary:
    ja: 柱の短い方の辺を表3以上とする。
    en: A column's least dimension reaches Table 3.
  topics: [column]
table3:
  summary:
    ja: 柱の最小の小径。上から3番目の階は太くするが、第2種製品の柱を抱き合わせれば、1本ずつはほかの階と同じでよい。
    en: The least size of a column. The third storey from the top needs more, unless class 2 columns are coupled, each of the size that other storeys need.
  topics: [column]
  rows:
    - [{ja: 階, en: Storey}, {ja: 小径 (cm), en: Least dimension (cm)}, {ja: 備考, en: Remarks}, {ja: '* 第2種製品なら {coupled.size=15 cm} cm かつ h/{coupled.ratio=24} の柱 {coupled.number=2} 本以上でもよい', en: '* Or {coupled.number} or more class 2 columns of {coupled.size} cm and h/{coupled.ratio}'}]
    - [{ja: 上から3番目, en: Third from the top}, {ja: '{third.size=18 cm}* かつ h/{third.ratio=20}', en: '{third.size}* and h/{third.ratio}'}, {ja: h は鉛直方向の支点間距離, en: h is the height between supports}, '']
    - [{ja: その他, en: Others}, {ja: '{other.size=15 cm} かつ h/{other.ratio=24}', en: '{other.size} and h/{other.ratio}'}, {ja: h は鉛直方向の支点間距離, en: h is the height between supports}, '']
  figures:
    coupled.size: {quote: '径が{}cm'}
    coupled.ratio: {quote: 'h/{}'}
    coupled.number: {quote: '柱を{}本'}
art7/p2:
  title: {ja: 柱の配筋, en: Column bars}
  class: computed
  summary:
    ja: 柱には径 {diameter} 以上の鉄筋を {number} 本以上、複配筋で入れる。同等以上の耐力の形鋼でもよい。
    en: A column has {number} or more bars of at least {diameter}, on both faces, or a steel section at least as strong.
  topics: [column]
  figures:
    diameter: {value: 9, unit: mm, quote: '径が{}mm'}
    number: {value: 4, quote: '鉄筋を{}本'}
art8:
  title: {ja: はりの幅, en: Beam width}
  class: computed
  summary:
    ja: 梁の幅は、第1種製品で {class1} 以上、第2種製品で {class2} 以上。
    en: A beam is at least {class1} wide as a class 1 product, and {class2} as class 2.
  topics: [beam-detailing]
  figures:
    class1: {value: 12, unit: cm, quote: '第1種製品にあっては{}cm'}
    class2: {value: 9, unit: cm, quote: '第2種製品にあっては{}cm'}
art9:
  summary:
    ja: 柱や梁をつなぐ方法。
    en: How columns and beams are joined.
art9/p1:
  title: {ja: 部材の接合, en: Joining of members}
  class: attested
  summary:
    ja: 部材はボルトか現場打ちコンクリートで確実につなぎ、接合部は局部の応力にも耐えるものとする。
    en: Members are firmly joined by bolts or in-situ concrete, and the joints withstand their local stresses.
  topics: [joint]
  kinds: [precast-frame]
art9/p2:
  title: {ja: ボルト接合の剛性, en: Stiffness of bolted joints}
  class: attested
  summary:
    ja: ボルトの接合部を完全な剛接合として計算しない。
    en: A bolted joint is not treated as fully rigid.
  topics: [joint, analysis]
  kinds: [precast-frame]
art9/p3:
  title: {ja: ボルトの径, en: Bolt size}
  class: computed
  summary:
    ja: 主要なボルトの径は、接合部に1本だけなら {single} 以上、{number} 本以上なら {several} 以上。
    en: A main bolt is at least {single} across if it is alone in its joint, and {several} where there are {number} or more.
  topics: [joint]
  figures:
    single: {value: 16, unit: mm, quote: '1本で緊結するときは{}mm'}
    number: {value: 2, quote: 'ボルト{}本以上'}
    several: {value: 12, unit: mm, quote: '用いて緊結するときは{}mm'}
art10:
  title: {ja: 組立床, en: Assembled floors}
  summary:
    ja: 組立床の一体性、かかり、厚さ。解説は、床そのものを組立床の規準に委ねている。
    en: How an assembled floor holds together, its bearing and its thickness. For the floor itself the commentary turns to the precast floor standard.
  topics: [floor]
art10/p1:
  title: {ja: 組立床の一体性, en: Integrity of the floor}
  class: attested
  summary:
    ja: 水平せん断力を耐力壁へ伝える組立床は、モルタル、コンクリート、ボルトなどで、ブロックどうしと軸組を一体にする。
    en: A floor that passes horizontal shear to the walls has its blocks and the frame made one, by mortar, concrete, bolts or the like.
  topics: [floor, joint]
  kinds: [precast-frame, precast-floor]
art10/p2:
  title: {ja: 床ブロックのかかり, en: Bearing of floor blocks}
  class: computed
  summary:
    ja: 床ブロックの端を梁に打ち込まずに載せるなら、かかりは {bearing} 以上。あわせて、主筋の定着やボルトなどで外れないようにする。
    en: A floor block whose end rests on a beam, not cast in, bears on it by {bearing} or more. It is also kept from slipping off, by anchored bars, bolts or the like.
  topics: [floor]
  figures:
    bearing: {value: 4, unit: cm, quote: '場合は {} cm'}
  readings:
    always-restrained:
      ja: 外れ止めは、端を載せる床に限らず、すべての組立床に求められると読む。
      en: We read the restraint as required of every assembled floor, not only of one that rests on its beams.
art10/p3:
  title: {ja: 床ブロックの厚さ, en: Thickness of floor blocks}
  class: computed
  summary:
    ja: 床ブロックの厚さは、第1種製品で {class1} 以上、第2種製品で {class2} 以上。
    en: A floor block is at least {class1} thick as a class 1 product, and {class2} as class 2.
  topics: [floor]
  figures:
    class1: {value: 4, unit: cm, quote: '第 1 種製品では {} cm'}
    class2: {value: 3, unit: cm, quote: '第 2 種製品では {} cm'}
art11:
  summary:
    ja: 布基礎・基礎梁の配置と断面。
    en: The layout and section of strip footings and foundation beams.
art11/p1:
  title: {ja: 布基礎・基礎ばり, en: Strip footings and foundation beams}
  class: attested
  summary:
    ja: 最下階の柱と耐力壁は、連続した鉄筋コンクリートの布基礎か基礎梁で支え、互いにつなぐ。
    en: Continuous reinforced concrete strip footings or foundation beams carry the lowest storey's columns and walls, and tie them together.
  topics: [foundation]
  errata:
    - printed: 連結して
      corrected: 連続して
      quote: 有効に{}
      reason:
        ja: 再掲と、壁式構造の規準の同じ規定は「連続」である。
        en: The reprint, and the like rule for wall-type concrete, say continuous.
  kinds: [precast-frame]
art11/p2:
  title: {ja: 基礎の幅, en: Footing width}
  class: computed
  summary:
    ja: 布基礎や基礎梁は、柱の小径より細くしない。
    en: A footing or foundation beam is no narrower than a column's least dimension.
  topics: [foundation]
art11/p3:
  title: {ja: 基礎のせい, en: Footing depth}
  class: computed
  summary:
    ja: 布基礎や基礎梁は上下に鉄筋を入れ、せいを軒高の {ratio} 以上かつ {depth} 以上（平屋は {single_depth} 以上）とする。
    en: A footing or foundation beam has bars top and bottom. Its depth is at least {ratio} of the eaves height and at least {depth} ({single_depth} for a single storey).
  topics: [foundation]
  figures:
    ratio: {value: 1/12, quote: '高さの {} 以上'}
    depth: {value: 60, unit: cm, quote: 'かつ {} cm'}
    single_depth: {value: 45, unit: cm, quote: 'あっては {} cm'}
  errata:
    - printed: 60 cm) 平家建
      corrected: 60 cm (平家建
      in_reprint: true
      reason:
        ja: 再掲では括弧の向きが逆である。
        en: The reprint has the bracket reversed.
art12:
  summary:
    ja: かぶり、防火被覆、さび止め。
    en: Cover, fire protection and rust protection.
art12/p1:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary:
    ja: 鉄筋のかぶりを表4以上とする。
    en: Cover to the bars reaches Table 4.
  topics: [cover]
table4:
  summary:
    ja: 部材ごとの最小かぶり。土に接するものほど厚い。
    en: The least cover for each kind of member, more in the ground.
  topics: [cover]
  rows:
    - [{ja: 部材, en: Member}, {ja: かぶり (cm), en: Cover (cm)}]
    - [{ja: 屋根・床のブロック, en: Roof and floor blocks}, '{floor=2}']
    - [{ja: 柱・梁, en: Columns and beams}, '{frame=2}']
    - [{ja: 地中の部材, en: Buried members}, '{buried=3}']
    - [{ja: 基礎の底（捨てコンクリートを除く）, en: 'Underside of a footing, without blinding'}, '{footing=6}']
  unit: cm
art12/p2:
  title: {ja: 防火被覆, en: Fire protection}
  class: computed
  summary:
    ja: 小径 {column} 未満の柱と幅 {beam} 未満の梁は、室内側の鉄筋をかぶり込みで {protection} 以上の防火材で覆う。{storeys} 階建ての最下階で、小径 {slender} 未満かつ {faces} 面以上が室内に向く柱は {exposed}。防火構造の天井や壁板は厚さに数えてよく、平屋には求めない。
    en: In columns under {column} and beams under {beam} wide, the bars on the room side have {protection} or more of fire protection, cover included. It is {exposed} for a column under {slender} with {faces} or more faces to rooms, on the lowest of {storeys} storeys. Fire-rated ceilings and linings count, and a single-storey building is exempt.
  topics: [cover]
  figures:
    column: {value: 20, unit: cm, quote: '小径が {} cm 未満の柱'}
    beam: {value: 15, unit: cm, quote: '幅が {} cm'}
    protection: {value: 4, unit: cm, quote: '含め {} cm'}
    storeys: {value: 3, quote: '{} 階建'}
    slender: {value: 18, unit: cm, quote: '柱の小径が {} cm'}
    faces: {value: 3, quote: 'かつ {} 方向'}
    exposed: {value: 6, unit: cm, quote: '場合は {} cm'}
  errata:
    - printed: 方向上以上
      corrected: 方向以上
      reason:
        ja: 余分な1字が入っている。再掲は3方向以上である。
        en: A stray character. The reprint has three or more faces.
art12/p3:
  title: {ja: さび止め, en: Rust protection}
  class: attested
  summary:
    ja: コンクリートに包まれない筋かいや接合金物は、錆を落としてから、さび止めを施す。
    en: Braces and joint steel that concrete does not encase are cleaned of rust and then protected against it.
  topics: [workmanship]
  kinds: [precast-frame]
art13:
  title: {ja: 許容応力度, en: Allowable stresses}
  class: computed
  summary:
    ja: 許容応力度は施行令90条・91条による。管理の行き届いた工場の製品は、実験に基づき、長期の圧縮を {compression}、せん断と引張りをその {shear_ratio}、短期を {short} 倍まで取れる。目地のモルタルは長期で圧縮 {mortar_compression}、せん断 {mortar_shear} まで、短期はその {mortar_short} 倍まで。施工が特によければさらに {good_mortar} 倍にできる。
    en: Allowable stresses follow articles 90 and 91 of the Order. On the strength of tests, a well-controlled factory's concrete may take up to {compression} in long-term compression, {shear_ratio} of that in shear and tension, and {short} times as much short-term. Joint mortar takes up to {mortar_compression} in compression and {mortar_shear} in shear, {mortar_short} times that short-term, and {good_mortar} times more if especially well placed.
  topics: [allowable-stress, allowable-shear]
  figures:
    compression: {value: 100, unit: kg/cm2, quote: '長期圧縮 {}'}
    shear_ratio: {value: 1/10, quote: 'はその {}'}
    short: {value: 2, quote: 'その{}倍まで'}
    mortar_shear: {value: 4, unit: kg/cm2, quote: 'せん断応力度は {}'}
    mortar_compression: {value: 40, unit: kg/cm2, quote: '圧縮応力度は {}'}
    mortar_short: {value: 2, quote: 'それぞれの{}倍'}
    good_mortar: {value: 1.5, quote: '前記の{}倍'}
  kinds: [precast-frame]
  readings:
    ceiling:
      ja: 工場製品の値は緩和の上限である。特例を受けないコンクリートも、これをこえれば不適合と読む。
      en: The factory values are the most that the proviso allows. We read them as a ceiling for other concrete too.
  not_computed:
    ja: 鉄筋と、工場製品の特例によらないコンクリートは、1964年当時の施行令90条・91条による。その本文は収録していない。
    en: Steel, and concrete outside the factory proviso, follow articles 90 and 91 of the Order as they stood in 1964, and we do not hold that text.
  errata:
    - printed: 弓張り
      corrected: 引張り
      in_reprint: true
      reason:
        ja: 再掲の誤字。本文は「引張り」である。
        en: A wrong character in the reprint; the article says tension.
