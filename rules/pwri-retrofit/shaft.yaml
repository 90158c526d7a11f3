format: 2
id: retrofit/shaft
title: {en: A micropile in layered ground, ja: 地盤中のマイクロパイル}
include: [retrofit/source, common/ground]

inputs:
  head: {unit: m, min: 0 m, title: {en: Depth of the pile head, ja: 杭頭深度}}
  tip: {unit: m, above: 0 m, title: {en: Depth of the tip, ja: 杭先端深度}}
  liquefied:
    title: {en: Resistance of liquefiable layers, ja: 液状化層の抵抗}
    options:
      ignored: {en: None, ja: 見込まない}
      counted: {en: "In full, as without an earthquake", ja: 常時と同じく全て見込む}
    default: ignored
    reading:
      en: The capacity formulas don't mention liquefaction. Leaving such layers out gives the lower capacity.
      ja: 支持力式は液状化に触れていない。液状化層を除くと支持力は小さくなる。

tables:
  shaft: {clip: ground, from: head, to: tip, title: {en: Ground along the pile, ja: 杭周面の地盤}, cite: [pwri Eq 4.2.2, pwri Eq 4.3.1]}

rules:
  z_log: {formula: max(bottom over ground), title: {en: Depth logged, ja: 調査深度}, cite: [pwri Eq 4.2.2, pwri Eq 4.3.1]}
  dropped:
    each: ground
    formula: liquefies and liquefied == 'ignored'
    title: {en: The layer is left out for liquefaction, ja: 液状化により除外する層}
    cite: [pwri Eq 4.2.2, pwri Eq 4.3.1]
    basis: assumed
    note: {en: The capacity formulas don't mention liquefaction., ja: 支持力式は液状化に触れていない。}
  acts_as:
    each: ground
    title: {en: How the layer resists, ja: 抵抗の算定に用いる土質区分}
    cite: [pwri Table 4.2.4, pwri Table 4.3.5]
    basis: assumed
    note:
      en: The friction tables list sand and clay only. Gravel is read as sand, and other ground gives no friction.
      ja: 周面摩擦の表には砂質土と粘性土しかない。礫は砂質土とみなし、その他の地盤の摩擦は見込まない。
    options:
      sand: {en: Sandy soil, ja: 砂質土}
      clay: {en: Clayey soil, ja: 粘性土}
      lost: {en: Lost to liquefaction, ja: 液状化により無視}
      unlisted: {en: Not in the tables, ja: 表にない地盤}
    cases:
      - {when: dropped, formula: lost}
      - {when: sandy and not dropped, formula: sand}
      - {when: soil == 'clay' and not dropped, formula: clay}
      - {formula: unlisted}

checks:
  head_above_tip:
    level: error
    require: head < tip
    title: {en: The head is above the tip, ja: 杭頭が杭先端より浅い}
    message: {en: The tip isn't below the head, ja: 杭先端が杭頭より深くない}
    cite: [pwri Eq 4.2.2, pwri Eq 4.3.1]
  logged:
    level: error
    require: tip <= z_log
    title: {en: The ground is logged down to the tip, ja: 杭先端まで地盤が与えられている}
    message: {en: The log ends above the tip, ja: 地盤データが杭先端に達していない}
    remedy: {en: Extend the ground table or shorten the pile, ja: 地盤表を延ばすか、杭を短くする}
    cite: [pwri Eq 4.2.2, pwri Eq 4.3.1]
  logged_below:
    level: caution
    require: tip < z_log
    basis: assumed
    why: {en: A tip bears on the ground under it., ja: 杭先端は直下の地盤に支持される。}
    title: {en: The log goes on below the tip, ja: 杭先端より下の地盤が分かっている}
    message: {en: The log ends at the tip, ja: 地盤データが杭先端で終わっている}
    remedy: {en: The last layer is taken to continue. Confirm that it does, ja: 最下層が続くものとした。調査で確認する}
    cite: [pwri Table 4.2.5, pwri Table 4.3.4]
  listed_soil:
    level: caution
    each: shaft
    require: acts_as != 'unlisted'
    title: {en: The report gives friction for the soil along the pile, ja: 杭周面の土質に周面摩擦の規定がある}
    message: {en: The report gives no friction for a soil along the pile, ja: 杭周面に周面摩擦の規定がない土質がある}
    remedy: {en: "Rock, fill and unclassified layers give none here", ja: 岩、埋土および区分不明の層の摩擦は見込んでいない}
    cite: [pwri Table 4.2.4, pwri Table 4.3.5]
  no_liquefaction:
    level: caution
    each: shaft
    require: not liquefies
    title: {en: No layer along the pile is liquefiable, ja: 杭周面に液状化層がない}
    message: {en: A layer along the pile is liquefiable, ja: 杭周面に液状化層がある}
    remedy: {en: The reading on liquefiable layers decides whether these layers resist, ja: これらの層の抵抗を見込むかは「液状化層の抵抗」の解釈による}
    cite: [pwri Table 4.2.4, pwri Table 4.3.5]

report:
  working: [z_log, dropped, sandy, liquefies, acts_as]
