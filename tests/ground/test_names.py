import pytest

from ground.samples import SHARED, needs_shared
from kijun.ground.names import soil_kind

# Model-labelled.
JAPANESE = {
    "sand": "シルト質砂|有機質土混り砂|礫混ｼﾙﾄ質細砂|細～中砂|貝殻まじり中砂|マサ土|砂（シルト挟み）|段丘堆積物(砂)",
    "clay": "砂質シルト|砂利・礫混り粘性土|腐植物混じり粘土|シルト～粘土|砂礫質粘土|粘 土|シ ル ト|粘性士|断層粘土",
    "gravel": "砂礫|玉石・シルト混り砂礫|粘土質砂質礫|安山岩礫|砂れき|砂　礫|砂礫（粘土混り）|崖錐(礫質土)|段丘礫層",
    "rock": "風化砂質泥岩|礫岩|シルト岩|砂岩・頁岩互層|軟岩､風化岩|軟岩Ⅱ|頁　岩|破砕石灰岩|ガラス質凝灰岩|粘土状風化岩",
    "fill": "盛土（砂礫）・砂礫互層|埋土|表　土|砂礫・盛土|ｺﾝｸﾘｰﾄ|旧耕作土|砕石|コンクリート片混じり砂",
    "organic": "有機質シルト|腐植土|粘土質高有機質土(腐植土)|粘土(有機質)|礫混じり有機質砂|泥炭|黒ボク土",
    "mixed": "砂シルト互層|砂　シルト・シルト互層|礫混じり砂と粘土の互層|崖錐堆積物|礫混じり土砂|岩盤・砂礫|砂泥互層",
    "unknown": "|不明|コア無し|砂質|礫混じり|MS|砂のような何か",
}
RARER = {
    "sand": "貝ガラ混じり砂|砂(シルト混じり)|有機質シルト混じり砂|シルト質　細　砂|sandy soil|sand w/ gravel",
    "clay": "関東ロ－ム|赤ボク|砂質粘度|粘性土(シルト)|cohesive soil|clay, sand partings",
    "gravel": "安山岩(転石)|転石(安山岩)|転石群|砂歴|粘土混じり　砂　礫",
    "rock": "デーサイト|アプライト脈|チャ－ト|風化　砂　岩|頁岩粘土化|サンドストーン|砂岩(礫状)",
    "fill": "敷砂|埋砂|浚渫土|レンガ片混じり粘土|砂(埋)|ソイルセメント",
    "organic": "有機質礫混じり粘土|有機質砂混じりシルト|腐植物質シルト|クロボク|organic soil",
    "mixed": "砂(シルト互層)|シルト(砂との互層)|砂(粘土)|粘土→砂|砂;粘土|砂シルト互相|崖錘",
}
ENGLISH = {
    "Firm brown slightly sandy gravelly CLAY. Gravel is of mudstone.": "clay",
    "MEDIUM DENSE silty SAND with much gravel": "sand",
    "Dense SAND and GRAVEL": "gravel",
    "Weak MUDSTONE recovered as stiff CLAY": "rock",
    "MADE GROUND: coarse GRAVEL": "fill",
    "Soft sandy CLAY with brick. (MADE GROUND)": "fill",
    "Soft organic CLAY": "organic",
    "Soft slightly organic CLAY": "clay",
    "Interbedded SAND and CLAY": "mixed",
    "silty sand": "sand",
    "No recovery": "unknown",
}


@pytest.mark.parametrize("kind", JAPANESE)
def test_japanese_names(kind):
    names = JAPANESE[kind].split("|") + (RARER[kind].split("|") if kind in RARER else [])
    assert {name: soil_kind(name) for name in names} == dict.fromkeys(names, kind)


def test_english_descriptions():
    assert {name: soil_kind(name) for name in ENGLISH} == ENGLISH


def test_the_main_soil_decides_whatever_stands_before_it():
    mains = {"細砂": "sand", "シルト": "clay", "粘性土": "clay", "砂礫": "gravel", "礫質土": "gravel", "凝灰岩": "rock"}
    admixtures = [soil + word for soil in ("玉石", "有機質土", "砂利・礫", "粘土") for word in ("混じり", "混り", "混")]
    for admixture in ("", *admixtures):
        for qualifier in ("", "砂質", "粘土質", "礫質", "火山灰質", "強風化"):
            assert {main: soil_kind(admixture + qualifier + main) for main in mains} == mains


@needs_shared
def test_nearly_all_real_layers_are_classed():
    lines = (SHARED / "soil-names.tsv").read_text(encoding="utf-8").splitlines()[1:]
    layers = [(soil_kind(name), int(count)) for name, count in (line.split("\t") for line in lines)]
    assert sum(count for kind, count in layers if kind != "unknown") / sum(count for _, count in layers) > 0.99
