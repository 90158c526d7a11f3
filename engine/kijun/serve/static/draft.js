// The case in the form. It outlives a reload, a change of language and a change of the rules.
//
// A value is kept as text with its unit, so it means the same if a rule later declares another unit.
// A table is {rows, log?, wanted?}: `log` has its reader's remarks, and `wanted` names a file still to be handed over.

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

export function newDraft({ title = "", note = "", inputs = {}, outputs = null, wanted = {} }) {
  const entries = Object.entries(structuredClone(inputs));
  const values = entries.map(([name, value]) => [name, Array.isArray(value) ? { rows: value } : value]);
  const awaited = Object.entries(wanted).map(([name, file]) => [name, { rows: [], wanted: file }]);
  return { title, note, outputs, inputs: Object.fromEntries([...values, ...awaited]) };
}

export function keep(id, draft) {
  drafts.set(id, draft);
  stored("sessionStorage", `case:${id}`, draft);
}

export const kept = (id) => drafts.get(id) ?? stored("sessionStorage", `case:${id}`);

export const valueOf = (values, name) => (Object.hasOwn(values, name) ? values[name] : undefined);

/** The request for a draft. What the rules no longer ask for stays in the draft, and isn't sent. */
export function caseOf(form, draft) {
  const inputs = {};
  for (const field of form.inputs) {
    const value = valueOf(draft.inputs, field.name);
    if (!field.columns) {
      if (value && typeof value === "string") inputs[field.name] = value;
    } else if (value?.rows && !value.wanted && (value.rows.length || !field.optional)) {
      const names = field.columns.map((column) => column.name);
      const cells = (row) => Object.entries(row).filter(([name, cell]) => cell && (value.log || names.includes(name)));
      const rows = value.rows.map((row) => Object.fromEntries(cells(row)));
      inputs[field.name] = value.log ? { rows, log: value.log } : rows;
    }
  }
  const { title, note, outputs } = draft;
  return { method: form.id, edition: form.edition || null, title, note, inputs, outputs };
}
