// A table input: its rows to edit, and the file that they may come from.

import { complain } from "./api.js";
import { button, fill, h, notify, select, symbol } from "./dom.js";
import { valueOf, withUnit } from "./draft.js";
import { control, idOf } from "./fields.js";
import { baseName, chooseFile, isLab, readTable, sources } from "./files.js";
import { language, t } from "./words.js";

export function tableEditor(form, field, values, changed) {
  const { name, columns } = field;
  if (!valueOf(values, name)?.rows) values[name] = { rows: [] };
  const [source, body] = [h("div.source"), h("tbody", { onkeydown, onpaste })];
  const cell = (index, column) => document.getElementById(idOf(`${name}[${index}].${column.name}`));
  const place = ({ target }) => [target.closest("tr").sectionRowIndex, target.closest("td").cellIndex - 1];

  function replace(table, said) {
    const before = values[name];
    values[name] = table;
    draw();
    changed();
    if (said) notify(said, { action: [t("undo"), () => replace(before)] });
  }

  function insert(index) {
    replace({ ...values[name], wanted: null, rows: values[name].rows.toSpliced(index, 0, {}) });
    cell(index, columns[0]).focus();
  }

  function remove(index) {
    replace({ ...values[name], rows: values[name].rows.toSpliced(index, 1) }, t("rowDeleted", index + 1));
    (body.rows[index]?.querySelector(".delete") ?? add).focus();
  }

  function onkeydown(event) {
    const step = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
    if (!step || event.isComposing || event.target.tagName !== "INPUT") return;
    event.preventDefault();
    const [row, column] = place(event);
    cell(row + step, columns[column])?.focus();
    cell(row + step, columns[column])?.select();
  }

  /** Cells copied from a spreadsheet fill the table from here, rightwards and downwards. */
  function onpaste(event) {
    const text = event.clipboardData.getData("text").replace(/\r?\n$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const [top, left] = place(event);
    const rows = structuredClone(values[name].rows);
    const lines = text.split(/\r?\n/);
    lines.forEach((line, down) => {
      rows[top + down] ??= {};
      line.split("\t").forEach((typed, across) => {
        const column = columns[left + across];
        const option = column?.options.find(([, title]) => title === typed.trim());
        if (column) rows[top + down][column.name] = option?.[0] ?? withUnit(typed, column);
      });
    });
    replace({ ...values[name], rows }, t("pasted", lines.length));
    cell(top, columns[left]).focus();
  }

  let waiting = {}; // a log or its laboratory results, until the other is handed over

  async function takeFiles(files) {
    const labs = await Promise.all(files.map((file) => field.borehole && isLab(file)));
    const [file, lab] = [false, true].map((kind) => files[labs.indexOf(kind)]);
    if (file) take({ ...waiting, file, ...(lab && { lab }) });
    else takeLab(lab);
  }

  const takeLab = (lab) => take({ ...sources.get(values[name].log), ...waiting, lab });

  function take(given) {
    const { wanted } = values[name];
    const lab = given.lab ?? (wanted?.lab && wanted.lab === wanted.file ? given.file : undefined);
    waiting = {};
    if (given.file && (lab || !wanted?.lab)) return read({ ...wanted, ...given, lab });
    waiting = given;
    const asked = given.file ? t("wantedLab", baseName(wanted.lab)) : t("wantedLog", lab.name);
    notify(asked);
    fill(source, h("p.asking", {}, asked));
  }

  async function read(given) {
    const names = [...new Set([given.file.name, given.lab?.name])].filter(Boolean).join(" + ");
    notify(t("reading", names));
    try {
      const table = await readTable(form.edition ? `${form.id}@${form.edition}` : form.id, name, given);
      replace(table, t("fromFile", table.rows.length, names));
    } catch (error) {
      const holes = error.message.match(t("holesPattern"))?.[1].split(", ");
      draw();
      if (holes)
        askHole(
          given,
          holes.filter((hole) => hole !== "…"),
        );
      else complain(t("cantRead", names), error);
    }
  }

  function askHole(given, holes) {
    const { file } = given;
    const input = h("input", { list: "holes", value: holes[0], "aria-label": t("whichHole", file.name) });
    const list = h(
      "datalist",
      { id: "holes" },
      holes.map((hole) => h("option", { value: hole })),
    );
    const buttons = holes.map((hole) => button("", hole, () => read({ ...given, hole })));
    const typed = [input, list, button("primary", t("readHole"), () => read({ ...given, hole: input.value }))];
    notify(t("whichHole", file.name));
    fill(source, h("div.asking", {}, h("p", {}, t("whichHole", file.name)), holes.length > 8 ? typed : buttons));
    source.querySelector("input, button").focus();
  }

  function row(cells, index) {
    const edit = (column) =>
      control(column, cells, `${name}[${index}].${column.name}`, changed, {
        "aria-label": `${t("row", index + 1)}: ${column.title} ${column.pretty}`.trim(),
        "aria-describedby": `${idOf(name)}-fault`,
      });
    const tool = (kind, sign, words, action) =>
      button(`icon.${kind}`, sign, () => action(index), {
        "aria-label": t(words, index + 1),
        title: t(words, index + 1),
      });
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, String(index + 1)),
      columns.map((column) => h("td", { class: column.type }, edit(column))),
      h("td.row-tools", {}, tool("insert", "+", "insertRow", insert), tool("delete", "×", "deleteRow", remove)),
    );
  }

  function draw() {
    const { rows, log, wanted } = values[name];
    fill(body, rows.length ? rows.map(row) : h("tr", {}, h("td.empty", { colspan: columns.length + 2 }, t("noRows"))));
    const named = wanted && [...new Set([wanted.file, wanted.lab].filter(Boolean).map(baseName))].join(" + ");
    fill(source, wanted && h("p.asking", {}, t("wantedFile", named)), log && logRemarks(log));
  }

  const choose = () => chooseFile((file) => takeFiles([file]));
  const add = button("", t("addRow"), () => insert(values[name].rows.length), { id: idOf(name), "data-field": name });
  const many = h("div");
  const openMany = button("link", t("setMany"), () => {
    fill(many, !many.firstChild && rangeSetter(field, () => values[name], replace))
      .querySelector("input")
      ?.focus();
  });
  const dropZone = h(
    "div.drop",
    {},
    h("div", {}, h("strong", {}, t("dropLog")), h("small", {}, t("logFormats"))),
    h(
      "div.tools",
      {},
      button("", t("chooseFile"), choose),
      button("", t("addLab"), () => chooseFile(takeLab)),
    ),
  );
  const element = h(
    "section.panel.table",
    { class: field.borehole ? "borehole" : "", "aria-label": field.title },
    h("h2", {}, field.title, field.optional && h("small", {}, t("optional"))),
    field.note && h("p.remark", {}, field.note),
    field.borehole && dropZone,
    source,
    h("div.scroll", {}, h("table", {}, h("thead", {}, h("tr", {}, h("td"), columns.map(heading), h("td"))), body)),
    h("div.fault", { id: `${idOf(name)}-fault` }),
    h("div.tools", {}, add, field.borehole ? openMany : button("link", t("importRows"), choose)),
    many,
  );
  draw();
  return { element, field, takeFiles };
}

