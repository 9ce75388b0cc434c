title: {ja: 壁板の研究（坪井善勝・富井政英）, en: A Study of Wall Panels (Tsuboi and Tomii)}
short_title: {ja: 坪井・富井, en: Tsuboi and Tomii}
summary:
  ja: 鉄筋コンクリート壁のひび割れ前後の剛性と強度を、純せん断実験と圧縮場の理論で調べた論文。耐震壁の規定との関連付けは Konkyo によるもので、規準はこの論文を引用していない。
  en: A paper on the stiffness and strength of RC walls before and after cracking, from tests in pure shear and a compression-field theory. Its link to the provisions on shear walls is ours; the standards do not cite it.
standing: research
date: "1951"
caution:
  ja: 研究論文による参考計算で、合否は出しません。入力したひずみと応力度が釣り合っているかは確かめていません。
  en: Advisory calculations from a research paper, with no pass or fail. The strains and the stress that you give are not checked for equilibrium.
aliases: [壁板の研究, 坪井・富井]
