# The words of a ground table typed by hand. Case, width, spaces and punctuation don't count.
format: 1
kind: conventions

columns:
  bottom: [bottom depth, base, base depth, depth to, to, depth to base, depth to bottom, depth bottom, layer bottom,
           depth to bottom of layer, bottom of layer, base of layer, 層下端深さ, 層の下端深度,
           下端深度, 下端, 下端深さ, 下限深度, 下面深度, 層下端深度, 深度下端, 層下端, 下端深度GL-]
  depth: [深度, 深さ, 深度GL-, 深度z]
  top: [top depth, depth from, from, depth to top, depth top, layer top, 上端深度, 上端, 上端深さ, 上限深度, 上面深度, 深度上端]
  thickness: [layer thickness, thick, 層厚, 層厚H, 層厚Hi, 層厚L, 層厚Li, 層厚d, 層厚t, 厚さ, 土層厚, 地層厚]
  soil: [soil type, soil class, class, 土質, 土質区分, 土質分類, 土の種類, 地質, 地盤種別, 土質種別, 土質・岩質]
  name: [soil name, description, soil description, 土質名, 土質名称, 岩石土名, 現場土質名]
  # Read as the soil only where there is no other column of it. Where it names made ground, the layer is fill.
  stratum: [strata, material, lithology, geology, formation, 地層, 地層名, 土層, 土層名, 土層区分, 地質名, 地質区分]
  N: [N value, SPT, SPT N, SPT N value, blow count, mean N, average N, N値, 平均N値, 設計N値, 換算N値, 実測N値, 代表N値,
      Nspt, N値N, 設計用N値, N値平均, 標準貫入試験N値]
  qu: [UCS, unconfined compressive strength, unconfined strength, 一軸圧縮強さ, 一軸圧縮強度, 一軸圧縮強さqu, 一軸圧縮強度qu,
       平均qu, 平均一軸圧縮強さ, 平均一軸圧縮強度]
  fines: [fines content, fine content, fines fraction, percent fines, percentage fines, "% fines", FC, 細粒分含有率, 細粒分含有率Fc,
          細粒分, 細粒分Fc, 細粒分含有量, 細粒分率, 細粒土含有率]
  Ip: [PI, plasticity index, plasticity index Ip, plasticity index PI, 塑性指数, 塑性指数Ip, 塑性指数PI]
  D50: [median grain size, mean grain size, median particle size, mean particle size, median diameter, 50%粒径, 50%粒径D50,
        平均粒径, 平均粒径D50]
  gamma: [γ, γt, gamma t, unit weight, unit wt, bulk unit weight, total unit weight, wet unit weight, moist unit weight,
          unit weight γ, 単位体積重量, 単位体積重量γ, 単位体積重量γt, 湿潤単位体積重量, 湿潤単位体積重量γt, 単位重量, 単位重量γ,
          湿潤単位重量, 湿潤重量]
  # Gives gamma where the row has none.
  density: [bulk density, wet density, ρ, ρt, rho, 湿潤密度, 湿潤密度ρt]
  test_depth: [SPT depth, depth of test, 試験深度, 計算深度, 判定深度, N値測定深度]
  E0: [modulus of deformation, deformation modulus, 変形係数, 変形係数E0]
  D_E: [低減係数DE, 土質定数の低減係数, 土質定数の低減係数DE]
  liquefiable: [liquefaction, 液状化, 液状化層, 液状化の有無, 液状化の可能性]
  diluvial: [pleistocene, 洪積, 洪積層]
  origin: []
  hole: [borehole, hole id, borehole id, boring, ボーリング名, ボーリング番号, 孔番, 孔名,
         borehole no, boring no, BH, ボーリングNo, 孔番号, 地点, 地点名, 調査地点]

# These columns are left unread with no caution.
unread: ["no", "#", layer, layer no, id, note, notes, remark, remarks, comment, comments, colour, color, elevation, level, symbol,
         番号, 層番号, 層, 備考, 記事, メモ, 色調, 標高, 記号, 土質記号]

# Units written in a way of their own, and what they are.
notations:
  m: [GL-m, m bgl, mbgl, m below ground]
  "": [blows, blows/30cm, blows/300mm, blows/0.3m, blows/ft, 回, 回/30cm, 平均, 平均値, mean, avg, average]

# A row with one of these is a sum, not a layer. Σ is written in lower case.
totals: [total, subtotal, sum, total thickness, σ, ∑, 合計, 小計, 計, 総計, 層厚合計, 合計層厚]

# In place of a soil, these repeat the row above.
dittos: [〃, ″, 々, 同上, ditto]

flags:
  "true": ["true", "yes", "y", "1", ○, 〇, ◯, ✓, 有, 有り, あり, する, はい]
  "false": ["false", "no", "n", "0", ×, ✕, 無, 無し, なし, しない, いいえ]

# Other names of the classes. Any other text in the soil column is parsed as a soil name.
classes:
  other: [その他]

# Around a blow count, these make it a lower bound.
bounds: [">=", ">", ≥, ≧, "+", "<", ≦, ↑, 以上, 超]
