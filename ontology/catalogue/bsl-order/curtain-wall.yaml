art62-7:
  title: {ja: 帳壁の緊結, en: Tying of curtain walls}
  class: attested
  kinds: [wall-building, curtain-wall]
  summary:
    ja: 補強ブロックの帳壁は、鉄筋で主要な構造部材につなぐ。相手が木造や（補強ブロック以外の）組積造ではいけない。
    en: A reinforced block curtain wall is tied by bars to a main structural member, which may be neither timber nor masonry other than reinforced block.
  topics: [curtain-wall]
commentary/art62-7:
  summary:
    ja: 帳壁は面内と面外の力を受ける。RC や補強ブロックの骨組に鉄筋で定着するのは、その力で外れないようにするためである。
    en: A curtain wall takes forces both in and out of its plane. Anchoring it with bars to an RC or reinforced block structure keeps those forces from dislodging it.
