title:
  ja: 補強コンクリートブロック造の塀の構造耐力上の安全性を確かめるための構造計算の基準を定める件
  en: Notice on the structural calculation of reinforced concrete block fences
short_title: {ja: 平12建告1355, en: Notice 1355}
summary:
  ja: 補強ブロック塀を風と地震に対して計算する基準。すべてを満たせば、令62条の8の七つの号が免除される。
  en: How a reinforced block fence is calculated for wind and earthquake. One that meets all of it is excused from the seven items of article 62-8 of the Order.
standing: law
date: 2000-06-01
caution:
  ja: 告示が定めるのは荷重だけです。耐力と転倒の求め方は Konkyo の解釈で、各結果に示します。令62条の8の各号を満たす塀に、この計算は義務ではありません。
  en: The notice gives only the loads. Capacities and overturning follow our own readings, shown with each result. A fence that meets the items of article 62-8 is not obliged to pass this calculation.
aliases: [平12建告1355号, 平12建告第1355号, 告示1355号, 告示第1355号, 建告1355]
