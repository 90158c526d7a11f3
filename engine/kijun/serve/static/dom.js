// Building elements. A string is always set as text, so nothing that a user wrote can become markup.

import { t } from "./words.js";

export function h(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  if (classes.length) element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (key === "class") element.classList.add(...value.split(" ").filter(Boolean));
    else if (value != null && value !== false) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(3).filter((child) => child));
  return element;
}

export const button = (kind, label, onclick, attributes = {}) =>
  h(kind ? `button.${kind}` : "button", { type: "button", onclick, ...attributes }, label);

export function symbol({ symbol: parts }) {
  return h("span.symbol", {}, parts && [h("i", {}, parts[0]), parts[1] && h("sub", {}, parts[1])]);
}

/** `options` holds pairs of a value and its label. */
export function select(options, chosen, attributes = {}) {
  return h(
    "select",
    attributes,
    options.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );
}

/** A figure that the server drew, with a way to see it larger. */
export function drawing(svg) {
  const parsed = () => document.importNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement, true);
  function enlarge() {
    const close = button("primary", t("close"), () => dialog.close());
    const dialog = h(
      "dialog.enlarged",
      { "aria-label": t("figure"), onclose: () => dialog.remove() },
      close,
      h("div", {}, parsed()),
    );
    document.body.append(dialog);
    dialog.showModal();
  }
  return h("div.drawing", {}, parsed(), button("link", t("enlarge"), enlarge));
}

const openTabs = new Map();

/** A row of tabs over `panels`, a list of {label, panel, opened}. The one that was open under `name` opens again. */
export function tabs(name, panels) {
  const buttons = panels.map(({ label, panel }, index) => {
    const id = `tab-${index}`;
    Object.assign(panel, { role: "tabpanel", id: `${id}-panel` }).setAttribute("aria-labelledby", id);
    return button("", label, () => open(index), { role: "tab", id, "aria-controls": panel.id });
  });
  function open(chosen) {
    buttons.forEach((tab, index) => {
      tab.setAttribute("aria-selected", index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
      panels[index].panel.hidden = index !== chosen;
    });
    openTabs.set(name, chosen);
    panels[chosen].opened?.();
  }
  function onkeydown(event) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const next = buttons.at((buttons.indexOf(event.target) + step) % buttons.length);
    next.click();
    next.focus();
  }
  open(Math.min(openTabs.get(name) ?? 0, panels.length - 1));
  return h("div.tabs", { role: "tablist", onkeydown }, buttons);
}

/** A button that unfolds a list of [label, remark, action]. */
export function menu(label, entries, kind = "") {
  const summary = h("summary.button", { class: kind }, label);
  const close = () => {
    details.open = false;
    summary.focus();
  };
  const items = entries.map(([title, remark, action]) =>
    button("", [title, remark && h("small", {}, remark)], () => (close(), action())),
  );
  const details = h(
    "details.menu",
    {
      onkeydown: (event) => event.key === "Escape" && close(),
      onfocusout: (event) => event.relatedTarget && !details.contains(event.relatedTarget) && (details.open = false),
    },
    summary,
    h("div", {}, items),
  );
  return details;
}

document.addEventListener("pointerdown", ({ target }) => {
  for (const open of document.querySelectorAll(".menu[open]")) open.open = open.contains(target);
});

let noticeTimer;

/** A passing message. One that reports a fault stays until it is closed. */
export function notify(content, { fault = false, action } = {}) {
  const place = document.getElementById("notice");
  const close = () => fill(place);
  const offer = action && button("link", action[0], () => (close(), action[1]()));
  const cross = button("icon", "×", close, { "aria-label": t("close") });
  fill(place, h("div", { class: fault ? "fault" : "" }, h("div", {}, content), offer, cross));
  clearTimeout(noticeTimer);
  if (!fault) noticeTimer = setTimeout(close, 10000);
}

/** Whether the text holds every word of the query, whatever their case and width. */
export function matches(text, query) {
  const folded = (words) => words.normalize("NFKC").toLowerCase();
  const haystack = folded(text);
  return folded(query)
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}
