art5:
  title: {ja: 壁ばりの耐力, en: Strength of the wall girders}
  class: attested
  summary:
    ja: 壁ばりは、各項の仕様に加えて、鉛直荷重と水平力に耐えるように設計する。
    en: Besides meeting the numbered rules, wall girders are designed for vertical and lateral loads.
  topics: [bond-beam]
art5/p1:
  title: {ja: 壁ばりの連続, en: Continuous wall girders}
  class: attested
  summary: {ja: どの階でも、耐力壁の上に壁ばりを切れ目なく通す。, en: "On every storey, a girder runs unbroken along the tops of the bearing walls."}
  topics: [bond-beam]
art5/p2:
  title: {ja: 壁ばりの幅, en: Width of a wall girder}
  class: computed
  summary: {ja: 壁ばりは、接する耐力壁より薄くしない。, en: A girder is no narrower than the bearing walls that it meets.}
  topics: [bond-beam]
art5/p3:
  title: {ja: 壁ばりの配筋, en: Bars of a wall girder}
  class: scope
  summary:
    ja: 壁ばりにも複配筋の規定（4条8項）が及ぶ。主筋でない縦筋と横筋は、壁と同じ鉄筋比・径・間隔（4条3〜5項）とする。
    en: The rule on two layers (4.8) holds for girders too. Their bars other than the main ones follow the walls' ratio, size and spacing (4.3 to 4.5).
  topics: [bond-beam, shear-reinforcement]
art5/p4:
  title: {ja: 剛なスラブのない壁ばりの有効幅, en: Effective width without a rigid slab}
  class: computed
  summary:
    ja: 剛なスラブと一体でない壁ばりは、水平方向の幅を、横から支える点の間隔の {share} 以上とする。
    en: A girder that is not one with a rigid slab is at least {share} as wide as the distance between its lateral supports.
  topics: [bond-beam]
  figures:
    share: {value: 1/20, quote: "距離の {} 以上"}
art6:
  title: {ja: 屋根と床, en: Roofs and floors}
  class: attested
  summary:
    ja: 屋根と床は、壁や壁ばりと一体の RC、軽量 RC、または剛な組立 RC のスラブとする。最下階の床と、{storeys} 階建までの建物は除く。
    en: Roofs and floors are slabs of RC, lightweight RC or rigid precast concrete, made one with the walls or girders. The lowest floor is excepted, as are buildings of up to {storeys} storeys.
  topics: [floor]
  figures:
    storeys: {value: 2, quote: "階数が{}以下"}
  readings:
    basement:
      ja: 2条と違って「地上」とないので、この階数には地下階を含める。
      en: Unlike article 2, this does not say "above ground", so we count the basements.
art7:
  title: {ja: 基礎とつなぎばりの耐力, en: Strength of the foundations}
  class: attested
  summary:
    ja: 基礎とつなぎばりは、各項の仕様に加えて、鉛直荷重と水平力に耐えるように設計する。
    en: Besides meeting the numbered rules, foundations and tie beams are designed for vertical and lateral loads.
  topics: [foundation]
art7/p1:
  title: {ja: 基礎の連続, en: Continuous foundations}
  class: attested
  summary: {ja: いちばん下の階の下に、布基礎かつなぎばりを切れ目なく通す。, en: A strip footing or a tie beam runs unbroken under the lowest storey.}
  topics: [foundation]
art7/p2:
  title: {ja: 基礎の幅, en: Width of the foundations}
  class: computed
  summary: {ja: 基礎とつなぎばりは、接する耐力壁より薄くしない。, en: Foundations and tie beams are no narrower than the walls on them.}
  topics: [foundation]
art7/p3:
  title: {ja: 基礎の配筋, en: Bars of the foundations}
  class: scope
  summary:
    ja: 基礎にも、複配筋（4条8項）と、縦筋・横筋の径と間隔（4条5項）の規定が及ぶ。鉄筋比の規定は及ばない。
    en: The rules on two layers (4.8) and on bar size and spacing (4.5) hold for foundations too. Those on the steel ratio do not.
  topics: [foundation]
