"""The formula of rules/slope-uplift.yaml, written by hand and for other engines, each in its usual way."""

import json

import numpy as np


def by_hand(*, D1, D3, A, N, F=3.0):
    """With the rule file's checks: each input is a finite number, D1 isn't negative, and the ratio is in its limit."""
    if type(D1) is not float:
        D1 = number(D1)
    if type(D3) is not float:
        D3 = number(D3)
    if type(A) is not float:
        A = number(A)
    if type(N) is not float:
        N = number(N)
    if type(F) is not float:
        F = number(F)
    if not (0.0 <= D1 < 1e308 and -1e308 < D3 < 1e308 and -1e308 < A < 1e308):
        raise ValueError("D1, D3 or A is impossible")
    if not (-1e308 < N < 1e308 and -1e308 < F < 1e308):
        raise ValueError("N or F is impossible")
    ratio = D3 / D1
    if ratio > 2.2:
        raise ValueError("the enlargement ratio is over 2.2")
    zeta_1 = 1.0 if ratio <= 1.9 else 1.0 - (ratio - 1.9)
    return 8.0 * zeta_1 * (N if N < 60.0 else 60.0) * A / F


def number(value):
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise TypeError(f"{value!r} is no number")
    return float(value)


def bare(*, D1, D3, A, N, F=3.0):
    ratio = D3 / D1
    zeta_1 = 1.0 if ratio <= 1.9 else 1.0 - (ratio - 1.9)
    return 8.0 * zeta_1 * (N if N < 60.0 else 60.0) * A / F


def bare_numpy(D1, D3, A, N, F=3.0):
    ratio = D3 / D1
    zeta_1 = np.where(ratio <= 1.9, 1.0, 1.0 - (ratio - 1.9))
    return 8.0 * zeta_1 * np.minimum(N, 60.0) * A / F


def openfisca():
    """A function of arrays. The system is built once, and a simulation for each call."""
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    slope = build_entity(key="slope", plural="slopes", label="Slope", is_person=True)
    system = TaxBenefitSystem([slope])

    def add(name, **members):
        common = {"value_type": float, "entity": slope, "definition_period": DateUnit.YEAR}
        system.add_variable(type(name, (Variable,), common | members))

    for name in ("D1", "D3", "A", "N"):
        add(name)
    add("F", default_value=3.0)
    add("ratio", formula=lambda s, p: s("D3", p) / s("D1", p))
    add("zeta_1", formula=lambda s, p: np.where(s("ratio", p) <= 1.9, 1.0, 1.0 - (s("ratio", p) - 1.9)))
    add("R", formula=lambda s, p: 8.0 * s("zeta_1", p) * np.minimum(s("N", p), 60.0) * s("A", p) / s("F", p))

    def calculate(**inputs):
        simulation = SimulationBuilder().build_default_simulation(system, count=len(inputs["D1"]))
        for name, values in inputs.items():
            simulation.set_input(name, "2025", values)
        return simulation.calculate("R", "2025")

    return calculate


def zen_engine():
    """A function of single values: a decision with one node of expressions, loaded once."""
    import zen

    formulas = {
        "ratio": "D3 / D1",
        "zeta_1": "$.ratio <= 1.9 ? 1 : 1 - ($.ratio - 1.9)",
        "R": "$.ratio <= 2.2 ? 8 * $.zeta_1 * min([N, 60]) * A / (F ?? 3) : null",
    }
    expressions = [{"id": key, "key": key, "value": value} for key, value in formulas.items()]
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [{"id": a + b, "sourceId": a, "targetId": b} for a, b in (("in", "rules"), ("rules", "out"))],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    return lambda **inputs: decision.evaluate(inputs)["result"]["R"]


def efficalc():
    """A function of single values that gives an HTML report."""
    from efficalc import Calculation, Comparison, ComparisonStatement, Input, Title, brackets, minimum
    from efficalc.report_builder import ReportBuilder

    def calculation():
        Title("Uplift of one slope in sand")
        D1 = Input("D_1", 1.0, "m", "Shaft diameter")
        D3 = Input("D_3", 1.0, "m", "Bell diameter")
        A = Input("A", 1.0, "m^2", "Side area of the slope")
        N = Input("N", 1.0, description="Mean blow count")
        F = Input("F", 3.0, description="Safety factor")
        ratio = Calculation("ratio", D3 / D1, description="Enlargement ratio", reference="sheet §3")
        Comparison(ratio, "<=", 2.2, description="Enlargement ratio at most 2.2", reference="sheet §3")
        is_wide = ratio.get_value() > 1.9
        ComparisonStatement(ratio, ">" if is_wide else "<=", 1.9)
        zeta = Calculation(r"\zeta_1", 1 - brackets(ratio - 1.9) if is_wide else 1, "", "Reduction", "sheet §3")
        slope = Calculation(r"\lambda_0", 8.0, "kN/m^2", "Slope coefficient", "sheet §3")
        count = Calculation("N_s", minimum(N, 60), description="Design blow count", reference="sheet §3")
        Calculation("R", slope * zeta * count * A / F, "kN", "Allowable uplift", "sheet §3", result_check=True)

    def report(D1, D3, A, N):
        return ReportBuilder(calculation, {"D_1": D1, "D_3": D3, "A": A, "N": N}).get_html_as_str()

    return report
