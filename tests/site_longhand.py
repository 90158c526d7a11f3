"""Liquefaction, the Me-A design and the lateral pile in plain Python, sharing nothing with the engine or the rules.

Lengths are in m, forces in kN, grain sizes in mm, Fc in N/mm² and shares in percent. No value is None.
"""

from math import exp, log, log10, pi, sin, sqrt

import me_a_longhand

UNITS = dict.fromkeys(("head", "tip", "top", "bottom", "rise", "water_depth", "test_depth", "rod_above"), "m")
UNITS |= dict.fromkeys(("D", "D1", "D2", "D3", "D1_below", "bell_rise", "bell_L2", "L1", "L2"), "m")
UNITS |= dict.fromkeys(("P_long", "P_short", "T_long", "T_short", "H"), "kN")
UNITS |= dict.fromkeys(("gamma", "gamma_w", "gamma_default"), "kN/m^3")
UNITS |= {"qu": "kN/m^2", "E0": "kN/m^2", "fines": "%", "ER": "%", "D50": "mm", "Fc": "N/mm^2", "EI": "kN*m^2"}
EPS = 1e-9


def with_units(case):
    def written(name, value):
        if isinstance(value, list):
            return [with_units(row) for row in value]
        return f"{value!r} {UNITS[name]}" if name in UNITS else value

    return {name: written(name, value) for name, value in case.items()}


def layers(case):
    tops = [0, *(row["bottom"] for row in case["ground"])]
    return [{**row, "top": top} for row, top in zip(case["ground"], tops, strict=False)]


def weight_in_index(top, bottom):
    """The integral of 10 - z/2."""
    bottom = min(bottom, 20)
    return 10 * (bottom - top) - (bottom**2 - top**2) / 4 if bottom > top else 0


def assess(case, deepest, must_assess, factor):
    """Each row's verdict, factor and whatever else `factor` gives; the index; and the most that it can be."""
    water, rows, index, most = case["water_depth"], [], 0, 0
    for row in layers(case):
        top, bottom = max(row["top"], water), min(row["bottom"], deepest)
        z = row.get("test_depth", (row["top"] + row["bottom"]) / 2)
        if bottom - top < EPS or not must_assess(row):
            rows.append({"verdict": "exempt"})
        elif "N" not in row:
            rows.append({"verdict": "unknown"})
            most += weight_in_index(top, bottom)
        else:
            whole = water + EPS < z < deepest + EPS
            z = z if whole else (top + bottom) / 2
            above = [(r, min(r["bottom"], z) - r["top"]) for r in layers(case) if r["top"] < z - EPS]
            total = sum(r.get("gamma", case.get("gamma_default")) * h for r, h in above)
            found = factor(row, z, total, total - case["gamma_w"] * (z - water))
            fails = found["F"] is not None and found["F"] <= 1 + EPS
            part = (1 - found["F"]) * weight_in_index(top, bottom) if fails else 0
            index, most = index + part * whole, most + part
            verdict = "resists" if not fails else "liquefies" if whole else "in_part"
            rows.append({"verdict": verdict, **(found if whole else {})})
    nothing_judged = most > 0 and not any(
        "F" in found and max(row["top"], water) < 20 - EPS for found, row in zip(rows, layers(case), strict=True)
    )
    return rows, None if nothing_judged else index, most


def unlogged(case):
    return weight_in_index(max(case["ground"][-1]["bottom"], case["water_depth"]), 20)


def reduction(factor, z, strength, level):
    """In sixths: by F_L, then by depth, then by R, for Levels 1 and 2."""
    sixths = [
        [[(1, 0), (2, 1)], [(4, 2), (4, 2)]],
        [[(4, 2), (6, 4)], [(6, 4), (6, 4)]],
        [[(6, 4), (6, 6)], [(6, 6), (6, 6)]],
    ]
    band = (factor > 1 / 3) + (factor > 2 / 3)
    return 1 if factor > 1 + EPS else sixths[band][z > 10 + EPS][strength > 0.3][level - 1] / 6


def jra(case, edition):
    case = {"gamma_w": 9.8} | case
    shallow = case["water_depth"] <= 10

    def must_assess(row):
        if not shallow or row["soil"] == "rock" or row.get("diluvial") or row.get("D50", 0) > 10:
            return False
        if row.get("fines", 100) <= 35 or row.get("Ip", 100) <= 15:
            return True
        return row["soil"] != "clay" and not ("fines" in row and "Ip" in row)

    def factor(row, z, total, effective):
        n, fc = 170 * row["N"] / (effective + 70), row.get("fines", 0)
        grain = row.get("D50", 10 if row["soil"] == "gravel" else 0)
        if grain >= 2:
            n *= 1 - 0.36 * log10(grain / 2)
        elif edition == "2012":
            n = n * max(1, (fc + 40) / 50, fc / 20 - 1) + max(0, fc - 10) / 18
        else:
            n = max(1, (fc + 20) / 30, (fc - 16) / 12) * (n + 2.47) - 2.47
        strength = 0.0882 * sqrt((max(n, 0.85 * n + 2.1) if edition == "2017" else n) / 1.7)
        strength += 1.6e-6 * max(0, n - 14) ** 4.5
        if case["motion"] == "L2-II":
            strength *= 2 if strength > 0.4 + EPS else max(1, 3.3 * strength + 0.67)
        f = strength / ((1 - 0.015 * z) * case["k_hgL"] * total / effective)
        return {"F": f, "R": strength, "D_E": reduction(f, z, strength, 1 if case["motion"] == "L1" else 2)}

    rows, index, most = assess(case, 20, must_assess, factor)
    columns = {"F_L": "F", "R": "R", "D_E": "D_E", "verdict": "verdict"}
    found = {f"ground.{name}": [row.get(key) for row in rows] for name, key in columns.items()}
    return {"P_L": index, "P_L_max": most + unlogged(case) * shallow} | found


