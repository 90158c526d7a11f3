"""Me-A(1) with one node and a bell, as someone would write it for speed in plain Python. In m and kN.

It keeps the limits, but has no design checks, cautions or checks of its input, and only the default readings.
"""

from math import cos, pi, radians, tan

TAN, COS = tan(radians(12)), cos(radians(12))
EPS = 1e-9


def prepared(ground):
    """For each layer: top, bottom, N at the tip, N and qu for friction or None, and its flags."""
    layers, top = [], 0.0
    for row in ground:
        solid, sandy = not row.get("liquefiable"), row["soil"] in ("sand", "gravel")
        n_tip = min(row.get("N", 0), 60) if solid and row["soil"] not in ("fill", "other") else 0
        n = row.get("N") if sandy and solid else None
        q = row.get("qu") if row["soil"] == "clay" and solid else None
        layers.append((top, row["bottom"], n_tip, n, q, row.get("diluvial", False), solid))
        top = row["bottom"]
    return layers


def cut(layers, start, end):
    for layer in layers:
        top, bottom = layer[0], layer[1]
        if top >= end:
            break
        if bottom > start:
            top, bottom = top if top > start else start, bottom if bottom < end else end
            if bottom - top > EPS:
                yield bottom - top, (top + bottom) / 2, layer


def friction(layers, lengths, in_sand, in_clay):
    total = 0.0
    for start, end, diameter in lengths:
        for h, _, (_, _, _, n, q, _, _) in cut(layers, start, end):
            if n is not None:
                total += in_sand * min(n, 30) * h * pi * diameter
            elif q is not None:
                total += in_clay * min(q, 200) * h * pi * diameter
    return total


def upper_slope(layers, start, end, shaft, reduction):
    pieces, total = list(cut(layers, start, end)), 0.0
    sand = [(h, z, layer[3]) for h, z, layer in pieces if layer[3] is not None]
    clay = [(h, z, layer[4]) for h, z, layer in pieces if layer[4] is not None and layer[5]]
    for found, least in ((sand, 30), (clay, 200)):
        if found and sum(h * x for h, _, x in found) >= least * sum(h for h, _, _ in found) * (1 - EPS):
            for h, z, x in found:
                if x >= least:
                    stress = 8 * reduction * min(x, 60) if found is sand else min(x / 2, 500)
                    total += stress * pi * (shaft + 2 * (z - start) * TAN) * h / COS
    return total


def lower_slope(layers, top, wide, shaft, eta):
    window, total = list(cut(layers, top, top + wide)), 0.0
    n = sum(h * min(layer[3] or 0, 60) for h, _, layer in window) / wide
    holds = n >= 30 - EPS and all(layer[6] for _, _, layer in window)
    for h, _, layer in cut(layers, top, top + (wide - shaft) / 2):
        if holds and (layer[3] or 0) >= 30:
            total += 40 * eta * n * h
        elif layer[5] and (layer[4] or 0) >= 200:
            total += 100 * h
    return total * pi * (shaft + wide) / 2**0.5


def weight(parts, water):
    total = 0.0
    for top, bottom, a, b in parts:
        total += 24 * pi / 12 * (a * a + a * b + b * b) * (bottom - top)
        if bottom > water:
            if water > top:
                top, a = water, a + (b - a) * (water - top) / (bottom - top)
            total -= 9.8 * pi / 12 * (a * a + a * b + b * b) * (bottom - top)
    return total


def capacity(layers, head, tip, D1, top, D2, rise, D3, bell_rise, water_depth):
    """Ra_long, Ra_short, Rt_long and Rt_short; None outside a limit."""
    if max(D2, D3) / D1 > 2.2 + EPS:
        return None, None, None, None
    node, bell = (D2 - D1) / 2, (D3 - D1) / 2
    rise_top = top + node / TAN
    rise_end = rise_top + rise
    node_end, bell_end = rise_end + node, tip - bell_rise
    bell_top = bell_end - bell / TAN
    Ra_long = Ra_short = Rt_long = Rt_short = None
    if (spacing := (bell_top - node_end) / node) >= 4 - EPS:
        n = sum(h * layer[2] for h, _, layer in cut(layers, tip - D3, tip + D3)) / (2 * D3)
        lengths = (head, top, D1), (rise_top, rise_end, D2), (node_end + 1.5 * node, bell_top, D1)
        total = 150 * n * pi * D3**2 / 4 + friction(layers, lengths, 10 / 3, 0.5)
        total += lower_slope(layers, rise_end, D2, D1, min(1, 0.7 + 0.0375 * spacing))
        Ra_long, Ra_short = total / 3, 2 * total / 3
    slopes = (top, rise_top, D2, (top - head) / node), (bell_top, bell_end, D3, (bell_top - node_end) / bell)
    if min(slopes[0][3], slopes[1][3]) >= 8 - EPS:
        shafts = (head, top - 1.5 * node, D1), (node_end, bell_top - 1.5 * bell, D1)
        total = friction(layers, (*shafts, (rise_top, rise_end, D2), (bell_end, tip, D3)), 8 / 3, 0.4)
        for start, end, wide, spacing in slopes:
            total += upper_slope(layers, start, end, D1, min(1, 2.9 - wide / D1) * min(1, 0.7 + spacing / 40))
        parts = (head, top, D1, D1), (top, rise_top, D1, D2), (rise_top, rise_end, D2, D2), (rise_end, node_end, D2, D1)
        parts += (node_end, bell_top, D1, D1), (bell_top, bell_end, D1, D3), (bell_end, tip, D3, D3)
        own = weight(parts, water_depth)
        Rt_long, Rt_short = total / 3 + own, 2 * total / 3 + own
    return Ra_long, Ra_short, Rt_long, Rt_short
