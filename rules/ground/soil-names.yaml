# The class of a soil from its name. Names are parsed, not listed: a name is some qualifiers and then a main soil.
# `organic` and `mixed` are both class `other`, and so is a name that doesn't parse.
format: 1
kind: conventions

japanese:
  # Names are compared in Unicode form NFKC, so ｼﾙﾄ is シルト. Then these spellings are replaced, longest first.
  spellings:
    混じり: [混まじり, 混じり, 混ざり, 混ジリ, 混じリ, 混しり, 混入, 混り, 混リ, 混じ, 混, まじり, 交じり, 交り, 雑じり, 入り]
    混在岩: [混在岩]
    混成岩: [混成岩]
    礫: [砂利・礫, れき, レキ, 磔]
    砂礫: [砂歴, 砂磯, 砂利礫]
    シルト: [しると, シル卜, シルド, 沈泥]
    粘土: [ねん土, ねんど, ネンド, 粘度]
    岩: [巌, 巖]
    ローム: [ロ-ム, ロ―ム, ロ一ム, ろーむ]
    黒ボク: [黒ぼく, クロボク, くろぼく]
    崖錐: [崖錘, 崖すい, 崖推, 崖堆, がい錐, がいすい]
    互層: [互相, 瓦層, 互そう, ご層, 交互層]
    腐植: [腐食, 腐蝕, 腐殖]
    マサ: [まさ, 真砂]
    シラス: [しらす]
    土: [士]
    チャート: [チヤート, チャ-ト, チャ―ト, チャ一ト]
  # Anywhere in a name, these make it fill.
  fill: [盛土, 盛り土, 埋土, 埋め土, 埋戻, 埋め戻, 埋立, 埋め立, 表土, 客土, 耕土, 耕作土, 置換, 改良土, 改良体, 路盤, 路床, 舗装,
         砕石, 捨石, 捨て石, 敷石, 石積, コンクリ, アスファルト, アスコン, モルタル, 人工, 廃棄物, 瓦礫,
         割栗, 被覆石, 根固, 護岸, 地盤改良, 残土, 造成, 築堤, 裏込, ズリ, ガラ, もり土, うめ土, 盛砂, 埋砂, 盛石, 埋石, (盛), (埋),
         表層土, 作土, 田土, 畑土, 覆土, 搬入土, 整地, 置き換, 改良, 浚渫, しゅんせつ, 堤体, 路体, 敷砂, 敷き砂, 張石, 間詰, 擁壁, 埋設,
         吹付, 吹き付, 土間, セメント, サンドマット, クラッシャ, バラスト, インターロッキング, レンガ, 煉瓦, 瓦混じり, 瓦片, ビニール,
         ゴミ, ごみ, 産廃, 廃材, スラグ, 鉱滓, 鉱さい, 石炭灰, 焼却灰]
  # These only look like them: 破砕石灰岩 holds no 砕石.
  not_fill: [破砕, ガラス, 貝ガラ, カキガラ, レンガ色, 煉瓦色]
  # The main soil is the last of these that no qualifier follows.
  soils:
    gravel: [礫, 砂礫, 礫質土, 砂礫質土, 砂礫土, 礫土, 砂利, 玉石, 転石, 巨石, 粗石, 栗石]
    sand: [砂, 砂質土, 砂土, マサ, マサ土, シラス]
    clay: [シルト, 粘土, 粘性土, 粘質土, シルト質土, 粘土質土, 細粒土, ローム, ローム質土, ローム土, 赤ボク]
    rock: [岩, 岩盤, 岩体, 岩脈, 岩石, 土丹, 破砕帯, 変質帯, チャート, ドロマイト, マイロナイト, スカルン, メランジュ, メランジェ,
           タフ, 石炭, スレート, シャールスタイン, 大理石, 珪石, 石英脈, 方解石脈,
           サイト, ライト, タイト, ストーン, フェルス, ヘルス]   # the endings of デイサイト, アプライト, ホルンフェルス …
    organic: [有機質土, 有機土, 腐植土, 腐植物, 腐植, 有機物, 泥炭, ピート, 黒泥, 黒ボク, 黒ボク土, 腐葉土, 草炭, 亜炭, 木片, 木材,
              流木, 埋れ木, 埋もれ木, 埋木, 腐木, 植物片, 植物遺体, 炭化物, ヘドロ]
    mixed: [土, 土砂, 土塊, 泥, 堆積物, 堆積層, 崖錐, 岩屑, 岩塊, 岩片, 岩砕, 火山灰, 軽石, 浮石, スコリア, 貝殻, 空洞, 空隙,
            沖積層, 洪積層, 段丘層, 火砕流, 土石流, ボラ, コーラル, クリンカー]
  # A name that ends in one of these tells how the ground formed. Its soil may follow in brackets: 段丘堆積物(砂礫).
  origins: [堆積物, 堆積層, 崖錐, 崩積土, 崩土]
  # After a rock in brackets, these say that it lies loose: 安山岩(転石).
  boulders: [転石, 玉石, 巨礫, 巨石]
  # A soil before one of these only qualifies a later one: シルト質砂, 礫岩.
  qualifiers: [質, 状, 性, 分, 化, 岩, 凝灰]
  # All that stands before this word is an admixture: 玉石・シルト混じり砂礫.
  admixture: 混じり
  # As a qualifier of the main soil, these make it organic: 有機質シルト.
  organic: [有機質, 腐植質, 腐植土質, 腐植物質, 有機物質, 泥炭質, ピート質]
  # Every soil named in an alternation is a main soil: 砂シルト互層.
  alternation: 互層
  separators: ["・", "、", ",", "/", "~", "〜", "-", "+", "&", ".", ";", ":", "_", "\\", →, " ", および, 及び, または, 又は, と]
  # Words that may follow a soil, or stand alone, without changing the class.
  neutral: [の, 層, 群, 脈, 類, 部, 帯, 相, 級, 等, 主体, 優勢, 風化, 変質, 破砕, 自破砕, 固結, 新鮮, 塊状, 層状,
            強, 弱, 軟, 硬, 微, 細, 中, 粗, 粒, 質, 上, 下, 未, 半, 極, やや, 多孔, 溶結, 亀裂, 基盤]

