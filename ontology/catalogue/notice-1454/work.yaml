title:
  ja: Eの数値を算出する方法並びにV0及び風力係数の数値を定める件
  en: Notice on the factor E, the basic wind speed and force coefficients
short_title: {ja: 平12建告1454, en: Notice 1454}
summary:
  ja: 令87条の風圧力に使う E、基準風速、風力係数を定める告示。Konkyo は塀の計算に要る部分だけを持ち、それ自体の検定はない。
  en: Gives E, the basic wind speed and the force coefficients for article 87 of the Order. Konkyo holds only what a fence's calculation needs; it has no checks of its own.
standing: law
date: 2000-05-31
caution:
  ja: 数値は制定時のものです。地表面粗度区分と基準風速は、現行の告示と特定行政庁の規則で確かめてください。
  en: The figures are those first issued. Confirm the site's roughness class and wind speed in the current notice and the local authority's rules.
aliases: [平12建告1454号, 平12建告第1454号, 告示1454号, 告示第1454号, 建告1454]
