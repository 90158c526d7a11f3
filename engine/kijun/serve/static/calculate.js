// The page for one case: the form on one side, and on the other the results, which follow each edit.

import { call, complain, latest, problemsOf } from "./api.js";
import { derivationDrawer } from "./derivation.js";
import { button, h, menu } from "./dom.js";
import { caseOf, chosenCase, edited, keep, kept, newDraft, wholeOf } from "./draft.js";
import { idOf } from "./fields.js";
import { chooseFile, download, handOver, openCase, replaceDraft } from "./files.js";
import { buildForm } from "./form.js";
import { caseBar, schedulePane, titleBlock } from "./project.js";
import { resultsPane } from "./results.js";
import { redraw } from "./routes.js";
import { studies } from "./studies.js";
import { t } from "./words.js";

const PAUSE_MS = 150;

export function calculatePage(form) {
  const draft = kept(form.id) ?? newDraft(form.examples[0] ?? {});
  const request = () => caseOf(form, draft);
  const drawer = derivationDrawer(request);
  const { values, settle } = edited(draft);
  const isSchedule = draft.cases.length > 0 && !chosenCase(draft);
  const study = studies(form, { inputs: values }, request);
  const inputs = buildForm(form, draft, values, changed);
  const heading = titleBlock(draft, () => keep(form.id, draft));
  const results = isSchedule ? schedulePane(draft, changed) : resultsPane(form, drawer.open, study.tabs);
  let timer = 0;

  function settled(show) {
    return (answer) => {
      if (timer || !element.isConnected) return; // a later edit is about to be sent
      show(answer);
      if (isSchedule) return;
      drawer.refresh();
      study.refresh();
    };
  }
  const refresh = latest(
    async () => {
      if (isSchedule) {
        const body = { ...wholeOf(form, draft), project: {} };
        return call("workbench/schedule", { body });
      }
      const result = await call("workbench/results", { body: request() }).catch((error) => ({
        problems: problemsOf(error),
      }));
      return { ...result, figure: result.figure ?? (await soilColumn(form, request())) };
    },
    settled(({ problems, ...result }) => {
      const marked = inputs.mark(problems ?? sharedProblems(result.rows));
      if (problems) results.refuse(marked, result.figure);
      else results.show(result);
    }),
    (problems) => results.refuse(inputs.mark(problems)),
  );

  function markOwn() {
    const own = chosenCase(draft)?.inputs ?? {};
    for (const { name } of form.inputs)
      document.getElementById(idOf(name))?.closest(".field, .panel").classList.toggle("own", Object.hasOwn(own, name));
  }

  function changed() {
    settle();
    markOwn();
    keep(form.id, draft);
    results.wait();
    clearTimeout(timer);
    timer = setTimeout(() => ((timer = 0), refresh()), PAUSE_MS);
  }

  async function takeFiles(files, target) {
    if (files[0].type.startsWith("image/") && files.length === 1) return heading.takeLogo(files[0]);
    try {
      const method = form.edition ? `${form.id}@${form.edition}` : form.id;
      if (draft.cases.length && (await handOver(method, draft, files))) return (keep(form.id, draft), redraw());
    } catch (error) {
      return complain(t("cantRead", files[0].name), error);
    }
    const { tables } = inputs;
    const table = tables.find((one) => one.element.contains(target)) ?? tables.find((one) => one.field.borehole);
    if (table) table.takeFiles(files);
    else complain(t("cantRead", files[0].name), { problems: [{ message: t("noTable") }] });
  }

  const about = form.note && h("p.about", {}, form.note);
  const skip = button("skip", t("skip"), () => results.element.focus());
  const cases = caseBar(form, draft, changed);
  const parts = isSchedule
    ? [cases, heading.element, inputs.element]
    : draft.cases.length
      ? [cases, inputs.element]
      : [about, inputs.element, heading.element, cases];
  const left = h("div.left", {}, skip, toolbar(form, draft, changed), parts);
  const element = h("div.workspace", {}, left, results.element, results.strip, drawer.element);
  keep(form.id, draft);
  return { element, shown: () => (markOwn(), refresh()), refresh, takeFiles };
}

/** What a schedule's cases find wrong with the shared inputs, each once. */
function sharedProblems(rows = []) {
  const found = rows.flatMap(({ problems = [] }) => problems.filter(({ shared }) => shared));
  return [...new Map(found.map((problem) => [problem.message, problem])).values()];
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

function toolbar(form, draft, changed) {
  const title = h("input.case-title", {
    id: "case-title",
    value: draft.title,
    placeholder: t(draft.cases.length ? "projectTitle" : "caseTitle"),
    "aria-label": t(draft.cases.length ? "projectTitle" : "caseTitle"),
    oninput: () => ((draft.title = title.value), changed()),
  });
  const start = (label, example) => [label, "", () => replaceDraft(form.id, newDraft(example), t("loaded", label))];
  const examples = [...form.examples.map((example) => start(example.title, example)), start(t("blank"), {})];
  const stem = () =>
    (draft.title || draft.project.name || form.id)
      .replace(/[\s\\/:*?"<>|.,]+/g, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "case";
  const save = (suffix, path, query, more) => () =>
    download(stem() + suffix, path, { query, body: { ...wholeOf(form, draft, suffix === ".yaml"), ...more?.() } });
  const own = chosenCase(draft);
  const alone = save(`-${draft.chosen + 1}.pdf`, "v1/explain", { format: "pdf" }, () => ({ case: own.name }));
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
  const exported = (to, suffix) => () =>
    download(stem() + suffix, "v1/export", { query: { to }, body: caseOf(form, draft) });
  const workbook = [t("workbook"), t("workbookIs"), exported("xlsx", own ? `-${draft.chosen + 1}.xlsx` : ".xlsx")];
  const code = Object.entries({ js: "JavaScript", c: "C", python: "Python" });
  const downloads = [
    ...reports,
    ...(own ? [[t("caseAlone"), t("caseAloneIs"), alone]] : []),
    ...(own || !draft.cases.length ? [workbook] : []), // the shared inputs alone are no case
    [t("record"), t("recordIs"), save(".record.json", "workbench/record")],
    [t("caseFile"), t("caseFileIs"), save(".yaml", "workbench/save_case")],
    ...code.map(([to, name]) => [t("code", name), "", exported(to, `-${to}.zip`)]),
  ];
  const open = button("", t("open"), () => chooseFile(openCase));
  return h("div.tools.case", {}, title, menu(t("examples"), examples), open, menu(t("download"), downloads, "primary"));
}