english:
  # In capitals anywhere, or in any case within the first clause, these make it fill.
  fill: [made ground, madeground, made-ground, made up ground, made-up ground, artificial ground,
         fill, backfill, topsoil, top soil, concrete, tarmac, tarmacadam, macadam, asphalt,
         hardcore, brick wall, brickwork, paving, sub-base, embankment]
  # The main soil is the one in capitals; without capitals, the last in the first clause. A plural is the same word.
  soils:
    gravel: [gravel, cobble, boulder, gravelly soil]
    sand: [sand, sandy soil]
    clay: [clay, silt, clayey soil, silty soil, cohesive soil]
    rock: [rock, bedrock, mudstone, siltstone, sandstone, claystone, limestone, ironstone, gritstone, dolomite, chalk, shale,
           coal, conglomerate, breccia, granite, basalt, dolerite, andesite, rhyolite, gabbro, tuff, slate, schist, gneiss,
           quartzite, chert, greywacke]
    organic: [peat, organic soil]
    mixed: [other, alluvium, colluvium, talus, void]
  organic: [organic, peaty]
  # Before an organic word, these cancel it.
  slight: [slightly, non]
  # A soil before one of these is not the main one: sand, clay seams.
  inclusions: [seam, lens, lenses, pocket, parting, band, lamina, laminae, lamination, inclusion, fragment, nodule]
  # The first clause ends at one of these.
  clause_ends: [with, w, containing, recovered, composed, comprising, becoming, grading, of, in, occasional, frequent, rare, some, trace]
  # Soils joined by one of these are all main soils.
  joiners: [and, "&", /, or, interbedded, interlaminated, alternating, over]
  # Main soils of different classes are `mixed`, but for these.
  blends:
    - {of: [sand, gravel], is: gravel}

# In AGS4, a stratum is fill whatever its description if one of these headings holds one of its codes, or holds a word for
# fill or a code that the file's ABBR group explains as one. The legend codes are those of AGS4's standard abbreviations:
# topsoil, made ground, bituminous material, concrete and brickwork.
ags_fill_codes:
  GEOL_LEG: ["101", "102", "103", "104", "108"]
  GEOL_GEOL: [mg, mgr, made, wmgr]
  GEOL_GEO2: [mg, mgr, made, wmgr]
  GEOL_BGS: [mgr, wmgr]
  GEOL_FORM: []
