title: {ja: 組立鉄筋コンクリート造設計規準, en: Design standard for assembled precast reinforced concrete}
short_title: {ja: 組立RC規準, en: Precast frame standard}
summary:
  ja: 既製の柱・梁を現場で組み、筋かいで固める3階建てまでの建物について、壁量、部材の寸法、接合、基礎を定めた日本建築学会の1964年の規準。
  en: 'The Architectural Institute of Japan''s 1964 standard for braced buildings of precast columns and beams, up to three storeys: wall quantity, member sizes, joints and foundations.'
standing: superseded
date: 1964
aliases: [組立RC規準, 組立規準, 組立鉄筋コンクリート造規準]
