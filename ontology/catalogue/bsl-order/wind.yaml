art87:
  title: {ja: 風圧力, en: Wind pressure}
  class: definition
  summary: {ja: 構造計算に使う風圧力の求め方。塀の計算もこれに準じる。, en: How wind pressure is found for a structural calculation. That for a fence follows it.}
  topics: [loads]
art87/p1:
  class: definition
  summary: {ja: 風圧力は、速度圧と風力係数の積である。, en: Wind pressure is the velocity pressure times the force coefficient.}
  topics: [loads]
art87/p2:
  title: {ja: 速度圧, en: Velocity pressure}
  class: definition
  summary:
    ja: 速度圧 q（N/m2）は {factor}·E·V0²。E は高さと周辺の状況で決まり、V0 は地方ごとの風速で 30 から 46 m/s。どちらも平12建告1454号が定める。
    en: The velocity pressure q, in N/m2, is {factor}·E·V0². E depends on height and surroundings; V0 is the district's wind speed, from 30 to 46 m/s. Notice 1454 gives both.
  topics: [loads]
  figures:
    factor: {value: 0.6, quote: "ｑ＝{}Ｅ"}
art87/p3:
  class: definition
  summary:
    ja: 近くの建物や防風林が風を有効に遮る方向では、速度圧を {share} まで下げてよい。Konkyo はこの低減を使わない。
    en: Where a nearby building or windbreak screens a direction well, the velocity pressure may fall to {share}. Konkyo does not take this reduction.
  topics: [loads]
  figures:
    share: {value: 1/2, quote: "数値の{}まで"}
art87/p4:
  class: definition
  summary: {ja: 風力係数は、風洞試験か、形状ごとの告示の値による。, en: The force coefficient comes from a wind tunnel test or from the notice's value for the shape.}
  topics: [loads]
