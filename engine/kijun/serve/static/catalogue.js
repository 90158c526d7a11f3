// The first page: every method, and a search over them.

import { call } from "./api.js";
import { button, fill, h, matches, symbol } from "./dom.js";
import { chooseFile, openCase } from "./files.js";
import { address } from "./routes.js";
import { t } from "./words.js";

let query = "";

export async function cataloguePage() {
  const methods = await call("workbench/catalogue");
  const list = h("div", { "aria-live": "polite" });
  function draw() {
    const found = methods.filter((m) => matches([m.id, m.note, ...m.sources, m.words].join(" "), query));
    const groups = Map.groupBy(found, (m) => (m.own ? t("own") : (m.sources[0] ?? "")));
    const ordered = [...groups].sort(([, a], [, b]) => b[0].own - a[0].own || size(b) - size(a));
    const sections = ordered.map(([source, group]) =>
      h("section", {}, h("h2", {}, source), h("ul.cards", {}, group.map(card))),
    );
    fill(list, found.length ? sections : h("p.empty", {}, t("nothingFound", query)));
  }
  const search = h("input", {
    type: "search",
    id: "search",
    value: query,
    placeholder: t("searchMethods"),
    "aria-label": t("searchMethods"),
    oninput: () => ((query = search.value), draw()),
  });
  draw();
  const tools = h(
    "div.tools",
    {},
    search,
    button("", t("open"), () => chooseFile(openCase)),
  );
  return { element: h("div.sheet", {}, h("h1", {}, t("methods")), h("p.lead", {}, t("methodsLead")), tools, list) };
}

const size = (group) => Math.max(...group.map((method) => method.counts[1]));

function card(method) {
  const outputs = method.outputs.map((output) => h("li", {}, symbol(output), h("span", {}, output.title)));
  return h(
    "li.card",
    {},
    h("code", {}, method.id, method.editions.length > 0 && ` @ ${method.editions.join(", ")}`),
    h("h3", {}, h("a", { href: address("calculate", method.id) }, method.title)),
    h("ul.gives", {}, outputs.slice(0, 4), outputs.length > 4 && h("li", {}, h("span"), `+${outputs.length - 4}`)),
    h(
      "footer",
      {},
      h("span", {}, t("counts", ...method.counts)),
      h("a", { href: address("rules", method.id) }, t("rules")),
    ),
  );
}
