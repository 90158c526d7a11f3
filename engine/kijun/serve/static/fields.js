// One input as a control, alone or as a table's cell.

import { h, select, symbol } from "./dom.js";
import { valueOf, withoutUnit, withUnit } from "./draft.js";
import { t } from "./words.js";

export const isRequired = (field) => !field.optional && field.default == null;

export const idOf = (address) => `input-${address}`;

/** A control that edits `values[field.name]`. `address` is how the server's messages name it. */
export function control(field, values, address, changed, attributes = {}) {
  const shared = {
    id: idOf(address),
    "data-field": address,
    "aria-required": isRequired(field) && "true",
    ...attributes,
  };
  const given = valueOf(values, field.name);
  const value = typeof given === "string" ? given : "";
  if (field.type === "choice" || field.type === "boolean") {
    const options =
      field.type === "choice"
        ? [...field.options]
        : [
            ["true", t("yes")],
            ["false", t("no")],
          ];
    if (field.default == null) options.unshift(["", "–"]);
    if (value && !options.some(([name]) => name === value)) options.push([value, value]);
    const onchange = ({ target }) => ((values[field.name] = target.dataset.value = target.value), changed());
    return select(options, value || (field.default ?? ""), { ...shared, "data-value": value, onchange });
  }
  const input = h("input", {
    ...shared,
    class: field.type,
    value: withoutUnit(value, field),
    title: field.type === "text" && value,
    placeholder: field.default,
    autocomplete: "off",
    spellcheck: "false",
    oninput() {
      values[field.name] = withUnit(input.value, field);
      markUnit();
      changed();
    },
  });
  function markUnit() {
    const text = valueOf(values, field.name);
    input.classList.toggle("own-unit", typeof text === "string" && text !== "" && withoutUnit(text, field) === text);
  }
  markUnit();
  return input;
}

const isLong = (text) => text.replace(/[^ -~]/g, "..").length > 18;

const defaultTitle = (field) => field.options.find(([name]) => name === field.default)?.[1] ?? field.default;

/** The control with its title and unit, and a place for its fault. */
export function labelled(field, values, changed, address = field.name) {
  const id = idOf(address);
  const remark = [field.note, field.reading && t("whyDefault", defaultTitle(field), field.reason)]
    .filter(Boolean)
    .join(" ");
  const described = { "aria-describedby": `${id}-unit ${id}-fault ${id}-remark` };
  const input = control(field, values, address, changed, described);
  if (field.optional && field.default == null) input.setAttribute("placeholder", "–");
  return h(
    "div.field",
    { class: field.reading || field.options?.some(([, title]) => isLong(title)) ? "wide" : "" },
    h("label", { for: id, title: field.name }, symbol(field), h("span", {}, field.title)),
    h("div.box", {}, input, field.pretty && h("span.unit", { id: `${id}-unit` }, field.pretty)),
    h("p.fault", { id: `${id}-fault` }),
    remark && h("p.remark", { id: `${id}-remark` }, remark),
  );
}
