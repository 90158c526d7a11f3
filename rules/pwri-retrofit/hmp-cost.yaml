format: 2
id: hmp/cost
title: {en: "High-capacity micropile: cost indices by site", ja: 高耐力マイクロパイルの施工条件別の工費指数}
note:
  en: >-
    Trial estimates for one footing with 26 vertical or 10 battered piles, at 2001 rates (earthwork ¥600/m³, plant set-up
    ¥1,000,000, sheet piles ¥5,000/m; §5.1.3(2)). They compare sites and do not price a job. The river case keeps noise to
    85 dB, vibration to 75 dB and discharge to pH 5.8 to 8.6 (Table 5.1.11), inside a cofferdam of 240 or 342 m².
  ja: >-
    直杭26本または斜杭10本のフーチング1基の試算であり、単価は2001年（土工600円/m³、プラント設置100万円、鋼矢板5,000円/m。§5.1.3(2)）。
    施工条件の比較用で、工費の見積りではない。河川部は騒音85 dB以下、振動75 dB以下、排水pH 5.8～8.6（表5.1.11）、締切り240または342 m²とする。
include: [retrofit/source]

inputs:
  site:
    title: {en: Site, ja: 施工場所}
    options:
      open: {en: Open ground (case 1), ja: 平地（制約無し）（ケース1）}
      street: {en: In a street (case 2), ja: 街路（ケース2）}
      buildings: {en: Near buildings with 4.0 m of headroom (case 3-1), ja: 建物近接・空頭4.0 m（ケース3-1）}
      buildings_low: {en: Near buildings with 1.5 m of headroom (case 3-2), ja: 建物近接・空頭1.5 m（ケース3-2）}
      river: {en: In a river (case 4), ja: 河川内（ケース4）}
  piles:
    title: {en: Pile layout, ja: 杭の配置}
    options:
      vertical: {en: 26 vertical piles, ja: 直杭26本}
      battered: {en: 10 battered piles, ja: 斜杭10本}

rules:
  total_index:
    symbol: I_total
    title: {en: Index of total cost, ja: 全体工事費の指数}
    cite: pwri Table 5.1.12
    note:
      en: Battered piles on open ground are 100. The rates and pile lengths behind these totals are not printed.
      ja: 平地（制約無し）の斜杭を100とする。算定に用いた歩掛と杭長は記載されていない。
    lookup:
      by: [site, piles]
      rows:
        - [open, vertical, 230]
        - [open, battered, 100]
        - [street, vertical, 258]
        - [street, battered, 108]
        - [buildings, vertical, 256]
        - [buildings, battered, 117]
        - [buildings_low, vertical, 259]
        - [buildings_low, battered, 124]
        - [river, vertical, 401]
        - [river, battered, 242]
  metre_index:
    symbol: I_metre
    title: {en: Index of cost for each metre of pile, ja: 杭1 m当たり工費の指数}
    cite: pwri Table 5.1.13
    note: {en: Vertical piles on open ground are 100., ja: 平地（制約無し）の直杭を100とする。}
    why:
      en: Within 1, these are the vertical totals divided by 2.30 and the battered totals times 1.10.
      ja: 直杭は全体工事費の指数を2.30で除した値、斜杭は1.10倍した値と1以内で一致する。
    errata:
      en: The 110 for battered piles on open ground does not follow from the pile counts, which give 113. The unprinted pile lengths would have to differ by 2.8%.
      ja: 平地（制約無し）の斜杭の110は、本数だけから求めると113となる。記載のない杭長が2.8%異なれば説明できる。
    lookup:
      by: [site, piles]
      rows:
        - [open, vertical, 100]
        - [open, battered, 110]
        - [street, vertical, 112]
        - [street, battered, 119]
        - [buildings, vertical, 111]
        - [buildings, battered, 129]
        - [buildings_low, vertical, 112]
        - [buildings_low, battered, 137]
        - [river, vertical, 174]
        - [river, battered, 266]

outputs: [total_index, metre_index]

examples:
  - {name: case 1 vertical, origin: printed, inputs: {site: open, piles: vertical}, expect: {total_index: 230, metre_index: 100}}
  - {name: case 1 battered, origin: printed, inputs: {site: open, piles: battered}, expect: {total_index: 100, metre_index: 110}}
  - {name: case 2 vertical, origin: printed, inputs: {site: street, piles: vertical}, expect: {total_index: 258, metre_index: 112}}
  - {name: case 2 battered, origin: printed, inputs: {site: street, piles: battered}, expect: {total_index: 108, metre_index: 119}}
  - {name: case 3-1 vertical, origin: printed, inputs: {site: buildings, piles: vertical}, expect: {total_index: 256, metre_index: 111}}
  - {name: case 3-1 battered, origin: printed, inputs: {site: buildings, piles: battered}, expect: {total_index: 117, metre_index: 129}}
  - {name: case 3-2 vertical, origin: printed, inputs: {site: buildings_low, piles: vertical}, expect: {total_index: 259, metre_index: 112}}
  - {name: case 3-2 battered, origin: printed, inputs: {site: buildings_low, piles: battered}, expect: {total_index: 124, metre_index: 137}}
  - {name: case 4 vertical, origin: printed, inputs: {site: river, piles: vertical}, expect: {total_index: 401, metre_index: 174}}
  - {name: case 4 battered, origin: printed, inputs: {site: river, piles: battered}, expect: {total_index: 242, metre_index: 266}}
