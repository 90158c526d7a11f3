function agrees(found, expected, within = 0) {
  if (Array.isArray(expected)) {
    return found?.length === expected.length && expected.every((value, index) => agrees(found[index], value, within));
  }
  if (typeof expected !== "number" || typeof found !== "number") return found === expected;
  return Math.abs(found - expected) <= within + Math.abs(expected) / @PARTS@;
}

function* departures(example) {
  let result;
  try {
    result = evaluate(example.inputs, example.outputs);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (example.status !== "bad_input") yield `the inputs are refused: ${error.message}`;
    return;
  }
  if (result.status !== example.status) yield `the status is ${result.status}, expected ${example.status}`;
  if (!agrees(result.findings, example.findings)) yield `the findings are [${result.findings}], expected [${example.findings}]`;
  for (const [name, row, expected, within] of example.expect) {
    const found = row === null ? result.outputs[name] : result.outputs[name]?.[row];
    if (!agrees(found, expected, within)) yield `${name} is ${JSON.stringify(found)}, expected ${JSON.stringify(expected)}`;
  }
}

let passed = 0;
for (const example of EXAMPLES) {
  const found = [...departures(example)];
  for (const departure of found) console.log(`${example.name}: ${departure}`);
  if (found.length === 0) passed++;
}
console.log(`${passed} of ${EXAMPLES.length} examples pass`);
process.exitCode = passed > 0 && passed === EXAMPLES.length ? 0 : 1;
