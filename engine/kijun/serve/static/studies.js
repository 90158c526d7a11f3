// Two tabs that vary one input of the case: a plot of the results, and the search for the smallest value.

import { call, latest, problemList } from "./api.js";
import { button, drawing, fill, h, select, symbol } from "./dom.js";
import { valueOf } from "./draft.js";
import { idOf, labelled } from "./fields.js";
import { amount } from "./results.js";
import { t } from "./words.js";

/** What was chosen for each method, {key, from, to, step, targets}, for as long as the page is open. */
const choices = new Map();

export function studies(form, draft, request) {
  if (!choices.has(form.id)) choices.set(form.id, { targets: {} });
  const choice = choices.get(form.id);
  const [plotRange, sizeRange, plotted, found] = [
    h("div.range"),
    h("div.range"),
    h("div"),
    h("div", { role: "status" }),
  ];
  const plotPanel = h("div.study", {}, plotRange, plotted);
  const numbers = form.outputs.filter((output) => output.type === "number" && !output.table);
  const targets = numbers.map((output) =>
    labelled(
      { ...output, optional: true, title: `${output.title} ≥` },
      choice.targets,
      () => fill(found),
      `target-${output.name}`,
    ),
  );
  const sizePanel = h(
    "div.study",
    {},
    h("p.remark", {}, t("sizeLead")),
    sizeRange,
    h("div.fields", {}, targets),
    h(
      "div",
      {},
      button("primary", t("find"), () => (found.setAttribute("aria-busy", "true"), size())),
    ),
    found,
  );
  const varied = () => variables(form, draft).find(({ key }) => key === choice.key);
  const into = (place, draw) => (answer) => (place.removeAttribute("aria-busy"), fill(place, draw(answer)));

  const plot = latest(
    () =>
      call("workbench/plot", { body: { ...request(), vary: { [choice.key]: { from: choice.from, to: choice.to } } } }),
    into(plotted, (answer) => [h("div.plot", {}, drawing(answer.svg)), table(answer, varied().field)]),
    into(plotted, problemList),
  );
  function question() {
    const wanted = Object.fromEntries(Object.entries(choice.targets).filter(([, value]) => value));
    const range = { vary: choice.key, between: [choice.from, choice.to], step: choice.step || null };
    return { ...request(), ...range, targets: wanted };
  }
  let asked = "";
  /** An edit during the search makes its answer one to another question. */
  const answered = (draw) => (answer) => {
    found.removeAttribute("aria-busy");
    if (asked !== JSON.stringify(question())) return;
    fill(found, draw(answer));
    found.scrollIntoView({ block: "nearest" });
  };
  const size = latest(
    () => ((asked = JSON.stringify(question())), call("workbench/size", { body: question() })),
    answered((answer) => solution(answer, varied())),
    answered(problemList),
  );

  function refresh() {
    fill(found);
    if (plotPanel.hidden || !plotPanel.isConnected || !varied()) return;
    plotted.setAttribute("aria-busy", "true");
    plot();
  }

  function drawRange(place, name) {
    const all = variables(form, draft);
    if (!all.length) return fill(place.parentElement, h("p.empty", {}, t("noNumbers")));
    const depth = logDepth(form, draft);
    const pick = (variable) => Object.assign(choice, { key: variable.key, step: "" }, usualRange(variable, depth));
    if (!varied()) pick(usualVariable(all, depth));
    const onchange = ({ target }) => {
      pick(all.find(({ key }) => key === target.value));
      drawRange(place, name);
      place.querySelector("select").focus();
    };
    const list = select(
      all.map(({ key, title }) => [key, title]),
      choice.key,
      { id: `${name}-vary`, onchange },
    );
    const { type, unit, pretty } = varied().field;
    const box = (part) =>
      labelled(
        { type, unit, pretty, name: part, title: t(part), optional: part === "step" },
        choice,
        refresh,
        `${name}-${part}`,
      );
    const boxes = ["from", "to", ...(name === "size" ? ["step"] : [])].map(box);
    fill(place, h("div.field", {}, h("label", { for: list.id }, t("vary")), h("div.box", {}, list)), boxes);
    refresh();
  }

  const tabs = [
    { label: t("plot"), panel: plotPanel, opened: () => drawRange(plotRange, "plot") },
    { label: t("size"), panel: sizePanel, opened: () => drawRange(sizeRange, "size") },
  ];
  const canVary = form.inputs.flatMap((field) => field.columns ?? [field]).some((field) => field.type === "number");
  return { tabs: numbers.length && canVary ? tabs : [], refresh };
}

