"""Me-A worked from the formula sheet in plain Python, sharing nothing with the engine or the rule files.

Lengths are in m and strengths in kN/m². An output outside the method's limits is None.
"""

import random
from math import cos, pi, radians, tan

TAN, COS = tan(radians(12)), cos(radians(12))
EPS = 1e-9

# The reference pile with one node and a bell.
PILE = {
    "head": 2,
    "tip": 40,
    "D1": 1.5,
    "nodes": [{"top": 16, "D2": 2.4, "rise": 0.5}],
    "D3": 2.6,
    "bell_rise": 0.3,
    "water_depth": 4,
    "ground": [
        {"bottom": 3, "soil": "fill", "N": 4},
        {"bottom": 8, "soil": "sand", "N": 9, "liquefiable": True},
        {"bottom": 15, "soil": "clay", "N": 6, "qu": 90},
        {"bottom": 17, "soil": "sand", "N": 22},
        {"bottom": 23, "soil": "sand", "N": 45},
        {"bottom": 30, "soil": "clay", "N": 20, "qu": 320, "diluvial": True},
        {"bottom": 36, "soil": "sand", "N": 52},
        {"bottom": 50, "soil": "gravel", "N": 75},
    ],
}


def random_case(seed):
    r = random.Random(seed)
    ground, z = [], 0
    while z < 80:
        z = round(z + r.choice([0.35, 0.8, 1, 2.5, 6]), 2)
        row = {"bottom": z, "soil": r.choice(["sand"] * 5 + ["clay"] * 4 + ["gravel", "rock", "fill", "other"])}
        maybe = {"N": (0.9, r.choice([0, 12, 29, 30, 45, 60, 90])), "qu": (0.6, r.choice([60, 199, 200, 700, 1500]))}
        maybe |= {"liquefiable": (0.3, r.random() < 0.4), "diluvial": (0.8, r.random() < 0.8)}
        ground.append(row | {name: value for name, (chance, value) in maybe.items() if r.random() < chance})
    shaft, z, nodes = r.choice([0.8, 1.2, 1.5]), r.choice([0, 1.5]), []
    case = {"head": z, "D1": shaft, "ground": ground, "water_depth": round(r.uniform(0, 45), 1)}
    case |= {"averaging": r.choice(["each", "mean"]), "clay_strength": r.choice(["measured", "from_N"])}
    for _ in range(r.choice([0, 1, 1, 2, 3])):
        node = {"top": round(z + r.uniform(3, 11), 1), "D2": round(shaft * r.uniform(1.2, 2.15), 2), "rise": 0.5}
        z = node["top"] + 3 * (node["D2"] - shaft) + 0.7
        if r.random() < 0.3:
            node["D1_below"] = shaft = round(shaft - 0.1, 1)
        nodes.append(node | {name: r.choice([3, 4.5]) for name in ("L1", "L2") if r.random() < 0.15})
    case["tip"] = round(z + r.uniform(6, 14), 1)
    if not nodes or r.random() < 0.7:
        case |= {"D3": round(shaft * r.uniform(1.2, 2.25), 2), "bell_rise": r.choice([0, 0.3])}
    if nodes:
        case |= {"nodes": r.sample(nodes, len(nodes))} | ({"N_tip": 48} if r.random() < 0.2 else {})
    return case


def with_units(case):
    """The same case as a case file gives it."""
    units = dict.fromkeys(("head", "tip", "top", "bottom", "rise", "water_depth", "L1", "L2"), "m")
    units |= dict.fromkeys(("D1", "D2", "D3", "D1_below", "bell_rise", "bell_L2"), "m") | {"qu": "kN/m^2"}
    return {
        name: [with_units(row) for row in value]
        if isinstance(value, list)
        else f"{value!r} {units[name]}"
        if name in units
        else value
        for name, value in case.items()
    }


def weighted(pairs):
    return sum(h * x for h, x in pairs) / sum(h for h, _ in pairs) if pairs else 0


