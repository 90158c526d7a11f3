// Shows a report that the server wrote, whole or a piece at a time, apart from the page's own styles.

import { fill, h } from "./dom.js";

/** `follow(anchor, link)` is called for a click on a link within it. */
export function reportView(follow) {
  const element = h("div.report-view");
  const root = element.attachShadow({ mode: "open" });
  const [style, content] = [h("style"), h("div.report")];
  root.append(style, h("link", { rel: "stylesheet", href: "static/report.css" }), content);
  root.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    event.preventDefault();
    follow(link.getAttribute("href").slice(1), link);
  });
  let source;

  function load(html) {
    source = new DOMParser().parseFromString(html, "text/html");
    style.textContent = source.querySelector("style").textContent;
  }

  const anchorOf = (key) => [`table-${key}`, `step-${key}`].find((id) => source.getElementById(id));

  /** A step, a table, or one row of a table under its headings. */
  function piece(anchor) {
    const found = source.getElementById(anchor);
    if (!found) return null;
    let block = found.closest(".step, .grid") ?? found;
    const copy = document.importNode(block, true);
    if (found.tagName === "TR") {
      for (const other of copy.querySelectorAll("tbody > tr, :scope > .note")) if (other.id !== anchor) other.remove();
    } else if (block.matches(".grid")) {
      // A wide table goes on in further parts.
      while ((block = block.nextElementSibling)?.matches(".grid:not([id])"))
        copy.append(document.importNode(block, true));
    }
    return copy;
  }

  function whole() {
    fill(content, [...document.importNode(source.querySelector("main"), true).children]);
  }

  function reveal(anchor) {
    const found = root.getElementById(anchor);
    const target = found?.tagName === "SPAN" ? found.parentElement : found;
    root.querySelector(".chosen")?.classList.remove("chosen");
    target?.classList.add("chosen");
    target?.scrollIntoView({ block: "start" });
  }

  return { element, content, load, anchorOf, piece, whole, reveal };
}
