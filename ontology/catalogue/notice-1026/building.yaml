art1:
  title: {ja: 適用の範囲, en: Scope}
  class: scope
  summary:
    ja: 壁式 RC 造は、令の RC 造の節に加えて、この告示に従う。
    en: A wall-type concrete building follows this notice as well as the Order's section on reinforced concrete.
  topics: [scope]
art1/i1:
  title: {ja: 規模, en: Size of the building}
  class: computed
  summary:
    ja: 地上 {storeys} 階まで、軒高は {eaves} まで。パラペットを加える規定はない。
    en: Up to {storeys} storeys above ground and {eaves} to the eaves. No parapet is added.
  topics: [building-height]
  figures:
    storeys: {value: 5, quote: "階数が{}以下"}
    eaves: {value: 20, unit: m, quote: "高さは{}メートル"}
art1/i2:
  title: {ja: 階高, en: Storey height}
  class: computed
  summary:
    ja: 床の上面から次の床や屋根の上面までは {height} 以下。
    en: From the top of one slab to the top of the next is at most {height}.
  topics: [building-height]
  figures:
    height: {value: 3.5, unit: m, quote: "）は{}メートル"}
art1/i3:
  title: {ja: 平19国交告593 の条件, en: The condition of notice 593 of 2007}
  class: attested
  summary:
    ja: 平成19年の告示593号の第二号イも満たす。Konkyo はその告示を持たないので、人が確かめる。
    en: Item 2(a) of notice 593 of 2007 is met too. Konkyo does not hold that notice, so a person must confirm it.
  topics: [wall-quantity]
art1/i4:
  title: {ja: プレキャスト部材の接合部, en: Joints of precast members}
  class: attested
  summary:
    ja: プレキャスト部材を使うなら、その接合部で応力が伝わること。
    en: Where precast members are used, their joints carry the forces there.
  topics: [joint]
art2/i1:
  title: {ja: コンクリートの強度, en: Concrete strength}
  class: computed
  summary:
    ja: 主要な部分のコンクリートとモルタルの設計基準強度は {strength} 以上。
    en: Structural concrete and mortar have a design strength of at least {strength}.
  topics: [concrete-strength]
  figures:
    strength: {value: 18, unit: N/mm2, quote: "につき{}ニュートン"}
art2/i2:
  title: {ja: モルタルの強度, en: Mortar strength}
  class: attested
  summary:
    ja: モルタルの強度は、コンクリートと同じく令74条と昭56建告1102 で確かめる。
    en: Mortar's strength is established as concrete's is, under the Order's article 74 and notice 1102 of 1981.
  topics: [concrete-strength]
art3:
  title: {ja: 接合部の鋼材, en: Steel in the joints}
  class: attested
  summary:
    ja: 接合部の鋼材は、JIS G 3101、G 3106、G 3136 のどれかに合うか、それと同等以上のものとする。
    en: Structural steel in joints meets JIS G 3101, G 3106 or G 3136, or is at least as good.
  topics: [materials, joint]
art4:
  title: {ja: 基礎ばり, en: Foundation beams}
  class: attested
  summary:
    ja: 基礎ばりと基礎の立上りは、一体の RC とする。部材どうしを緊結したものでもよい。
    en: Foundation beams and upstands are one piece of reinforced concrete, or pieces tied firmly together.
  topics: [foundation]
art5:
  title: {ja: 床版と屋根版, en: Floor and roof slabs}
  class: computed
  summary:
    ja: 床版と屋根版は RC とし、水平力を壁や壁ばり、基礎ばりへ伝えるだけの剛性と耐力を持たせる。低層の例外はない。
    en: Floors and roofs are RC slabs, stiff and strong enough to pass lateral forces to the walls, girders and foundation beams. Low buildings are no exception.
  topics: [floor]
art7/i1:
  title: {ja: 壁ばりのせい, en: Depth of a wall girder}
  class: computed
  attestable: false
  summary:
    ja: せいは {depth} 以上。地上部分は、許容応力度計算で安全を示せば小さくできる。
    en: A girder is at least {depth} deep. Above ground, an allowable-stress calculation may justify less.
  topics: [bond-beam]
  figures:
    depth: {value: 45, unit: cm, quote: "丈は{}センチ"}
art7/i2:
  title: {ja: 複筋ばり, en: Bars at top and bottom}
  class: computed
  summary: {ja: 壁ばりは上下に主筋を持つ。, en: A girder has main bars along both top and bottom.}
  topics: [bond-beam]
art7/i3:
  title: {ja: 壁ばりの主筋, en: Main bars of a wall girder}
  class: computed
  summary: {ja: "主筋の径の下限は {diameter}。", en: "Main bars are at least {diameter} thick."}
  topics: [bond-beam]
  figures:
    diameter: {value: 12, unit: mm, quote: "径{}ミリ"}
art7/i4:
  title: {ja: あばら筋比, en: Stirrup ratio}
  class: computed
  summary:
    ja: あばら筋比は {ratio} 以上、プレキャスト造は {precast_ratio} 以上。
    en: The stirrup ratio is at least {ratio}, or {precast_ratio} in a precast building.
  topics: [bond-beam, shear-reinforcement]
  figures:
    ratio: {value: 0.15, unit: "%", quote: "）は、{}パー"}
    precast_ratio: {value: 0.2, unit: "%", quote: "ては{}パー"}
art8/i1:
  title: {ja: 壁板の鉛直接合部, en: Vertical joints between panels}
  class: computed
  attestable: false
  summary:
    ja: 壁板どうしの縦の継目はウェットジョイントとし、径 {diameter} 以上のコッター筋でつなぐ。許容応力度計算で安全を示せば要らない。
    en: Panels meet side by side in wet joints with cotter bars of at least {diameter}, unless an allowable-stress calculation shows them safe.
  topics: [joint]
  figures:
    diameter: {value: 9, unit: mm, quote: "径{}ミリ"}
art8/i2:
  title: {ja: 水平接合部, en: Horizontal joints}
  class: attested
  summary: {ja: 床、屋根、壁ばり、壁の横の継目で、応力が伝わること。, en: "The horizontal joints of slabs, girders and walls carry the forces there."}
  topics: [joint]
art8/i3:
  title: {ja: 接合部の被覆, en: Protection of the joints}
  class: attested
  summary: {ja: 接合部の鉄筋や金物は、さびと火から守る。, en: Bars and fittings in joints are covered against rust and fire.}
  topics: [joint, cover]
art9:
  class: definition
  summary:
    ja: コンクリートの強度と接合部の鋼材の規定を、耐久性等関係規定に指定する。
    en: It names the rules on concrete strength and on joint steel as durability provisions.
  topics: [scope]
art10:
  title: {ja: 保有水平耐力計算による除外, en: What an ultimate-strength calculation lifts}
  class: scope
  attestable: false
  summary:
    ja: 保有水平耐力計算をすれば、床版と、壁ばりの主筋の規定が外れる。層間変形角が {drift} 以内なら、階高、告示593号の条件、壁量、軽量コンクリートの強度の規定も外れる。
    en: An ultimate-strength calculation lifts the rules on slabs and on girders' main bars. With a drift within {drift}, it also lifts those on storey height, notice 593, wall quantity and the strength of lightweight concrete.
  topics: [scope]
  figures:
    drift: {value: 1/2000, quote: "{}以内である場合に限る。）、第二"}
