format: 1
method: saved/anchor
inputs:
  z: 20 m
  d: 32 mm
  T: 150 kN
  plates:
    - {at: 8 m, B: 1 m, t: 20 mm}
    - {at: 5 m, B: 0.4 m}
  ground:
    rows:
      - {bottom: 1.65 m, soil: fill, N: 4, name: "盛土（砂質シルト）"}
      - {bottom: 2.8 m, soil: fill, N: 5, name: "盛土（砂質シルト）"}
      - {bottom: 3.65 m, soil: sand, N: 7, diluvial: false, name: シルト混じり細砂}
      - {bottom: 4.65 m, soil: sand, N: 9, diluvial: false, name: シルト混じり細砂}
      - {bottom: 5.65 m, soil: sand, N: 8, diluvial: false, name: シルト混じり細砂}
      - {bottom: 6.65 m, soil: sand, N: 11, diluvial: false, name: シルト混じり細砂}
      - {bottom: 7.9 m, soil: sand, N: 12, diluvial: false, name: シルト混じり細砂}
      - {bottom: 8.65 m, soil: clay, N: 4, diluvial: false, name: シルト質粘土}
      - {bottom: 9.65 m, soil: clay, N: 5, diluvial: false, name: シルト質粘土}
      - {bottom: 10.65 m, soil: clay, N: 5, diluvial: false, name: シルト質粘土}
      - {bottom: 11.8 m, soil: clay, N: 6, diluvial: false, name: シルト質粘土}
      - {bottom: 12.65 m, soil: clay, N: 7, diluvial: false, name: 砂質シルト}
      - {bottom: 13.65 m, soil: clay, N: 8, diluvial: false, name: 砂質シルト}
      - {bottom: 14.8 m, soil: clay, N: 10, diluvial: false, name: 砂質シルト}
      - {bottom: 15.65 m, soil: sand, N: 31, diluvial: true, name: 中砂}
      - {bottom: 16.65 m, soil: sand, N: 34, diluvial: true, name: 中砂}
      - {bottom: 17.65 m, soil: sand, N: 36, diluvial: true, name: 中砂}
      - {bottom: 18.65 m, soil: sand, N: 40, diluvial: true, name: 中砂}
      - {bottom: 19.7 m, soil: sand, N: 42, diluvial: true, name: 中砂}
      - {bottom: 20.65 m, soil: sand, N: 44, diluvial: true, name: 礫混じり粗砂}
      - {bottom: 21.65 m, soil: sand, N: 47, diluvial: true, name: 礫混じり粗砂}
      - {bottom: 22.65 m, soil: sand, N: 45, diluvial: true, name: 礫混じり粗砂}
      - {bottom: 23.6 m, soil: sand, N: 48, diluvial: true, name: 礫混じり粗砂}
      - {bottom: 24.65 m, soil: clay, N: 17, diluvial: true, name: 粘土}
      - {bottom: 25.65 m, soil: clay, N: 18, diluvial: true, name: 粘土}
      - {bottom: 26.65 m, soil: clay, N: 20, diluvial: true, name: 粘土}
      - {bottom: 27.65 m, soil: clay, N: 19, diluvial: true, name: 粘土}
      - {bottom: 28.65 m, soil: clay, N: 22, diluvial: true, name: 粘土}
      - {bottom: 29.7 m, soil: clay, N: 21, diluvial: true, name: 粘土}
      - {bottom: 30.65 m, soil: sand, N: 35, diluvial: true, name: 細砂}
      - {bottom: 31.65 m, soil: sand, N: 38, diluvial: true, name: 細砂}
      - {bottom: 32.65 m, soil: sand, N: 42, diluvial: true, name: 細砂}
      - {bottom: 33.65 m, soil: sand, N: 46, diluvial: true, name: 細砂}
      - {bottom: 34.65 m, soil: sand, N: 51.724137931034484, diluvial: true, name: 細砂}
      - {bottom: 35.8 m, soil: sand, N: 55.55555555555556, diluvial: true, name: 細砂}
      - {bottom: 36.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 37.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 38.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 39.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 40.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 41.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 42.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 43.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 44.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 45.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 46.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 47.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 48.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 49.65 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
      - {bottom: 50.45 m, soil: gravel, N: 60, diluvial: true, name: 砂礫}
    log:
      name: "boring.xml"
      sha256: "a061d085aea0a1600d495e675ec9ceba71c808752556ba530d932041c93e695e"
      rows_sha256: "635582ea5d40d8e4477bab301083167419e20643d3aed1b116ea8a4677c20dbe"
      remarks:
        - {"code": "blow_count", "level": "note", "message": {"en": "A test's N is its blow count, scaled to 30 cm if it has 50 blows or more or went further than 30 cm, and at most 60.", "ja": "N値は打撃回数とし、50回以上または貫入量が30 cmを超える場合は30 cm当たりに換算する。上限は60とする。"}}
        - {"code": "test_rows", "level": "note", "message": {"en": "A test belongs to the stratum that holds its start depth, and stands for the part of that stratum nearer to it than to the stratum's other tests.", "ja": "各試験は開始深度を含む地層に属し、その地層のうち他の試験よりも当該試験に近い範囲を代表する。"}}
        - {"code": "soil_class", "level": "note", "message": {"en": "A layer's class comes from the main soil in its name.", "ja": "土質区分は土質名の主体となる土から判定する。"}}
        - {"code": "age", "level": "note", "message": {"en": "Ground that the log dates as Pleistocene is diluvial, and Holocene ground is not: 2.8–14.8 m 完新世; 14.8–50.45 m 更新世.", "ja": "柱状図の地質時代が更新世の区間を洪積層とし、完新世の区間は洪積層としない: 2.8–14.8 m 完新世; 14.8–50.45 m 更新世。"}}
