# The names in the shipped examples, for the Japanese interface. One that is not here is shown as it is.
Corridor partition: 廊下の間仕切壁
Third-floor spandrel: 3階の腰壁
Gymnasium gable: 体育館の妻壁
Tank screen on the tower roof, with no cross bars: 塔屋の水槽の目隠し壁（配力筋なし）
Class C, waterproof: C種・防水ブロック
Class B, from a new factory: B種（新しい工場の製品）
Flats: 共同住宅
House: 住宅
Hall: 集会所
Store: 倉庫
Classroom partition in a frame: 骨組内の教室間仕切壁
Along the yard: 構内沿いの塀
Block A (type 1): A棟（第1種）
Block B (type 2): B棟（第2種）
Upper floor over the living room: 居間の上の2階床
Office: 事務所
Stair tower: 階段室
Pumice gravel: 軽石の粗骨材
Pumice sand: 軽石の細骨材
Storehouse: 倉庫
Workshop: 作業場
Stone garden wall: 庭の石塀
Block fence on the lane: 路地沿いのブロック塀
Block fence on rock: 岩盤上のブロック塀
Upper floor: 2階床
Lightweight roof: 軽量コンクリートの屋根
Link to the annexe: 別棟への渡り廊下
Annexe, a maker's tested system: 別棟（製造者が試験した構法）
G1 end: G1 端部
B1 midspan: B1 中央
C2, with high-strength hoops: C2（高強度の帯筋）
C1 to G1: C1・G1 の接合部
Analysis: 解析条件
East side: 東側
Beside the pool: プール脇
Tied column: 帯筋柱
Spiral column, read in SI: らせん筋柱（SI単位）
Crane column: クレーン柱
Bottom chord of a truss: トラスの下弦材
Tank wall, 1 m strip: 水槽の壁（幅 1 m）
Secondary beam at midspan: 小梁の中央
The same beam over its interior support: 同じ小梁の内部支点上
Overloaded gallery beam with a thin flange: フランジの薄い歩廊の梁（過荷重）
Crane beam with a narrow flange: フランジの狭いクレーン梁
Precast lintel: プレキャストのまぐさ
Rib of a precast pumice roof: 軽石プレキャスト屋根のリブ
Floor slab: 床スラブ
Office floor: 事務室の床
Barrel roof: 円筒シェル屋根
Pumice concrete: 軽石コンクリート
Expansion joints: 伸縮継目
Lap in a beam: 梁の重ね継手
Bent-up bar in a pumice roof beam: 軽石屋根梁の折曲げ筋
Knee of a stair: 階段の折れ曲がり部
Web of a roof plank: 屋根板のウェブ
Column joint: 柱の継手
Gatehouse: 守衛所
Lightweight house: 軽量コンクリートの住宅
Precast house: プレキャストの住宅