/** One value for a column in a run of rows: a log has a row for each test, and a judgement holds for a whole layer. */
function rangeSetter(field, table, replace) {
  const count = table().rows.length;
  const end = (name, value) => h("input", { type: "number", min: 1, value, required: true, "aria-label": t(name) });
  const [first, last, box, typed] = [end("from", 1), end("to", count), h("div.box"), {}];
  const columns = field.columns.filter((column) => column.name !== "bottom");
  const usual = columns.find((column) => column.type === "boolean") ?? columns[0];
  const list = select(
    columns.map((c) => [c.name, c.title]),
    usual.name,
    { "aria-label": t("column"), onchange: drawBox },
  );
  function drawBox() {
    const column = columns[list.selectedIndex];
    const input = control(column, typed, `many-${field.name}`, () => {}, { "aria-label": column.title });
    fill(box, input, column.pretty && h("span.unit", {}, column.pretty));
  }
  function onsubmit(event) {
    event.preventDefault();
    const [from, to] = [first, last].map((input) => Number(input.value)).toSorted((a, b) => a - b);
    const set = (row, index) =>
      index + 1 >= from && index < to ? { ...row, [list.value]: typed[list.value] ?? "" } : row;
    replace({ ...table(), rows: table().rows.map(set) }, t("rowsSet", from, Math.min(to, table().rows.length)));
  }
  drawBox();
  return h("form.many", { onsubmit }, t("rows"), first, "–", last, list, "=", box, h("button", {}, t("apply")));
}

function heading(column) {
  const title = [column.title, column.note].filter(Boolean).join(": ");
  const under = h("span.under", {}, symbol(column), column.pretty && h("span.unit", {}, column.pretty));
  return h("th", { scope: "col", class: column.type, title }, h("span", {}, column.title), under);
}

function logRemarks({ name, remarks }) {
  const items = remarks.map(({ level, message }) =>
    h("li", {}, h("span.tag", { class: level }, t(`level_${level}`)), h("span", {}, message[language()] ?? message.en)),
  );
  const file = h("strong", {}, name);
  if (!items.length) return h("p.log", {}, file);
  return h("details.log", {}, h("summary", {}, file, " · ", t("remarks", items.length)), h("ul.findings", {}, items));
}
