# What the readers tell the user. A note is printed in the derivation; a caution also joins the findings.
# {items} is the list of places concerned. Other {names} are the numbers of log.yaml and laboratory.yaml.
format: 1
kind: conventions

remarks:
  blow_count:
    level: note
    en: A test's N is its blow count, scaled to {standard_drive_cm} cm if it has {full_blows} blows or more or went further than {standard_drive_cm} cm, and at most {highest_N}.
    ja: N値は打撃回数とし、{full_blows}回以上または貫入量が{standard_drive_cm} cmを超える場合は{standard_drive_cm} cm当たりに換算する。上限は{highest_N}とする。
  test_rows:
    level: note
    en: A test belongs to the stratum that holds the middle of its drive, of which at most {standard_drive_cm} cm counts. It stands for the part of that stratum nearer to its start depth than to those of the stratum's other tests, and no further than {reach_m} m from it.
    ja: 各試験は貫入区間（最大{standard_drive_cm} cm）の中央を含む地層に属し、その地層のうち他の試験よりも当該試験の開始深度に近く、かつ開始深度から{reach_m} m以内の範囲を代表する。
  soil_class:
    level: note
    en: A layer's class comes from the main soil in its name.
    ja: 土質区分は土質名の主体となる土から判定する。
  refusal:
    level: note
    en: "No penetration with {full_blows} blows or more, or marked as a refusal, counts as N = {refusal_N}: {items}."
    ja: "貫入量がなく、打撃回数が{full_blows}回以上または貫入不能と記された試験は N = {refusal_N} とする: {items}。"
  seating_refusal:
    level: caution
    en: "A test that stopped in its seating drive, after {full_seating_blows} blows or after {least_seating_blows} at the rate of a refusal, counts as N = {refusal_N}; check that it met more than a stone: {items}."
    ja: "予備打ちで止まった試験（{full_seating_blows}回以上、または{least_seating_blows}回以上で換算値が{refusal_N}に達するもの）は貫入不能とみなし、N = {refusal_N} とした。礫当たりでないか確認すること: {items}。"
  repeated_test:
    level: note
    en: "Of two tests at one depth, the lower N is used: {items}."
    ja: "同じ深度に複数の試験がある場合は小さいN値を用いる: {items}。"
  test_at_end:
    level: note
    en: "Tests that start at most {below_end_m} m below the last stratum's bottom belong to that stratum, which doesn't grow: {items}."
    ja: "開始深度が最下層の下端から{below_end_m} m下までにある試験は最下層に属するものとし、層厚は変えない: {items}。"
  test_outside:
    level: note
    en: "Tests that start more than {below_end_m} m below the last stratum's bottom are not used: {items}."
    ja: "開始深度が最下層の下端より{below_end_m} mを超えて深い試験は用いない: {items}。"
  test_in_open_stratum:
    level: note
    en: "Tests in a stratum that has no bottom depth are not used: {items}."
    ja: "下端深度のない地層にある試験は用いない: {items}。"
  boundary_test:
    level: caution
    en: "Tests that pass a boundary of their stratum have an N over {boundary_ratio} times that of their neighbour in it, and may have measured other ground; check them: {items}."
    ja: "地層の境界を越える試験のN値が、同じ地層で隣接する試験の{boundary_ratio}倍を超えている。別の地層の値でないか確認すること: {items}。"
  no_blows:
    level: caution
    en: "Tests of 0 blows in rock or gravel are taken as N = 0, but may mean a refusal; check them: {items}."
    ja: "岩盤または礫質土で打撃回数が0の試験は N = 0 としたが、貫入不能を意味する可能性がある。確認すること: {items}。"
  empty_test:
    level: caution
    en: "Tests without a blow count are skipped, and the stratum's other tests within {reach_m} m stand for their depth: {items}."
    ja: "打撃回数のない試験は除外し、同じ地層の{reach_m} m以内にある他の試験で代表させた: {items}。"
  unreadable_test:
    level: caution
    en: "Tests whose numbers can't be read are skipped, and the stratum's other tests within {reach_m} m stand for their depth: {items}."
    ja: "数値を読み取れない試験は除外し、同じ地層の{reach_m} m以内にある他の試験で代表させた: {items}。"
  short_drive:
    level: caution
    en: "Tests that stopped short of {standard_drive_cm} cm with under {full_blows} blows are taken at their blow count; check the penetration and its unit: {items}."
    ja: "打撃回数{full_blows}回未満で貫入量が{standard_drive_cm} cmに満たない試験は、打撃回数をそのままN値とした。貫入量とその単位を確認すること: {items}。"
  long_drive:
    level: caution
    en: "Tests went further than {longest_likely_drive_cm} cm under the hammer, and N is scaled down for it; check the penetration and its unit: {items}."
    ja: "打撃による貫入量が{longest_likely_drive_cm} cmを超える試験があり、N値を低減した。貫入量とその単位を確認すること: {items}。"
  doubtful_count:
    level: caution
    en: "Tests whose total of blows looks like a placeholder, or exceeds the sum of its parts, are taken at that total; check it: {items}."
    ja: "合計打撃回数が仮の値と思われる、または区間ごとの打撃回数の和を超える試験は、合計の値をそのまま用いた。確認すること: {items}。"
  no_tests:
    level: caution
    en: The log has no usable penetration test, so no layer has an N.
    ja: 使用できる標準貫入試験がないため、どの層にもN値がない。
  untested_stratum:
    level: note
    en: "Strata without a test have no N: {items}."
    ja: "試験のない地層にはN値を与えない: {items}。"
  beyond_reach:
    level: note
    en: "Ground further than {reach_m} m from every test of its stratum has no N: {items}."
    ja: "同じ地層のどの試験からも{reach_m} mを超えて離れた区間にはN値を与えない: {items}。"
  thin_stratum:
    level: note
    en: "Strata of no thickness are dropped: {items}."
    ja: "層厚のない地層は除外する: {items}。"
  open_stratum:
    level: caution
    en: "Strata at the end of the log have no bottom depth and are dropped: {items}."
    ja: "柱状図の末尾にある下端深度のない地層は除外した: {items}。"
  gap:
    level: caution
    en: "The log describes no stratum here, so the class is other: {items}."
    ja: "地層の記載がない区間は「その他」とした: {items}。"
  coded_fill:
    level: note
    en: "Strata that the log marks as made ground are fill, whatever their description: {items}."
    ja: "コードまたは地層名が人工地盤を示す地層は、土質の記載によらず盛土・埋土とする: {items}。"
  named_fill:
    level: caution
    en: "These layers are named as made ground, but are given the class of a natural soil, which is used: {items}."
    ja: "名称は人工地盤を示すが、自然地盤の土質区分が指定されているため、その区分を用いた: {items}。"
  organic_soil:
    level: caution
    en: "Organic soils are classed as other: {items}."
    ja: "有機質土は「その他」とした: {items}。"
  mixed_soil:
    level: caution
    en: "Alternations of different classes, and deposits with no one main soil, are classed as other: {items}."
    ja: "区分の異なる土の互層、および主体となる土が定まらない堆積物は「その他」とした: {items}。"
  unknown_soil:
    level: caution
    en: "Layers whose soil name is empty or unknown are classed as other: {items}."
    ja: "土質名が空欄または判定できない層は「その他」とした: {items}。"
  second_soil:
    level: caution
    en: "Strata name a second soil of another class, and are classed by the first alone: {items}."
    ja: "区分の異なる第2の土質名をもつ地層は、第1の土質名のみで判定した: {items}。"
  lab_file:
    level: note
    en: "Laboratory results are from {items}."
    ja: "土質試験結果は {items} による。"
  lab_values:
    level: note
    en: A sample belongs to the stratum that holds its middle. Each of its values stands for the part of that stratum nearer to it than to another sample with that value, and of several at one depth the lowest counts. Fines are silt plus clay, or else what is left of the coarser fractions. The unit weight is the wet density times {gravity} m/s². Non-plastic soil has Ip = 0.
    ja: 各試料はその中央を含む地層に属する。各試験値は、その地層のうち同じ試験値をもつ他の試料よりも当該試料に近い範囲を代表し、同じ深度に複数ある場合は最小値を用いる。細粒分含有率はシルト分と粘土分の和、それがなければ粗粒分の残りとする。単位体積重量は湿潤密度に{gravity} m/s²を乗じた値、非塑性（NP）は Ip = 0 とする。
  no_lab_values:
    level: caution
    en: The laboratory's file has no usable qu, fines, Ip, D50 or density for this hole.
    ja: 土質試験結果に、この孔で使用できるqu、細粒分含有率、Ip、D50、湿潤密度がない。
  doubtful_hole:
    level: caution
    en: "The laboratory's file and the log don't clearly give the same name and place; check that they are of one hole: {items}."
    ja: "土質試験結果と柱状図の孔名または位置が明確には一致しない。同じ孔のものか確認すること: {items}。"
  lab_version:
    level: caution
    en: "The soil test list has version {items}, and is read as 3.00; check the values and their units against the printed list."
    ja: "土質試験結果一覧表のバージョンが{items}であり、3.00と同様に読んだ。値と単位を一覧表と照合すること。"
  unplaced_sample:
    level: caution
    en: "Samples whose depth can't be read or lies below the strata are not used: {items}."
    ja: "深度を読み取れない、または地層の範囲より深い試料は用いない: {items}。"
  unused_result:
    level: caution
    en: "Laboratory results that can't be read, or look like a placeholder or another unit, are not used, and the stratum's other samples stand for their depth: {items}."
    ja: "読み取れない、または仮の値や別の単位と思われる試験値は用いず、同じ地層の他の試料で代表させた: {items}。"
  doubtful_fractions:
    level: caution
    en: "The stones, gravel, sand, silt and clay of these samples don't add up to 100 %. Their fines are the lower of silt plus clay and what the rest leaves, or unknown where neither can be told: {items}."
    ja: "石分・礫分・砂分・シルト分・粘土分の合計が100 %にならない試料がある。細粒分含有率はシルト分と粘土分の和と粗粒分の残りのうち小さい方とし、いずれも求まらない場合は不明とした: {items}。"
  sample_state:
    level: caution
    en: "Samples whose state (試料の状態) isn't the usual code {usual_state} are used like the others; check that they are of the natural ground: {items}."
    ja: "試料の状態のコードが通常の{usual_state}でない試料も同様に用いた。自然地盤の試料か確認すること: {items}。"
  triaxial_strength:
    level: caution
    en: "qu is taken as {qu_per_cu} times the undrained strength of a triaxial test, which may exceed what an unconfined test would give: {items}."
    ja: "quは三軸試験の非排水せん断強さの{qu_per_cu}倍とした。一軸圧縮試験の値を上回ることがある: {items}。"
  ags_fines:
    level: note
    en: Fines in AGS4 are those under {fines_sieve_mm} mm, and are used as they are. Japanese methods count those under 0.075 mm, which are a little more.
    ja: AGS4の細粒分は{fines_sieve_mm} mm未満であり、そのまま用いた。日本の基準の細粒分（0.075 mm未満）はこれよりやや多い。
  grading_curve:
    level: note
    en: D50 is read from the grading curve, between its two nearest points, on a logarithmic scale of size.
    ja: D50は粒径加積曲線の隣接する2点から、粒径の対数で補間して求めた。
  from_density:
    level: note
    en: The unit weight is the density times {gravity} m/s².
    ja: 単位体積重量は密度に{gravity} m/s²を乗じて求めた。
  distant_test:
    level: caution
    en: "Rows have a test depth more than {reach_m} m away from them; check it: {items}."
    ja: "試験深度がその層から{reach_m} mを超えて離れている。確認すること: {items}。"
  unread_measures:
    level: caution
    en: "No column of fines, Ip, D50, unit weight or test depth is read, and a method that takes them refuses the table, until this is mended: {items}."
    ja: "次の誤りを直すまで、細粒分含有率、Ip、D50、単位体積重量、試験深度の列は読み込まず、これらを用いる算定法では表を使用できない: {items}。"
  strength:
    level: note
    en: "qu is the lowest of a sample's specimens, and stands for the part of its stratum nearer to it than to other samples: {items}."
    ja: "quは各試料の供試体の最小値とし、その地層のうち他の試料よりも当該試料に近い範囲を代表する: {items}。"
  unused_strength:
    level: caution
    en: "Compression tests that can't be read or lie outside the strata are not used: {items}."
    ja: "読み取れない、または地層の範囲外にある一軸圧縮試験は用いない: {items}。"
  age:
    level: note
    en: "Ground that the log dates as Pleistocene is diluvial, and Holocene ground is not: {items}."
    ja: "柱状図の地質時代が更新世の区間を洪積層とし、完新世の区間は洪積層としない: {items}。"
  unused_age:
    level: note
    en: "These ages don't say whether the ground is diluvial, which stays unstated: {items}."
    ja: "次の地質時代からは洪積層かどうかを判定せず、未指定とする: {items}。"
  water_placeholder:
    level: note
    en: "Water levels that are placeholders are ignored: {items}."
    ja: "孔内水位のうち仮の値は無視する: {items}。"
  dry_hole:
    level: note
    en: "A dry hole is no water reading, whatever level is written: {items}."
    ja: "水位無しの記録は、記載された水位によらず測定値として扱わない: {items}。"
  second_hand_version:
    level: caution
    en: "Version {items} is known only at second hand, from other programs. It is read as 4.00, with penetration in mm; check the tests against the printed log."
    ja: "バージョン{items}の仕様は他のプログラムを通じて間接的に知られているのみである。4.00と同様（貫入量はmm）に読んだ。試験値を柱状図と照合すること。"
  inclined:
    level: caution
    en: "The hole is logged at an angle ({items}), but its depths are taken as vertical."
    ja: "掘進角度（{items}）が記録されているが、深度は鉛直深さとして扱った。"
  hammer_energy:
    level: caution
    en: N is used as logged, with no correction for hammer energy. That energy differs by country, and the built-in methods were calibrated on Japanese tests.
    ja: N値は打撃エネルギーを補正せずに用いた。打撃エネルギーは国により異なり、収録の算定法は日本の試験に基づいている。
  solid_cone:
    level: note
    en: "Tests with a solid cone are used like those with a sampler: {items}."
    ja: "コーンを用いた試験もサンプラーによる試験と同様に扱う: {items}。"
  unknown_drive:
    level: note
    en: "Where the length of the main drive is not given, the blow count is not scaled: {items}."
    ja: "本打ちの貫入量が不明な試験は、打撃回数を換算しない: {items}。"
  typed_drive:
    level: note
    en: "Blows over a penetration in cm are scaled to {standard_drive_cm} cm if they are {full_blows} or more or went further, to at most {highest_N}; a refusal is {refusal_N}: {items}."
    ja: "打撃回数/貫入量(cm)の表記は、{full_blows}回以上または{standard_drive_cm} cmを超える場合に{standard_drive_cm} cm当たりに換算し（上限{highest_N}）、貫入不能は{refusal_N}とする: {items}。"
  typed_bound:
    level: note
    en: "An N given only as a lower bound is taken at that bound: {items}."
    ja: "下限のみ示されたN値はその下限値とする: {items}。"
  depth_as_bottom:
    level: note
    en: "The column {items} is read as each layer's bottom depth."
    ja: "列「{items}」は各層の下端深度として読んだ。"
  depth_of_tests:
    level: caution
    en: "The column {items} is read as each layer's bottom depth, but it is spaced like the depths of tests. If it does hold bottoms, head it bottom."
    ja: "列「{items}」は各層の下端深度として読んだが、試験深度のような間隔である。下端深度であれば見出しを「下端深度」とすること。"
  row_between:
    level: caution
    en: "Rows that hold no layer are skipped, and the thicknesses are summed across them; check that no other hole starts there: {items}."
    ja: "層を含まない行は読み飛ばし、その前後の層厚を続けて累計した。別の孔が始まっていないか確認すること: {items}。"
  total_row:
    level: note
    en: "The last row is a sum, and no layer: {items}."
    ja: "最終行は合計であり、層として扱わない: {items}。"
  thick_first_layer:
    level: caution
    en: "The first layer ends at {items}; check the unit and the decimal mark of the depths."
    ja: "最初の層の下端が{items}である。深度の単位と小数点を確認すること。"
  flag_sign:
    level: note
    en: "Signs are read as follows: {items}."
    ja: "記号は次のように読んだ: {items}。"
  from_thickness:
    level: note
    en: Bottom depths are the running sum of the thicknesses, from the ground surface.
    ja: 下端深度は地表からの層厚の累計とした。
  judgement:
    level: note
    en: "Set by the engineer, in place of the log: {items}."
    ja: "設計者の判断により設定した値: {items}。"
