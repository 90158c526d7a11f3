// A method's formulas: an index, and either the whole method or one item between what it uses and what it feeds.

import { call } from "./api.js";
import { fill, h, matches, symbol } from "./dom.js";
import { reportView } from "./report.js";
import { address, route } from "./routes.js";
import { t } from "./words.js";

const KINDS = ["output", "rule", "check", "table", "input"];

export async function rulesPage() {
  const { method } = route();
  const { html, items } = await call("workbench/rules", { query: { method } });
  const byKey = new Map(items.map((item) => [item.key, item]));
  const view = reportView(followLink);
  view.load(html);
  const listed = items.filter((item) => view.anchorOf(item.key));
  const [index, flow] = [h("div.entries"), h("div.flow")];
  const search = h("input", {
    type: "search",
    placeholder: t("searchRules"),
    "aria-label": t("searchRules"),
    oninput: drawIndex,
  });
  let chosen = "";

  function link(item) {
    const marks = [item.basis !== "printed" && item.basis, item.errata && "erratum"].filter(Boolean);
    const words = h(
      "span",
      {},
      !item.symbol && item.kind === "rule" && item.table && `${byKey.get(item.table).title}: `,
      item.title,
      marks.map((mark) => h("small", {}, t(mark))),
    );
    const attributes = { href: address("rules", method, item.key), "aria-current": item.key === chosen && "true" };
    return h("a.item", { ...attributes, class: item.kind, "data-key": item.key }, symbol(item), words);
  }

  function drawIndex() {
    const found = listed.filter((item) => matches(`${item.name} ${item.title}`, search.value));
    const groups = KINDS.map((kind) => [kind, found.filter((item) => item.kind === kind)]).filter(
      ([, group]) => group.length,
    );
    fill(
      index,
      h("a.item", { href: address("rules", method), "data-key": "" }, h("span.symbol", {}, "≡"), t("overview")),
      groups.map(([kind, group]) => [h("h2", {}, t(`kind_${kind}`)), group.map(link)]),
      !groups.length && h("p.empty", {}, t("nothingFound", search.value)),
    );
    markChosen();
  }

  function markChosen() {
    for (const entry of index.querySelectorAll("a")) entry.ariaCurrent = entry.dataset.key === chosen ? "true" : null;
  }

  function followLink(anchor) {
    const key = anchor.replace(/^(step|table)-/, "");
    if (byKey.has(key)) location.hash = address("rules", method, key);
    else view.reveal(anchor);
  }

  function follow(key) {
    const item = view.anchorOf(key) && byKey.get(key);
    chosen = item ? key : "";
    markChosen();
    flow.hidden = !item;
    scrollTo(0, 0);
    if (!item) return view.whole();
    const card = view.piece(view.anchorOf(key));
    const cited = new Set(
      [...card.querySelectorAll("a[href^='#source-']")].map((a) => a.getAttribute("href").slice(1)),
    );
    fill(
      view.content,
      [card, ...[...cited].map(view.piece)].map((piece) => h("div.card", {}, piece)),
    );
    const side = (title, found) =>
      h("section", {}, h("h2", {}, t(title)), found.length ? found.map(link) : h("p.empty", {}, t("nothing")));
    const uses = listed.filter((other) => item.uses.includes(other.key));
    const feeds = listed.filter((other) => other.uses.includes(key));
    fill(flow, side("uses", uses), h("div.middle", {}, link(item)), side("feeds", feeds));
  }

  drawIndex();
  const element = h(
    "div.formulas",
    {},
    h("nav.index.panel", {}, search, index),
    h("div.panel.reading", {}, view.element, flow),
  );
  return { element, follow };
}
