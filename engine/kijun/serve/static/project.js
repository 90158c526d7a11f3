// A project: the title block, the choice of a case, and the schedule.

import { call, complain } from "./api.js";
import { button, fill, h, select, symbol } from "./dom.js";
import { chosenCase, hasLogo } from "./draft.js";
import { baseName, chooseFile, replaceDraft } from "./files.js";
import { redraw } from "./routes.js";
import { t } from "./words.js";

const BOXES = ["name", "job", "by", "checked", "date"];

export function titleBlock(draft, changed) {
  const { project } = draft;
  const box = (key) => {
    const oninput = ({ target }) => ((project[key] = target.value), changed());
    return h("label", {}, t(`project_${key}`), h("input", { id: `project-${key}`, value: project[key], oninput }));
  };
  const logo = h("div.tools.logo");
  const set = (value) => ((project.logo = value), drawLogo(), changed());
  const takeLogo = (file) =>
    call("workbench/logo", { body: file }).then(set, (error) => complain(t("cantRead", file.name), error));
  function drawLogo() {
    fill(
      logo,
      hasLogo(project) && h("img", { src: project.logo, alt: t("logo") }),
      project.logo && !hasLogo(project) && h("p.asking", {}, t("wantedLogo", baseName(project.logo))),
      button("", t("chooseLogo"), () => chooseFile(takeLogo)),
      project.logo && button("link", t("removeLogo"), () => set("")),
    );
  }
  drawLogo();
  const element = h("section.panel", {}, h("h2", {}, t("titleBlock")), h("div.title-block", {}, BOXES.map(box)), logo);
  return { element, takeLogo };
}

/** Which case is in the form; null is the schedule, with the inputs that all share. */
function choose(draft, index, changed) {
  draft.chosen = index;
  changed();
  redraw();
}

export function caseBar(form, draft, changed) {
  const own = chosenCase(draft);
  const isFree = (name) => name.trim() && !draft.cases.some((other) => other !== own && other.name === name);
  function add() {
    let number = draft.cases.length + 1;
    while (draft.cases.some(({ name }) => name === `P${number}`)) number += 1;
    draft.cases.push({ name: `P${number}`, inputs: structuredClone(own?.inputs ?? {}) });
    choose(draft, draft.cases.length - 1, changed);
  }
  if (!draft.cases.length) return button("link.make-project", t("makeProject"), add);
  const names = draft.cases.map(({ name }, index) => [String(index), name]);
  const list = select([["", t("wholeProject")], ...names], String(draft.chosen ?? ""), {
    id: "case-choice",
    "aria-label": t("case"),
    onchange: () => choose(draft, list.value ? Number(list.value) : null, changed),
  });
  function rename({ target }) {
    target.setAttribute("aria-invalid", !isFree(target.value));
    target.setCustomValidity(isFree(target.value) ? "" : t("nameTaken"));
    if (!target.reportValidity()) return;
    own.name = list.selectedOptions[0].textContent = target.value;
    changed();
  }
  const remove = () =>
    replaceDraft(
      form.id,
      { ...draft, cases: draft.cases.filter((one) => one !== own), chosen: null },
      t("caseDeleted", own.name),
    );
  return h(
    "section.panel.cases",
    {},
    h(
      "div.tools",
      {},
      list,
      own && h("input", { id: "case-name", value: own.name, "aria-label": t("caseTitle"), oninput: rename }),
      button("", t(own ? "copyCase" : "addCase"), add),
      own && button("", t("deleteCase"), remove),
    ),
    h("p.remark", {}, t(own ? "ownInputs" : "sharedInputs")),
  );
}

/** A row for each case, which opens it. */
export function schedulePane(draft, changed) {
  const body = h("section.panel.schedule", {}, h("p.empty", {}, t("calculating")));
  const element = h("aside.results", { "aria-label": t("schedule"), "aria-busy": "true", tabindex: -1 }, body);

  function draw(...content) {
    element.setAttribute("aria-busy", "false");
    fill(body, h("h2", {}, t("schedule")), content);
  }

  /** The files that a case still waits for, which its problems would only hide. */
  function awaited(index) {
    const tables = Object.values({ ...draft.inputs, ...draft.cases[index].inputs });
    const files = tables.flatMap(({ wanted }) => [wanted?.file, wanted?.lab].filter(Boolean).map(baseName));
    return files.length > 0 && t("wantedFiles", [...new Set(files)].join(" + "));
  }

  function show({ outputs, rows, not_checked }) {
    const rated = rows.some((row) => row.ratio);
    const heading = (output) =>
      h("th", { title: output.title }, output.symbol ? symbol(output) : output.title, h("small", {}, output.pretty));
    const line = ({ status, verdict, ratio, check, cautions, values, problems }, index) =>
      h(
        "tr",
        {},
        h("th", { scope: "row" }, button("link", draft.cases[index].name, () => choose(draft, index, changed))),
        h(
          "td.standing",
          {},
          h("span.badge", { class: status }, t(verdict)),
          cautions && [" ", h("span.tag.caution", { title: cautions }, t("level_caution"))],
        ),
        problems
          ? h("td.problem", { colspan: outputs.length + rated }, awaited(index) || problems[0].message)
          : [rated && h("td", { title: check }, ratio), values.map((text) => h("td", {}, text ?? t("withheld")))],
      );
    const head = [h("th", {}, t("case")), h("th"), rated && h("th", {}, t("ratio")), outputs.map(heading)];
    const legend = outputs.map((output) => output.symbol && h("span", {}, symbol(output), " ", output.title));
    draw(
      h("div.scroll", {}, h("table", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, rows.map(line)))),
      h("p.remark.legend", {}, legend),
      not_checked.length > 0 && h("p.remark.legend", {}, t("notChecked", not_checked.join(" · "))),
    );
  }

  const refuse = (problems) => draw(problems.map(({ said }) => h("p", {}, said)));
  return { element, show, refuse, wait: () => element.setAttribute("aria-busy", "true") };
}
