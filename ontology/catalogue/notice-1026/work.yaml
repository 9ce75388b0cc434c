title:
  ja: 壁式鉄筋コンクリート造の建築物又は建築物の構造部分の構造方法に関する安全上必要な技術的基準を定める件
  en: Notice on the construction of wall-type reinforced concrete buildings
short_title: {ja: 平13国交告1026, en: Notice 1026}
summary:
  ja: 5階建までの壁式 RC 造と壁式プレキャスト RC 造について、規模、壁量、壁厚、鉄筋比、壁ばり、接合部を定める告示。
  en: The notice that sets the size, wall quantity, thickness, steel ratio, girders and joints of wall-type concrete buildings, cast in place or precast, of up to five storeys.
standing: law
date: 2007-06-20
caution:
  ja: 2007年（平成19年）の改正までの本文によります。その後の改正は反映していません。現行の告示で確かめてください。
  en: This follows the text as amended to 2007. Later amendments are not reflected, so confirm it against the notice now in force.
aliases: [平13国交告1026号, 平13国交告第1026号, 告示1026号, 告示第1026号, 国交告1026]
