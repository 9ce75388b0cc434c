.:
  title: {ja: 建築基準法施行令, en: Building Standard Law Enforcement Order}
  summary:
    ja: 建築基準法の技術的基準を定める政令。塀は、組積造なら61条、補強コンクリートブロック造なら62条の8による。
    en: The cabinet order that holds the technical rules of the Building Standard Law. A fence follows article 61 if it is masonry, and article 62-8 if it is reinforced block.
  attestable: false
  readings:
    inspection:
      ja: 現地点検（傾き、ひび割れ、ぐらつき、基礎）は条文にない。条文の寸法は健全な塀を前提とするので、異常のある塀は適合としない。点検の記録がないだけでは判定を変えない。
      en: The site inspection (lean, cracks, wobble, foundation) is no part of the text. Its dimensions presume a sound fence, so we pass none with a defect. An inspection that was not recorded does not change the verdict.
