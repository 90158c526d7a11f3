format: 2
id: retrofit/source
title: {en: The PWRI foundation retrofit report, ja: 既設基礎の耐震補強に関する共同研究報告書}
sources:
  pwri:
    title:
      en: Public Works Research Institute and others, Joint research report on seismic retrofit of existing foundations, part 3, volume 1 of 6 (September 2002)
      ja: 独立行政法人土木研究所ほか「既設基礎の耐震補強技術の開発に関する共同研究報告書（その3）」6分冊の1（2002年9月）
    in_japanese: {pwri: 土研報告書, overview: 概要表, overviews: 概要表, applicability: 適用性, joints: 継手, legend: 記号の説明,
                  specimens: 供試体, option: 案, unnumbered equation: 番号のない式, printed as: 印刷上は}
    note:
      en: >-
        The research volume, without its figures. The design manuals (volumes 2 to 6) were not at hand, so these rules
        hold no safety factors or allowable stresses. Several table numbers label two tables each. An overview is a
        method's summary table; that of the ST micropile, cited here as Table 4.2.1, is printed as 4.2.2.
      ja: >-
        研究編であり、図は失われている。設計マニュアル（第2～6分冊）は参照しておらず、安全率や許容応力度は含まない。
        同じ番号の表が2つずつある箇所がある。STマイクロパイルの概要表（表4.2.1として引用）は表4.2.2と印刷されている。
