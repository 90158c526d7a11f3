format: 2
id: retrofit/slurry-density
title: {en: Density of waste slurry, ja: 泥排水の密度}
include: [retrofit/source]
rules:
  rho:
    value: 1.6 t/m^3
    title: {en: Density of slurry, ja: 泥排水の密度}
    cite: pwri §5.1.3(3)
    basis: inferred
    why:
      en: The report multiplies by a specific gravity of 1.6 and gives the result no unit. It is therefore in tonnes, not a volume.
      ja: 報告書は比重1.6を乗じ、結果の単位を示していない。したがって結果は体積ではなくトンである。
