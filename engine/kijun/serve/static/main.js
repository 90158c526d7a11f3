// The frame: the bar, the routes, and the watch on the rule files.

import { call, problemList, problemsOf } from "./api.js";
import { calculatePage } from "./calculate.js";
import { cataloguePage } from "./catalogue.js";
import { button, fill, h, notify, select } from "./dom.js";
import { watchDrops } from "./files.js";
import { address, route } from "./routes.js";
import { rulesPage } from "./rules.js";
import { language, setLanguage, t } from "./words.js";

const WATCH_MS = 1000;
const PAGES = { calculate: calculatePage, rules: rulesPage };
const [bar, faults, main] = ["bar", "faults", "page"].map((id) => document.getElementById(id));

/** A page is {element, shown?, follow?, takeFiles?}: `follow` takes a new key without a fresh page. */
let page = {};
let showing = "";
let turn = 0;
let arriving;

async function show({ again = false } = {}) {
  const { view, method, key } = route();
  if (!again && showing === `${view}/${method}` && page.follow) return page.follow(key);
  const mine = ++turn;
  main.ariaBusy = "true";
  let form, next;
  try {
    form = view in PAGES ? await call("workbench/form", { query: { method } }) : null;
    next = await (form ? PAGES[view](form) : cataloguePage());
  } catch (error) {
    const said = error.status !== 409 && [h("h1", {}, t("cantOpen")), problemList(problemsOf(error))];
    next = { element: h("div.sheet", {}, said, h("p", {}, h("a", { href: "#/" }, t("methods")))) };
  }
  if (mine !== turn) return;
  const [focused, top] = [document.activeElement.id, again ? scrollY : 0];
  [page, showing] = [next, `${view}/${method}`];
  document.documentElement.lang = language();
  document.title = form ? `${form.title} – Kijun` : "Kijun";
  main.ariaBusy = "false";
  drawBar(form, view);
  fill(main, page.element);
  scrollTo(0, top);
  ((again && focused && document.getElementById(focused)) || main).focus({ preventScroll: true });
  page.shown?.();
  page.follow?.(key);
}

function drawBar(form, view) {
  const languages = Object.entries({ en: "English", ja: "日本語" }).map(([code, name]) =>
    button("", name, () => (setLanguage(code), show({ again: true })), {
      id: `language-${code}`,
      lang: code,
      "aria-pressed": String(code === language()),
    }),
  );
  const link = (name) =>
    h("a", { href: address(name, route().method), "aria-current": name === view && "page" }, t(name));
  const editions =
    form?.editions.length > 1 &&
    select(
      form.editions.map((edition) => [edition, edition]),
      form.edition,
      {
        "aria-label": t("edition"),
        onchange: ({ target }) => (location.hash = address(view, `${form.id}@${target.value}`)),
      },
    );
  fill(
    bar,
    h("a.brand", { href: "#/", title: t("methods") }, h("img", { src: "static/icon.svg", alt: "" }), "Kijun"),
    form &&
      h("div.method", {}, h("h1", { title: form.title }, form.title), h("code", {}, form.id), editions || form.edition),
    form && h("nav", {}, h("a", { href: "#/" }, t("methods")), Object.keys(PAGES).map(link)),
    h("div.languages", {}, languages),
  );
}

async function watch(revision) {
  const state = await call("workbench/state").catch(() => null);
  if (state && state.revision !== revision) {
    const lines = state.faults.map((fault) => h("pre", {}, fault));
    fill(faults, lines.length > 0 && [h("strong", {}, t("brokenRules")), lines]);
    if (revision && lines.length && page.refresh) page.refresh();
    else if (revision) await show({ again: true });
    if (revision && !lines.length) notify(t("reloaded"));
  }
  if (!state || state.watching) setTimeout(watch, WATCH_MS, state?.revision ?? revision);
}

addEventListener("hashchange", () => (arriving = show()));
addEventListener("kijun:redraw", () => show({ again: true }));
// A file dropped while a page loads is meant for that page.
watchDrops(() => arriving.then(() => page));
drawBar();
watch();
arriving = show();
