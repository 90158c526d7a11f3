// Files coming in and going out.

import { call, complain } from "./api.js";
import { h, notify } from "./dom.js";
import { keep, kept, newDraft } from "./draft.js";
import { address, redraw } from "./routes.js";
import { t } from "./words.js";

export function chooseFile(take) {
  const input = h("input", { type: "file", onchange: () => input.files[0] && take(input.files[0]) });
  input.click();
}

/** `others` are files dropped with it, among which may be those that it names. */
export async function openCase(file, others = []) {
  try {
    const opened = await call("workbench/open_case", { query: { name: file.name }, body: file });
    const draft = newDraft(opened);
    await handOver(opened.method, draft, others);
    const target = address("calculate", opened.method);
    replaceDraft(opened.method.split("@")[0], draft, t("loaded", file.name), location.hash === target);
    location.hash = target;
  } catch (error) {
    complain(t("cantRead", file.name), error);
  }
}

/** Gives a draft those of `files` that it waits for, and tells whether there were any. */
export async function handOver(method, draft, files) {
  const named = (path) => files.find(({ name }) => name === baseName(path));
  const tables = new Map(); // each is read once, however many cases name it
  for (const { inputs } of [draft, ...draft.cases]) {
    for (const [name, { wanted }] of Object.entries(inputs)) {
      const [file, lab] = [wanted?.file, wanted?.lab].map(named);
      if (!file || (wanted.lab && !lab)) continue;
      const key = JSON.stringify([name, wanted]);
      if (!tables.has(key)) tables.set(key, await readTable(method, name, { ...wanted, file, lab }));
      inputs[name] = { ...tables.get(key), rows: structuredClone(tables.get(key).rows) };
    }
  }
  const logo = draft.project.logo && named(draft.project.logo);
  if (logo) draft.project.logo = await call("workbench/logo", { body: logo });
  return Boolean(logo) || tables.size > 0;
}

/** Whatever was typed before is one click away. */
export function replaceDraft(id, draft, said, onShow = true) {
  const before = kept(id);
  keep(id, draft);
  notify(said, { action: before && [t("undo"), () => (keep(id, before), redraw())] });
  if (onShow) redraw();
}

export const baseName = (path) => String(path).split(/[\\/]/).pop();

/** By a table's `log`, what it was read from. A page can't keep a file over a reload. */
export const sources = new WeakMap();

export async function readTable(method, input, source) {
  const { file, lab, hole, override } = source;
  const query = { method, input, name: file.name, hole, override: override && JSON.stringify(override) };
  const both = new FormData();
  if (lab) for (const [name, part] of Object.entries({ file, lab })) both.append(name, part);
  const table = await call("workbench/table", { query, body: lab ? both : file });
  sources.set(table.log, source);
  return table;
}

/** A soil test list, or an AGS4 file that has laboratory groups and no strata. */
export async function isLab(file) {
  const text = (await file.slice(0, 2 ** 24).text()).replaceAll("\0", "");
  const has = (groups) => new RegExp(`^"?GROUP"? ?, ?"?(${groups})\\b`, "m").test(text);
  return text.slice(0, 4096).includes("<SOILTESTLIST") || (has("GRA[GT]|LLPL|LDEN|TRIT|LUCT") && !has("GEOL"));
}

export async function download(name, path, request) {
  notify(t("preparing", name));
  try {
    const href = URL.createObjectURL(await call(path, { ...request, as: "blob" }));
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    notify(t("saved", name));
  } catch (error) {
    complain(t("cantSave"), error);
  }
}

async function isCase(file) {
  if (!/\.(ya?ml|json)$/i.test(file.name)) return false;
  // Without its zero bytes, UTF-16 reads well enough for this.
  return /(^|[\n{,])\s*"?(method|inputs|cases)"?\s*:/.test((await file.slice(0, 2 ** 20).text()).replaceAll("\0", ""));
}

/** A file may be dropped anywhere: a case opens, and anything else goes to the page that `current` gives. */
export function watchDrops(current) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const mark = (text) => (document.body.dataset.drop = text);
  addEventListener("dragover", (event) => hasFiles(event) && (event.preventDefault(), mark(t("dropAnywhere"))));
  addEventListener("dragleave", (event) => event.relatedTarget || mark(""));
  addEventListener("drop", async (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark("");
    const files = [...event.dataTransfer.files];
    const cases = await Promise.all(files.map(isCase));
    const { takeFiles } = await current();
    if (takeFiles && !cases.includes(true)) takeFiles(files, event.target);
    else openCase(files[Math.max(cases.indexOf(true), 0)], files);
  });
}
