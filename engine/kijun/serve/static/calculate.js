// The page for one case: the form on one side, and on the other the results, which follow each edit.

import { call, complain, latest, problemsOf } from "./api.js";
import { derivationDrawer } from "./derivation.js";
import { button, h, menu } from "./dom.js";
import { caseOf, keep, kept, newDraft } from "./draft.js";
import { chooseFile, download, openCase, replaceDraft } from "./files.js";
import { buildForm } from "./form.js";
import { resultsPane } from "./results.js";
import { studies } from "./studies.js";
import { t } from "./words.js";

const PAUSE_MS = 150;

export function calculatePage(form) {
  const draft = kept(form.id) ?? newDraft(form.examples[0] ?? {});
  const request = () => caseOf(form, draft);
  const drawer = derivationDrawer(request);
  const study = studies(form, draft, request);
  const inputs = buildForm(form, draft, changed);
  const results = resultsPane(form, drawer.open, study.tabs);
  let timer = 0;

  function settled(show) {
    return (answer) => {
      if (timer || !element.isConnected) return; // a later edit is about to be sent
      show(answer);
      drawer.refresh();
      study.refresh();
    };
  }
  const refresh = latest(
    async () => {
      const result = await call("workbench/results", { body: request() }).catch((error) => ({
        problems: problemsOf(error),
      }));
      return { ...result, figure: result.figure ?? (await soilColumn(form, request())) };
    },
    settled(({ problems, ...result }) => {
      const marked = inputs.mark(problems ?? []);
      if (problems) results.refuse(marked, result.figure);
      else results.show(result);
    }),
    (problems) => results.refuse(inputs.mark(problems)),
  );

  function changed() {
    keep(form.id, draft);
    results.wait();
    clearTimeout(timer);
    timer = setTimeout(() => ((timer = 0), refresh()), PAUSE_MS);
  }

  function takeFiles(files, target) {
    const { tables } = inputs;
    const table = tables.find((one) => one.element.contains(target)) ?? tables.find((one) => one.field.borehole);
    if (table) table.takeFiles(files);
    else complain(t("cantRead", files[0].name), { problems: [{ message: t("noTable") }] });
  }

  const about = form.note && h("p.about", {}, form.note);
  const skip = button("skip", t("skip"), () => results.element.focus());
  const left = h("div.left", {}, skip, toolbar(form, draft, request, changed), about, inputs.element);
  const element = h("div.workspace", {}, left, results.element, results.strip, drawer.element);
  keep(form.id, draft);
  return { element, shown: refresh, refresh, takeFiles };
}

/** A log that doesn't suit the other inputs is still drawn. */
async function soilColumn(form, { inputs }) {
  const field = form.inputs.find(({ borehole }) => borehole);
  const table = field && inputs[field.name];
  const rows = table?.rows ?? table;
  if (!rows?.length) return null;
  const query = { name: table.log?.name ?? field.title };
  return call("workbench/soil_column", { query, body: rows, as: "text" }).catch(() => null);
}

function toolbar(form, draft, request, changed) {
  const title = h("input.case-title", {
    id: "case-title",
    value: draft.title,
    placeholder: t("caseTitle"),
    "aria-label": t("caseTitle"),
    oninput: () => ((draft.title = title.value), changed()),
  });
  const start = (label, example) => [label, "", () => replaceDraft(form.id, newDraft(example), t("loaded", label))];
  const examples = [...form.examples.map((example) => start(example.title, example)), start(t("blank"), {})];
  const stem = () =>
    (draft.title || form.id)
      .replace(/[\s\\/:*?"<>|.,]+/g, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "case";
  const save = (suffix, path, query) => () => download(stem() + suffix, path, { query, body: request() });
  const report = (format, name, detail) => [
    t(detail ?? "report", name),
    t(`${detail ?? format}Is`),
    save(`${detail ? `-${detail}` : ""}.${format}`, "v1/explain", { format, detail: detail ?? "standard" }),
  ];
  const reports = [
    ...Object.entries({ pdf: "PDF", docx: "Word", html: "HTML" }).map(([format, name]) => report(format, name)),
    report("pdf", "PDF", "summary"),
    report("pdf", "PDF", "full"),
  ];
  const downloads = [
    ...reports,
    [t("record"), t("recordIs"), save(".record.json", "workbench/record")],
    [t("caseFile"), t("caseFileIs"), save(".yaml", "workbench/save_case")],
  ];
  const open = button("", t("open"), () => chooseFile(openCase));
  return h("div.tools.case", {}, title, menu(t("examples"), examples), open, menu(t("download"), downloads, "primary"));
}