class Site:
    def __init__(self, case):
        self.layers, self.each, top = [], case.get("averaging", "each") == "each", 0
        for row in case["ground"]:
            solid, n = not row.get("liquefiable"), row.get("N")
            qu = row.get("qu", 12.5 * n if n is not None and case.get("clay_strength") == "from_N" else None)
            sandy = row["soil"] in ("sand", "gravel")
            friction = {"n": n if sandy and solid else None, "q": qu if row["soil"] == "clay" and solid else None}
            self.layers.append({**row, **friction, "top": top, "sandy": sandy})
            top = row["bottom"]

    def window_n(self, layer):
        return min(layer.get("N", 0), 60) if self.each else layer.get("N", 0)

    def cut(self, top, bottom):
        pieces = [(max(top, layer["top"]), min(bottom, layer["bottom"]), layer) for layer in self.layers]
        return [(b - a, (a + b) / 2, layer) for a, b, layer in pieces if b - a > EPS]

    def friction(self, lengths, in_sand, in_clay):
        total = 0
        for key, factor, cap in (("n", in_sand, 30), ("q", in_clay, 200)):
            found = [(h, d, layer[key]) for a, b, d in lengths for h, _, layer in self.cut(a, b)]
            found = [piece for piece in found if piece[2] is not None]
            mean = weighted([(h, x) for h, _, x in found])
            total += sum(factor * min(x if self.each else mean, cap) * h * pi * d for h, d, x in found)
        return total

    def upper_slope(self, top, bottom, shaft, reduction):
        pieces, total = self.cut(top, bottom), 0
        sand = [(h, z, layer["n"]) for h, z, layer in pieces if layer["n"] is not None]
        clay = [(h, z, layer["q"]) for h, z, layer in pieces if layer["q"] is not None and layer.get("diluvial")]
        for found, least in ((sand, 30), (clay, 200)):
            mean = weighted([(h, x) for h, _, x in found])
            for h, z, own in found:
                x = own if self.each else mean
                if min(x, mean) >= least * (1 - EPS):
                    stress = 8 * reduction * min(x, 60) if found is sand else min(x / 2, 500)
                    total += stress * pi * (shaft + 2 * (z - top) * TAN) * h / COS
        return total

    def lower_slope(self, top, wide, shaft, eta):
        window, total = self.cut(top, top + wide), 0
        n = weighted([(h, self.window_n(layer) if layer["sandy"] else 0) for h, _, layer in window])
        holds = n >= 30 * (1 - EPS) and not any(layer.get("liquefiable") for _, _, layer in window)
        slope = self.cut(top, top + (wide - shaft) / 2)
        beside = weighted([(h, layer["n"]) for h, _, layer in slope if layer["n"] is not None])
        for h, _, layer in slope:
            if holds and layer["n"] is not None and (layer["n"] if self.each else beside) >= 30 * (1 - EPS):
                total += 40 * eta * min(n, 60) * h
            elif layer.get("diluvial") and (layer["q"] or 0) >= 200:
                total += 100 * h
        return total * pi * (shaft + wide) / 2**0.5

    def tip_n(self, tip, diameter):
        def n(layer):
            return 0 if layer["soil"] in ("fill", "other") or layer.get("liquefiable") else self.window_n(layer)

        return weighted([(h, n(layer)) for h, _, layer in self.cut(tip - diameter, tip + diameter)])


def weight(outline, water):
    """By Simpson's rule, which is exact for a cone."""
    total = 0
    for (a, d_a), (b, d_b) in zip(outline, outline[1:], strict=False):  # noqa: RUF007
        for start, density in ((a, 24), (max(a, water), -9.8)):
            if b - start > EPS:
                d = [d_a + (d_b - d_a) * (z - a) / (b - a) for z in (start, (start + b) / 2, b)]
                total += density * pi / 4 * (b - start) / 6 * (d[0] ** 2 + 4 * d[1] ** 2 + d[2] ** 2)
    return total


def capacity(case):
    site, tip, nodes = Site(case), case["tip"], sorted(case.get("nodes", []), key=lambda node: node["top"])
    last_shaft = next((node["D1_below"] for node in nodes[::-1] if "D1_below" in node), case["D1"])
    if "D3" in case:
        top = tip - case["bell_rise"] - (case["D3"] - last_shaft) / 2 / TAN
        nodes.append({"top": top, "D2": case["D3"], "rise": case["bell_rise"], "L2": case.get("bell_L2"), "bell": 1})
    z, shaft, skip = case["head"], case["D1"], 0
    push, pull, outline = [], [], [(z, shaft)]
    bearing = slopes = 0
    can_push, can_pull = "nodes" in case, True
    for node, following in zip(nodes, [*(node["top"] for node in nodes[1:]), tip], strict=True):
        top, wide, below = node["top"], node["D2"], node.get("D1_below", shaft)
        if max(wide / shaft, wide / below) > 2.2 + EPS:
            return dict.fromkeys(("Ra_long", "Ra_short", "Rt_long", "Rt_short"))
        overhang = (wide - shaft) / 2
        rise_top = top + overhang / TAN
        rise_bottom = rise_top + node["rise"]
        push.append((z + skip, top, shaft))
        pull += [(z, top - 1.5 * overhang, shaft), (rise_top, rise_bottom, wide)]
        outline += [(top, shaft), (rise_top, wide), (rise_bottom, wide)]
        spacing = (node.get("L2") or top - z) / overhang if "nodes" in case else 12
        can_pull &= spacing >= 8 - EPS
        reduction = min(1, 2.9 - wide / shaft) * min(1, 0.7 + spacing / 40)
        slopes += site.upper_slope(top, rise_top, shaft, reduction)
        z = tip
        if "bell" not in node:
            shaft, overhang = below, (wide - below) / 2
            z, skip = rise_bottom + overhang, 1.5 * overhang
            spacing = node.get("L1", following - z) / overhang
            can_push &= spacing >= 4 - EPS
            bearing += site.lower_slope(rise_bottom, wide, shaft, min(1, 0.7 + 0.0375 * spacing))
            push.append((rise_top, rise_bottom, wide))
            outline.append((z, shaft))
    push.append((z + skip, tip, shaft))
    pull.append((z, tip, shaft))
    base = case.get("D3", shaft)
    down = 150 * min(case.get("N_tip", site.tip_n(tip, base)), 60) * pi * base**2 / 4
    down += site.friction(push, 10 / 3, 0.5) + bearing
    up, own = site.friction(pull, 8 / 3, 0.4) + slopes, weight([*outline, (tip, base)], case.get("water_depth", 0))
    return {
        "Ra_long": down / 3 if can_push else None,
        "Ra_short": 2 * down / 3 if can_push else None,
        "Rt_long": up / 3 + own if can_pull else None,
        "Rt_short": 2 * up / 3 + own if can_pull else None,
    }