def boulanger_idriss(case):
    case = {"gamma_w": 9.81} | case
    magnitude = case["M_w"]

    def factor(row, z, total, effective):
        rod = z + case["rod_above"] + EPS
        n60 = row["N"] * case["ER"] / 60 * [0.75, 0.8, 0.85, 0.95, 1][sum(rod >= step for step in (3, 4, 6, 10))]
        fc, n = row.get("fines", 0) + 0.01, n60
        for _ in range(300):
            n = n60 * min(1.7, (101.325 / effective) ** (0.784 - 0.0768 * sqrt(min(n, 46))))
            n += exp(1.63 + 9.7 / fc - (15.7 / fc) ** 2)
        if n >= 37.5 - EPS:
            return {"F": None, "n": n}
        resistance = exp(n / 14.1 + (n / 126) ** 2 - (n / 23.6) ** 3 + (n / 25.4) ** 4 - 2.8)
        resistance *= 1 + (min(2.2, 1.09 + (n / 31.5) ** 2) - 1) * (8.64 * exp(-magnitude / 4) - 1.325)
        resistance *= min(1.1, 1 - min(0.3, 1 / (18.9 - 2.55 * sqrt(min(n, 37)))) * log(effective / 101.325))
        rd = exp(-1.012 - 1.126 * sin(z / 11.73 + 5.133) + magnitude * (0.106 + 0.118 * sin(z / 11.28 + 5.142)))
        return {"F": resistance / (0.65 * case["PGA"] * total / effective * rd), "n": n}

    rows, index, most = assess(case, 1e9, lambda row: row["soil"] not in ("clay", "rock"), factor)
    columns = {"FS": "F", "N_cs": "n", "verdict": "verdict"}
    found = {f"ground.{name}": [row.get(key) for row in rows] for name, key in columns.items()}
    return {"LPI": index, "LPI_max": most + unlogged(case)} | found


def design(case):
    if "k_hgL" in case:
        verdicts = jra({"motion": "L1", "water_depth": 0} | case, "2017")["ground.verdict"]
        judged = ({"liquefiable": verdict not in ("exempt", "resists")} for verdict in verdicts)
        case = case | {"ground": [ours | row for ours, row in zip(judged, case["ground"], strict=True)]}
    found = me_a_longhand.capacity({name: value for name, value in case.items() if value != []})
    shaft = min([case["D1"], *(node["D1_below"] for node in case.get("nodes", []) if "D1_below" in node)])
    stress = case["Fc"] / 4 if case.get("placed") == "dry" else min(case["Fc"] / 4.5, 6)
    ground, concrete = found["Ra_long"], 1000 * stress * pi * shaft**2 / 4 if case["Fc"] >= 18 else None
    pile = None if None in (ground, concrete) else min(ground, concrete)
    found |= {
        "Nc_long": concrete,
        "Nc_short": concrete and 2 * concrete,
        "Na_long": pile,
        "Na_short": pile and 2 * pile,
    }
    allowed = {"P_long": "Na_long", "P_short": "Na_short", "T_long": "Rt_long", "T_short": "Rt_short"}
    loads = [(case[load], found[name]) for load, name in allowed.items() if load in case]
    needed = [concrete, found["Rt_long"], *[ground] * bool(case.get("nodes"))]
    in_range = None not in needed and all(most and most > 0 for _, most in loads)
    return found | {
        "governs": None if pile is None else "ground" if ground <= concrete * (1 + EPS) else "concrete",
        "utilisation": max(load / most for load, most in loads) if loads and in_range else None,
    }


def lateral(case):
    seismic, head, rows = case["state"] == "seismic", case["head"], layers(case)

    def plate(row):
        modulus = row.get("E0", 2800 * row.get("N", 0))
        return (2 * row.get("D_E", 1) if seismic else 1) * modulus / 0.3

    def unreduced(row):
        return seismic and row.get("liquefiable") and "D_E" not in row

    def by_width(beta):
        return (sqrt(case["D"] / beta) / 0.3) ** -0.75

    low, high = 1e-4, 100
    for _ in range(200):
        beta = sqrt(low * high)
        area = sum(plate(row) * max(0, min(row["bottom"], head + 1 / beta) - max(row["top"], head)) for row in rows)
        too_small = beta**4 < by_width(beta) * area * beta * case["D"] / (4 * case["EI"])
        low, high = (beta, high) if too_small else (low, beta)
    near = [row for row in rows if row["bottom"] > head and row["top"] < head + 1 / beta - EPS]
    too_short = beta * (case["tip"] - head) < 3 - EPS or head + 1 / beta > rows[-1]["bottom"] + EPS
    if too_short or any(map(unreduced, near)):
        return dict.fromkeys(("beta", "B_H", "y_0", "M_max", "ground.k_H"))
    free = case["fixity"] == "free"
    known = [("E0" in row or "N" in row) and not unreduced(row) for row in rows]
    return {
        "beta": beta,
        "B_H": sqrt(case["D"] / beta),
        "y_0": 1000 * case["H"] / ((2 if free else 4) * case["EI"] * beta**3),
        "M_max": case["H"] / beta * (exp(-pi / 4) / sqrt(2) if free else 0.5),
        "ground.k_H": [by_width(beta) * plate(row) if has else None for row, has in zip(rows, known, strict=True)],
    }
