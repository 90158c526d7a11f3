// The form, built from a method's inputs, and the marks on what is wrong in it.

import { problemLine } from "./api.js";
import { fill, h, symbol } from "./dom.js";
import { idOf, isRequired, labelled } from "./fields.js";
import { tableEditor } from "./table.js";
import { t } from "./words.js";

/** `values` are the inputs that it edits. */
export function buildForm(form, draft, values, changed) {
  const singles = form.inputs.filter((field) => !field.columns);
  const tables = form.inputs
    .filter((field) => field.columns)
    .map((field) => tableEditor(form, field, values, changed));
  const group = (title, fields) =>
    fields.length > 0 &&
    h(
      "section.panel",
      {},
      h("h2", {}, t(title)),
      h(
        "div.fields",
        {},
        fields.map((f) => labelled(f, values, changed)),
      ),
    );
  // What the case gave at the start stands with the required inputs, where it is seen.
  const isMain = (field) => isRequired(field) || Object.hasOwn(values, field.name);
  const plain = singles.filter((field) => !field.reading);
  const element = h(
    "div.form",
    {},
    group("inputs", plain.filter(isMain)),
    tables.toSorted((a, b) => a.field.borehole - b.field.borehole).map((table) => table.element),
    group(
      "optionalInputs",
      plain.filter((field) => !isMain(field)),
    ),
    group(
      "readings",
      singles.filter((field) => field.reading),
    ),
    form.outputs.length > 1 && outputChoice(form, draft, changed),
    noteBox(draft, changed),
  );
  return { element, tables, mark: (problems) => mark(element, form, problems) };
}

function outputChoice(form, draft, changed) {
  const boxes = form.outputs.map(({ key: name }) =>
    h("input", { type: "checkbox", value: name, checked: draft.outputs?.includes(name) ?? true, onchange }),
  );
  function onchange({ target }) {
    if (!boxes.some((box) => box.checked)) target.checked = true;
    const names = boxes.filter((box) => box.checked).map((box) => box.value);
    draft.outputs = names.length < boxes.length ? names : null;
    changed();
  }
  const labels = form.outputs.map((output, index) => h("label.tick", {}, boxes[index], symbol(output), output.title));
  return h("section.panel", {}, h("h2", {}, t("outputsWanted")), h("div.fields", {}, labels));
}

function noteBox(draft, changed) {
  const oninput = ({ target }) => ((draft.note = target.value), changed());
  const box = h("textarea", { id: "case-note", rows: 2, "aria-label": t("caseNote"), oninput }, draft.note);
  return h("section.panel", {}, h("h2", {}, t("caseNote")), box);
}

/** Marks each problem at its field, and gives them all back as {where, said, target} for a summary. */
function mark(element, form, problems) {
  for (const input of element.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  for (const place of element.querySelectorAll(".fault")) fill(place);
  return problems.flatMap(oneForEachField).map((problem) => {
    const [, name, row, cell] = problem.field?.match(/^([^[]+)(?:\[(\d+)\]\.?(.*))?$/) ?? [];
    const field = form.inputs.find((input) => input.name === name);
    if (!field) return { said: problemLine(problem) };
    const column = field.columns?.find((one) => one.name === cell);
    const within = row && [t("row", Number(row) + 1), column?.title].filter(Boolean).join(", ");
    const target = document.getElementById(idOf(problem.field)) ?? document.getElementById(idOf(name));
    const said = () => wording(problem, column ?? field);
    target?.setAttribute("aria-invalid", "true");
    document
      .getElementById(`${idOf(name)}-fault`)
      ?.append(h("span.line", {}, within && h("b", {}, `${within}: `), said()));
    return { where: [field.title, within].filter(Boolean).join(", "), said: said(), target };
  });
}

/** The server names all the missing inputs in one message. */
function oneForEachField(problem) {
  const names = problem.message.match(t("missingInputsPattern"))?.[1].split(", ");
  return names?.map((field) => ({ field, message: t("isMissing", field) })) ?? [problem];
}

function wording({ field: address, message, hint }, field) {
  if (message === t("isMissing", address)) return t("required");
  if (!message.startsWith(`${address}: `)) return problemLine({ message, hint });
  return problemLine({ message: message.slice(address.length + 2), hint });
}
