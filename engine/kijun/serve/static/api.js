// Calls to the server.

import { h, notify } from "./dom.js";
import { language, t } from "./words.js";

export class Refusal extends Error {
  constructor(status, problems) {
    super(problems[0].message);
    Object.assign(this, { status, problems });
  }
}

/** `body` is a file, a form of files, or data to send as JSON. `as` is how to read the answer: json, text or blob. */
export async function call(path, { query = {}, body, as = "json" } = {}) {
  const given = Object.entries({ lang: language(), ...query }).filter(([, value]) => value != null);
  const isUpload = body instanceof Blob || body instanceof FormData;
  const request = body ? { method: "POST", body: isUpload ? body : JSON.stringify(body) } : {};
  let response;
  try {
    response = await fetch(`${path}?${new URLSearchParams(given)}`, request);
    if (response.ok) return await response[as]();
  } catch {
    throw new Refusal(0, [{ message: t("offline") }]);
  }
  const unexplained = { problems: [{ message: t("serverFault", response.status) }] };
  throw new Refusal(response.status, (await response.json().catch(() => unexplained)).problems);
}

/** Keeps one request under way at most. An answer that a later request has overtaken is never shown. */
export function latest(request, onAnswer, onRefusal) {
  let wanted = 0;
  let running = false;
  async function run() {
    wanted += 1;
    if (running) return;
    running = true;
    let asked, show;
    do {
      asked = wanted;
      show = await request().then(
        (answer) => () => onAnswer(answer),
        (error) => () => onRefusal(problemsOf(error)),
      );
    } while (asked !== wanted);
    running = false;
    show();
  }
  return run;
}

export const problemsOf = (error) => error.problems ?? [{ message: String(error) }];

export function problemLine({ message, hint, file, line }) {
  const place = file && line ? `${file}:${line}: ` : "";
  return [h("span", {}, place + message), hint && h("span.hint", {}, hint)];
}

export const problemList = (problems) =>
  h(
    "ul.problems",
    {},
    problems.map((one) => h("li", {}, problemLine(one))),
  );

export function complain(heading, error) {
  notify([h("strong", {}, heading), problemList(problemsOf(error).slice(0, 5))], { fault: true });
}
