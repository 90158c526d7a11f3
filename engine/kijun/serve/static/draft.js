// The case in the form. It outlives a reload, a change of language and a change of the rules.
//
// A value is kept as text with its unit, so it means the same if a rule later declares another unit.
// A table is {rows, log?, wanted?}: `log` has its reader's remarks, and `wanted` names a file still to be handed over.
// In a project, `inputs` are the shared ones, each of `cases` is {name, inputs}, and `chosen` is the one in the form.

import { stored } from "./words.js";

const BARE_NUMBER = /^[-+−]?[\d.,\s]*\d[.]?(e[-+]?\d+)?$/i;
const drafts = new Map();

export const isBare = (text) => BARE_NUMBER.test(text.normalize("NFKC").trim());

/** A bare number is in the unit that stands beside its box. */
export const withUnit = (text, { unit }) => (unit && isBare(text) ? `${text.trim()} ${unit}` : text.trim());

export function withoutUnit(text = "", { unit }) {
  const number = text.slice(0, -unit.length - 1);
  return unit && text === `${number} ${unit}` && isBare(number) ? number : text;
}

function newInputs({ inputs = {}, wanted = {} }) {
  const entries = Object.entries(structuredClone(inputs));
  const values = entries.map(([name, value]) => [name, Array.isArray(value) ? { rows: value } : value]);
  const awaited = Object.entries(wanted).map(([name, file]) => [name, { rows: [], wanted: file }]);
  return Object.fromEntries([...values, ...awaited]);
}

export function newDraft({ title = "", note = "", outputs = null, project = {}, cases = [], ...given }) {
  const own = cases.map((one) => ({ name: one.name, inputs: newInputs(one) }));
  return { title, note, outputs, project, inputs: newInputs(given), cases: own, chosen: null };
}

export function keep(id, draft) {
  drafts.set(id, draft);
  stored("sessionStorage", `case:${id}`, draft);
}

export function kept(id) {
  const draft = drafts.get(id) ?? stored("sessionStorage", `case:${id}`);
  return draft && !draft.cases ? { ...newDraft({}), ...draft } : draft; // a tab may be older than the server
}

export const chosenCase = (draft) => draft.cases[draft.chosen];

export const hasLogo = ({ logo }) => Boolean(logo?.startsWith("data:"));

export const valueOf = (values, name) => (Object.hasOwn(values, name) ? values[name] : undefined);

/** The values that the form edits. For a project's case, `settle` makes those that differ from the shared its own. */
export function edited(draft) {
  const own = chosenCase(draft)?.inputs;
  if (!own) return { values: draft.inputs, settle() {} };
  const copy = (value) => (value.rows ? { ...value, rows: structuredClone(value.rows) } : value);
  const values = { ...Object.fromEntries(Object.entries(draft.inputs).map(([k, v]) => [k, copy(v)])), ...own };
  const said = (value) => JSON.stringify((value?.rows && !value.rows.length ? value.wanted : value) || "");
  const before = new Map(Object.entries(own).map(([name, value]) => [name, said(value)]));
  function settle() {
    for (const [name, value] of Object.entries(values)) {
      const shared = valueOf(draft.inputs, name);
      // The file that the shared inputs wait for is handed over for all the cases.
      if (shared?.wanted && value.log && !before.has(name)) draft.inputs[name] = copy(value);
      if (said(value) === said(valueOf(draft.inputs, name)) && said(value) !== before.get(name)) delete own[name];
      else own[name] = value;
    }
  }
  return { values, settle };
}

/** What the rules no longer ask for stays in the draft, and isn't sent. A file that is awaited is saved by name. */
function inputsOf(form, values, saving) {
  const inputs = {};
  for (const field of form.inputs) {
    const value = valueOf(values, field.name);
    if (!field.columns) {
      if (value && typeof value === "string") inputs[field.name] = value;
    } else if (value?.wanted) {
      if (saving || field.optional) inputs[field.name] = value.wanted; // refused, and not taken to be absent
    } else if (value?.rows && (value.rows.length || !field.optional)) {
      const names = field.columns.map((column) => column.name);
      const cells = (row) => Object.entries(row).filter(([name, cell]) => cell && (value.log || names.includes(name)));
      const rows = value.rows.map((row) => Object.fromEntries(cells(row)));
      inputs[field.name] = value.log ? { rows, log: value.log } : rows;
    }
  }
  return inputs;
}

/** The request for the case in the form. */
export function caseOf(form, draft) {
  const { title, note, outputs } = draft;
  const own = chosenCase(draft);
  const inputs = inputsOf(form, { ...draft.inputs, ...own?.inputs });
  const project = { ...draft.project, logo: null };
  return { method: form.id, edition: form.edition || null, title: own?.name ?? title, note, project, inputs, outputs };
}

/** The request for all of the draft, with its logo and every case. */
export function wholeOf(form, draft, saving = false) {
  const inputs = inputsOf(form, draft.inputs, saving);
  const project = { ...draft.project, logo: saving || hasLogo(draft.project) ? draft.project.logo : null };
  const ownInputs = (values) => {
    // An emptied box must not fall back on the shared value.
    const emptied = form.inputs.filter(({ name }) => Object.hasOwn(values, name) && Object.hasOwn(inputs, name));
    const blanks = emptied.map((field) => [field.name, field.default == null ? null : withUnit(field.default, field)]);
    return { ...Object.fromEntries(blanks), ...inputsOf(form, values, saving) };
  };
  const named = Object.fromEntries(draft.cases.map((one) => [one.name, ownInputs(one.inputs)]));
  // An object would list names such as 2 and 10 first, whatever their place.
  const cases = draft.cases.length ? new Proxy(named, { ownKeys: () => draft.cases.map(({ name }) => name) }) : null;
  return { ...caseOf(form, draft), title: draft.title, project, inputs, cases };
}
