// The drawer that leads from a number down to its clause: each link followed adds a card to the trail.

import { call, latest, problemList } from "./api.js";
import { button, fill, h } from "./dom.js";
import { reportView } from "./report.js";
import { t } from "./words.js";

export function derivationDrawer(request) {
  const view = reportView(follow);
  const whole = button("", t("wholeReport"), () => ((isWhole = !isWhole), draw()));
  const element = h(
    "aside.drawer",
    { hidden: true, role: "dialog", "aria-label": t("derivation"), tabindex: -1 },
    h("header", {}, h("h2", {}, t("derivation")), whole, button("icon", "×", close, { "aria-label": t("close") })),
    h("div.body", {}, view.element),
  );
  element.addEventListener("keydown", (event) => event.key === "Escape" && close());
  let [key, trail, isWhole, opener] = ["", [], false, null];

  const load = latest(
    () => call("v1/explain", { query: { format: "html", detail: "full" }, body: request(), as: "text" }),
    (html) => (view.load(html), draw()),
    (problems) => fill(view.content, problemList(problems)),
  );

  function draw() {
    const anchors = [view.anchorOf(key), ...trail];
    whole.setAttribute("aria-pressed", isWhole);
    if (isWhole) {
      view.whole();
      return view.reveal(anchors.at(-1));
    }
    const cards = anchors.map((anchor, depth) =>
      h("div.card", { "data-depth": depth, tabindex: -1 }, view.piece(anchor) ?? h("p", {}, t("notInReport"))),
    );
    cards.forEach((card, depth) => {
      for (const link of card.querySelectorAll("a"))
        link.classList.toggle("followed", link.getAttribute("href") === `#${trail[depth]}`);
    });
    fill(view.content, cards, h("p.note.help", {}, t("followLinks")));
    // A table's last columns, which hold its results, must not be out of sight.
    element.classList.remove("wide");
    const tables = [...view.content.querySelectorAll(".scroll")];
    element.classList.toggle(
      "wide",
      tables.some((table) => table.scrollWidth > table.clientWidth),
    );
  }

  function follow(anchor, link) {
    if (isWhole) return view.reveal(anchor);
    const depth = Number(link.closest(".card").dataset.depth);
    const above = [view.anchorOf(key), ...trail].slice(0, depth + 1);
    trail = (above.includes(anchor) ? above.slice(0, above.indexOf(anchor) + 1) : [...above, anchor]).slice(1);
    draw();
    const card = view.content.children[trail.length];
    card.focus({ preventScroll: true });
    card.scrollIntoView({ block: "nearest" });
  }

  function open(chosen) {
    [key, trail, isWhole, opener] = [chosen, [], false, document.activeElement];
    fill(view.content);
    element.hidden = false;
    element.focus();
    load();
  }

  function close() {
    element.hidden = true;
    (opener.isConnected ? opener : document.querySelector(".results")).focus();
  }

  return { element, open, refresh: () => element.hidden || load() };
}
