art19/p7:
  title: {ja: 壁部材の構造規定, en: Detailing of walls}
  class: computed
  summary:
    ja: 壁厚、壁筋、補強筋、壁を囲む柱と梁について、計算とは別に守る規定。
    en: Rules on thickness, wall bars, trim bars and the surrounding frame, which hold whatever the calculation gives.
  topics: [shear-wall]
art19/p7/i1:
  title: {ja: 壁板の厚さ, en: Panel thickness}
  class: computed
  summary:
    ja: 壁厚は、原則として {thickness} と内法高さの {height_ratio} を下回らない。
    en: As a rule, the panel is at least {thickness} thick, and {height_ratio} of its clear height.
  topics: [shear-wall, wall-thickness]
  figures:
    thickness: {value: 12, unit: cm, quote: "として{}cm"}
    height_ratio: {value: 1/30, quote: "高さの{}以上"}
art19/p7/i2:
  title: {ja: 壁筋比, en: Steel ratio of the panel}
  class: computed
  summary: {ja: "壁筋比は縦も横も {ratio} 以上。", en: "The panel has at least {ratio} of steel each way."}
  topics: [shear-wall, wall-reinforcement]
  figures:
    ratio: {value: 0.25, unit: "%", quote: "それぞれ{}%"}
art19/p7/i3:
  title: {ja: 厚い壁の複配筋, en: Two layers in a thick panel}
  class: computed
  summary: {ja: "厚さが {thickness} に達する壁は、ダブル配筋にする。", en: "A panel {thickness} thick or more has two layers of bars."}
  topics: [shear-wall, wall-reinforcement]
  figures:
    thickness: {value: 200, unit: mm, quote: "厚さが{}mm"}
art19/p7/i4:
  title: {ja: 壁筋の径と間隔, en: Size and spacing of wall bars}
  class: computed
  summary:
    ja: 壁筋は径 {size} 以上の異形鉄筋で、正面から見た間隔は {spacing} まで。千鳥配筋では片面の間隔が {staggered} まで。
    en: Wall bars are deformed, of size {size} or more, and at most {spacing} apart in elevation. Staggered layers have at most {staggered} on each face.
  topics: [shear-wall, wall-reinforcement]
  figures:
    size: {value: 10, unit: mm, quote: "D{}以上"}
    spacing: {value: 300, unit: mm, quote: "関する壁筋の間隔は{}mm"}
    staggered: {value: 450, unit: mm, quote: "片面の壁筋の間隔は{}mm"}
art19/p7/i5:
  title: {ja: 開口と壁端の補強筋, en: Bars at openings and free ends}
  class: computed
  summary:
    ja: 開口のまわりと壁の端には、径 {size} 以上で壁筋より細くない異形鉄筋を入れ、しっかり定着する。
    en: Bars round openings and at a wall's ends are deformed, of size {size} or more, no thinner than the wall bars, and well anchored.
  topics: [shear-wall, wall-reinforcement, openings]
  figures:
    size: {value: 13, unit: mm, quote: "D{}以上"}
art19/p7/i6:
  title: {ja: 壁を囲む柱と梁の主筋, en: Main bars of the surrounding frame}
  class: computed
  summary:
    ja: 主筋は、梁は13条5項(2)〜(5)、柱は14条4項(2)〜(4)による。連層壁の中間階以外の梁は、別に検討しない限り、スラブを除く断面の {ratio} 以上の主筋をもつ。
    en: Main bars follow article 13(5) items 2 to 5 in beams, and 14(4) items 2 to 4 in columns. Unless studied, a beam has main bars of at least {ratio} of its section without the slab; beams between the storeys of a continuous wall are excepted.
  topics: [shear-wall, beam-detailing, column]
  figures:
    ratio: {value: 0.8, unit: "%", quote: "割合を{}%"}
art19/p7/i7:
  title: {ja: 壁を囲む柱と梁のせん断補強筋, en: Ties of the surrounding frame}
  class: computed
  summary: {ja: 帯筋とあばら筋は、ふつうの柱・梁と同じ15条2項(4)による。, en: "Hoops and stirrups follow article 15(2) item 4, as in any column or beam."}
  topics: [shear-wall, shear-reinforcement]
art19/p7/i8:
  title: {ja: 開口の近くの柱と梁, en: Frame members near an opening}
  class: computed
  summary:
    ja: 開口のある壁では、まわりの柱と梁の靱性に気を配る。開口までの壁が {wing} 以下の柱は、原則として帯筋比を {ratio} 以上にする。
    en: Where a panel has openings, its columns and beams are designed with care for ductility. As a rule, a column within {wing} of an opening has a hoop ratio of at least {ratio}.
  topics: [shear-wall, openings, shear-reinforcement]
  figures:
    wing: {value: 30, unit: cm, quote: "せいが{}cm"}
    ratio: {value: 0.004, quote: "筋比は{}以上"}
art19/p7/i9:
  title: {ja: 袖壁・腰壁・垂壁, en: "Wing, spandrel and hanging walls"}
  class: computed
  summary:
    ja: 耐力に数える袖壁・腰壁・垂壁は、(1)〜(8) に加え、原則として厚さを {thickness} 以上とし、ダブル配筋にする。
    en: Besides items 1 to 8, a wing, spandrel or hanging wall that counts as structure is as a rule at least {thickness} thick, and has two layers of bars.
  topics: [shear-wall, wall-thickness, wall-reinforcement]
  figures:
    thickness: {value: 15, unit: cm, quote: "として{}cm"}
art19/p7/i10:
  title: {ja: 柱のない壁, en: Plain panels}
  class: computed
  summary:
    ja: 耐力に数える柱のない壁は、(1)〜(5) に加え、ダブル配筋にするか端部を拘束し、壁筋を端で定着する。端の縦筋は径 {size} 以上を {count} 本以上。
    en: Besides items 1 to 5, a plain panel that counts as structure has two layers of bars or confined ends, with its bars anchored there. Each end has at least {count} vertical bars of size {size} or more.
  topics: [shear-wall, wall-reinforcement]
  figures:
    count: {value: 2, quote: "縦筋は{}-D"}
    size: {value: 13, unit: mm, quote: "-D{}以上"}
