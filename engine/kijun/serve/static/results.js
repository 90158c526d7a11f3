// The verdict, the outputs and the findings, and below them the figure, the values between and the checks.

import { button, drawing, fill, h, symbol, tabs } from "./dom.js";
import { t } from "./words.js";

/** `explain` opens the derivation at an item's key. `more` are further tabs. */
export function resultsPane(form, explain, more) {
  const verdict = h("div.verdict", { role: "status" }, t("calculating"));
  const [outputs, findings] = [h("div.outputs"), h("ul.findings")];
  const [figure, rows, values, checks] = [h("div.figure"), h("div.study.rows"), h("div"), h("div")];
  const panels = [
    ...(form.figure ? [{ label: t("figure"), panel: figure }] : []),
    ...(form.outputs.some((output) => output.table) ? [{ label: t("byRow"), panel: rows }] : []),
    { label: t("values"), panel: values },
    { label: t("checks"), panel: checks },
    ...more,
  ];
  const summary = h("section.panel.summary", {}, verdict, outputs, findings);
  const element = h(
    "aside.results",
    { "aria-label": t("results"), "aria-busy": "true", tabindex: -1 },
    summary,
    h(
      "section.panel.details",
      {},
      tabs(form.id, panels),
      panels.map(({ panel }) => panel),
    ),
  );
  // The gist of the results, for when they are scrolled out of sight.
  const strip = button("strip", "", () => summary.scrollIntoView({ block: "nearest" }), { tabindex: -1, hidden: true });
  const sight = { rootMargin: "-100px 0px -80px" };
  new IntersectionObserver((seen) => (strip.hidden = seen.at(-1).isIntersecting), sight).observe(outputs);

  function head(status, shown, checks = [], said = status) {
    const badge = () => h("span.badge", { class: status }, t(said));
    element.dataset.status = status;
    element.setAttribute("aria-busy", "false");
    fill(verdict, badge(), h("span", {}, t(`${said}Means`)), status !== "invalid" && h("small", {}, t("clickNumber")));
    // A withheld output leads to the limit that withholds it.
    const limitOn = (key) => checks.find((one) => one.level === "limit" && !one.passed && one.guards.includes(key));
    fill(
      outputs,
      shown.map((output) => tile(output, status, () => explain((limitOn(output.key) ?? output).key))),
    );
    const gist = shown.filter((output) => output.text != null);
    fill(
      strip,
      badge(),
      gist.map((output) => h("span", {}, symbol(output), " ", amount(output))),
    );
  }

  function show(result) {
    head(result.status, result.outputs, result.checks, result.verdict);
    fill(
      findings,
      result.findings.map((one) => finding(one, result.checks, explain)),
      result.not_checked.length > 0 && h("li.unchecked", {}, t("notChecked", result.not_checked.join(" · "))),
    );
    fill(figure, result.figure ? drawing(result.figure) : h("p.empty", {}, t("noFigure")));
    fill(
      rows,
      result.tables.map((table) => rowTable(table, explain)),
    );
    fill(values, result.values.length ? valueList(result.values, explain) : h("p.empty", {}, t("noValues")));
    fill(checks, result.checks.length ? checkList(result.checks, explain) : h("p.empty", {}, t("noChecks")));
  }

  /** No number from an earlier input stays on the page. */
  function refuse(problems, soil) {
    head(
      "invalid",
      form.outputs.filter((output) => !output.table),
    );
    const line = ({ where, said, target }) =>
      h("li.problem", {}, h("div", {}, where && [button("link", where, () => target?.focus()), ": "], said));
    fill(findings, problems.slice(0, 8).map(line), problems.length > 8 && h("li", {}, "…"));
    for (const panel of [figure, rows, values, checks]) fill(panel, h("p.empty", {}, t("invalid")));
    if (soil) fill(figure, drawing(soil));
    strip.append(h("span.gist", {}, findings.firstChild.textContent));
  }

  return { element, strip, show, refuse, wait: () => element.setAttribute("aria-busy", "true") };
}

export function amount({ text, pretty }) {
  const shown = typeof text === "boolean" ? t(text ? "yes" : "no") : text;
  return [h("span.amount", {}, shown), pretty && [" ", h("span.unit", {}, pretty)]].flat();
}

function tile(output, status, open) {
  const absent = h("span.absent", {}, output.withheld ? t("withheld") : "–");
  const parts = [
    h("span.title", {}, output.title),
    symbol(output),
    h("span.value", {}, output.text == null ? absent : amount(output)),
  ];
  return button("tile", parts, open, { "data-output": output.key, disabled: status === "invalid" });
}

function finding({ check, level, message }, checks, explain) {
  const key = checks.find((one) => one.name === check && !one.passed)?.key;
  const text = key ? button("plain", message, () => explain(key)) : h("span", {}, message);
  return h(
    "li",
    { "data-check": check },
    h("span.tag", { class: level }, level === "verify" ? "NG" : t(`level_${level}`)),
    text,
  );
}

function rowTable({ title, columns, rows }, explain) {
  const heading = (column) =>
    h(
      "th",
      { title: column.title },
      button("link", column.symbol ? symbol(column) : column.title, () => explain(column.key)),
      column.pretty && ` (${column.pretty})`,
    );
  const cell = (text) => h("td", {}, text == null ? "–" : amount({ text }));
  const body = rows.map((row, index) => h("tr", {}, cell(String(index + 1)), row.map(cell)));
  return [
    h("h3", {}, title),
    h("table", {}, h("thead", {}, h("tr", {}, h("th", {}, "#"), columns.map(heading))), h("tbody", {}, body)),
  ];
}

function valueList(values, explain) {
  const row = (value) => [symbol(value), h("span", {}, value.title), h("span.value", {}, amount(value))];
  return h(
    "div.list",
    {},
    values.map((value) => button("plain", row(value), () => explain(value.key))),
  );
}

function checkList(checks, explain) {
  const row = ({ level, title, passed }) => [
    h("span.mark", { class: passed ? "met" : level }, passed ? "✓" : "✕"),
    h("span", {}, title),
    h("span.value", {}, h("span", { class: passed ? "unit" : `tag ${level}` }, t(passed ? "met" : "notMet"))),
  ];
  return ["limit", "verify", "caution"].map((level) => {
    const rows = checks
      .filter((check) => check.level === level)
      .map((c) => button("plain", row(c), () => explain(c.key)));
    return rows.length > 0 && [h("h3", {}, t(`level_${level}`)), h("div.list.checks", {}, rows)];
  });
}