/** The numbers that may vary: the inputs, and the cells of tables other than a log. */
function variables(form, draft) {
  const one = (field, values, key, title) => ({
    field,
    key,
    title,
    text: valueOf(values, field.name) || field.default,
  });
  const all = form.inputs.flatMap((field) => {
    if (!field.columns) return [one(field, draft.inputs, field.name, field.title)];
    const rows = field.borehole ? [] : draft.inputs[field.name].rows.slice(0, 20);
    return rows.flatMap((row, index) =>
      field.columns.map((column) =>
        one(column, row, `${field.name}[${index}].${column.name}`, `${field.title} ${index + 1}: ${column.title}`),
      ),
    );
  });
  return all.filter(({ field }) => field.type === "number");
}

/** Only to suggest a range: the number and the unit as they were typed. */
function split(text) {
  const [, number, unit] =
    text
      ?.normalize("NFKC")
      .replaceAll(",", "")
      .match(/^(-?[\d.]+(?:e-?\d+)?)\s*(.*)$/) ?? [];
  return Number.isFinite(Number(number)) ? { number: Number(number), unit } : null;
}

function logDepth(form, draft) {
  const log = form.inputs.find((field) => field.borehole);
  return log ? split(draft.inputs[log.name].rows.at(-1)?.bottom) : null;
}

/** With a log, the greatest length among the inputs is most likely the depth of what is being designed. */
function usualVariable(all, depth) {
  const lengths = all.filter(({ text }) => depth && split(text)?.unit === depth.unit);
  return (
    lengths.toSorted((a, b) => split(b.text).number - split(a.text).number)[0] ?? all.find(({ text }) => text) ?? all[0]
  );
}

function usualRange({ field, text }, depth) {
  const { number, unit } = split(text) ?? { number: 0, unit: field.unit };
  const tidy = (value) => `${field.integer ? Math.round(value) : Number(value.toPrecision(2))} ${unit}`.trim();
  const [low, high] = number ? [number / 2, number * 1.5].toSorted((a, b) => a - b) : [0, 10];
  const endsInLog = depth?.unit === unit && high > depth.number && low < depth.number;
  return { from: tidy(low), to: endsInLog ? `${Math.floor(depth.number)} ${unit}` : tidy(high) };
}

function table({ outputs, rows }, field) {
  const head = [field, ...outputs].map((item) =>
    h("th", { title: item.title }, item.symbol ? symbol(item) : item.name, " ", h("span.unit", {}, item.pretty)),
  );
  const body = rows.map((row) =>
    h(
      "tr",
      {},
      [...row.slice(0, -1), t(row.at(-1))].map((cell) => h("td", {}, cell || "–")),
    ),
  );
  const grid = h("table", {}, h("thead", {}, h("tr", {}, head, h("th", {}, t("status")))), h("tbody", {}, body));
  return h("details", {}, h("summary", {}, t("plotTable")), grid);
}

function solution({ solved, value, outputs, stopped_by: obstacles }, { field, key, title }) {
  function use() {
    const input = document.getElementById(idOf(key));
    input.value = value;
    input.dispatchEvent(new Event("input"));
    input.focus();
  }
  const setting = `${title} = ${value} ${field.pretty}`;
  const reached = outputs
    .filter((output) => output.text != null)
    .map((output) => h("span", {}, output.symbol ? symbol(output) : output.title, " ", amount(output)));
  return h(
    "div.solution",
    { class: solved ? "" : "none" },
    h("strong", {}, solved ? setting : t("noSolution")),
    !solved && value != null && h("p", {}, `${t("nearest")}: ${setting}`),
    h("p.reached", {}, reached),
    obstacles.length > 0 &&
      h(
        "div.remark",
        {},
        t(solved ? "governs" : "stoppedBy"),
        obstacles.map(({ message }) => h("span.hint", {}, message)),
      ),
    solved && button("", t("useValue"), use),
  );
}
