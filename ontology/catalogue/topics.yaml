scope: {label: {ja: 適用範囲, en: Scope}}
materials: {label: {ja: 材料の品質, en: Quality of materials}}
concrete-strength: {label: {ja: コンクリートの強度, en: Concrete strength}, unit: N/mm2}
block-strength: {label: {ja: ブロック・組積材の強度, en: Strength of blocks and masonry units}, unit: N/mm2}
aggregate: {label: {ja: 骨材, en: Aggregate}}
testing: {label: {ja: 試験と検査, en: Testing and acceptance}}
loads: {label: {ja: 荷重と外力, en: Loads}}
analysis: {label: {ja: 応力解析, en: Structural analysis}}
allowable-stress: {label: {ja: 許容応力度, en: Allowable stress}, unit: N/mm2}
allowable-shear: {label: {ja: 許容せん断応力度・せん断力, en: Allowable shear}, unit: N/mm2}
safety-factor: {label: {ja: 安全率, en: Safety factors}}
building-height: {label: {ja: 建物の高さと階数, en: Building height and storeys}, unit: m}
wall-layout: {label: {ja: 耐力壁の配置, en: Layout of bearing walls}}
enclosed-area: {label: {ja: 壁で囲まれた面積, en: Area enclosed by walls}, unit: m2}
cross-wall-spacing: {label: {ja: 対隣壁の間隔, en: Cross-wall spacing}, unit: m}
wall-quantity: {label: {ja: 壁量, en: Wall quantity}, unit: cm/m2}
wall-length: {label: {ja: 耐力壁の長さ, en: Length of a bearing wall}, unit: cm}
wall-thickness: {label: {ja: 壁の厚さ, en: Wall thickness}, unit: cm}
wall-reinforcement: {label: {ja: 壁の配筋, en: Wall reinforcement}, unit: mm}
shear-wall: {label: {ja: 耐震壁, en: Shear walls}}
openings: {label: {ja: 開口部, en: Openings}, unit: m}
lintel: {label: {ja: まぐさ, en: Lintels}, unit: cm}
bond-beam: {label: {ja: がりょう・壁ばり, en: Bond beams and wall girders}, unit: cm}
floor: {label: {ja: 床と屋根, en: Floors and roofs}, unit: cm}
foundation: {label: {ja: 基礎, en: Foundations}, unit: cm}
curtain-wall: {label: {ja: 帳壁, en: Curtain walls}, unit: cm}
grouting: {label: {ja: 目地と空洞部の充填, en: Filling of joints and cells}}
laps: {label: {ja: 鉄筋の継手, en: Laps}, unit: mm}
anchorage: {label: {ja: 鉄筋の定着, en: Anchorage}, unit: mm}
bond: {label: {ja: 付着, en: Bond}, unit: N/mm2}
cover: {label: {ja: かぶり厚さ, en: Cover}, unit: mm}
waterproofing: {label: {ja: 防水, en: Waterproofing}}
bending: {label: {ja: 曲げ, en: Bending}}
beam-detailing: {label: {ja: 梁の構造規定, en: Detailing of beams}, unit: mm}
column: {label: {ja: 柱, en: Columns}, unit: mm}
shear-reinforcement: {label: {ja: せん断補強筋, en: Shear reinforcement}, unit: mm}
joint: {label: {ja: 接合部, en: Joints}}
workmanship: {label: {ja: 施工, en: Workmanship}}
fence-height: {label: {ja: 塀の高さ, en: Fence height}, unit: m}
fence-thickness: {label: {ja: 塀の厚さ, en: Fence thickness}, unit: cm}
fence-reinforcement: {label: {ja: 塀の配筋, en: Fence reinforcement}, unit: mm}
fence-buttress: {label: {ja: 塀の控壁, en: Fence buttresses}, unit: m}
fence-foundation: {label: {ja: 塀の基礎, en: Fence foundations}, unit: cm}
fence-calculation: {label: {ja: 塀の構造計算, en: Calculation of a fence}}
