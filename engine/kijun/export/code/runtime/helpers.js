//: InputError
/** The inputs are faulty, or the method can't be worked out for them. */
export class InputError extends Error {
  name = "InputError";
}
//: Stop
/** Why a value can't be had. With no reason it is a refusal: the rule of that name doesn't cover the case. */
class Stop {
  constructor(name, reason = null, row = null) {
    this.name = name;
    this.reason = reason;
    this.row = row;
  }

  toString() {
    const name = this.row === null ? this.name : this.name.replace(/(\.[^.]*)?$/, `[${this.row}]$1`);
    return `${name} ${this.reason}`;
  }
}
//: attempt
/** Gives back a Stop, and throws anything else again. */
function attempt(thrown) {
  if (thrown instanceof Stop) return thrown;
  throw thrown;
}
//: absent
function absent(name, row) {
  throw new Stop(name, "isn't given, but is needed", row);
}
//: checked
function checked(value, rule) {
  if (!Number.isFinite(value)) throw new Stop(rule, "is too large to compute");
  return value;
}
//: nonzero
function nonzero(divisor, rule) {
  if (divisor === 0) throw new Stop(rule, "divides by zero");
  return divisor;
}
//: square
function square(a) {
  return a * a;
}
//: generated
//: plus
/** a + b, and exactly 0 where they cancel on paper. */
function plus(a, b) {
  return settled(a + b, a);
}
//: minus
/** a - b, and exactly 0 where they are equal on paper. */
function minus(a, b) {
  return settled(a - b, a);
}
//: is_whole
function is_whole(a) {
  return equal(a, Math.round(a));
}
//: only
/** Refuses all but an object whose keys are among the names. */
function only(given, names, table) {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new Stop(table ?? "the inputs", "must be an object of names and values");
  }
  for (const name in given) {
    let index = 0;
    while (index < names.length && names[index] !== name) index++; // quicker than a look-up, for so few
    if (index === names.length) throw new Stop(table ? `${table}.${name}` : name, `isn't one of ${names.join(", ")}`);
  }
}
//: not_empty
/** Null is no way to ask for a default. */
function not_empty(given, names) {
  for (const name of names) if (given[name] === null) throw new Stop(name, "is empty: give its value, or leave it out");
}
//: own
function own(given, name) {
  return Object.hasOwn(given, name) ? given[name] : undefined;
}
//: EVERY_OUTPUT
const EVERY_OUTPUT = Object.keys(OUTPUTS);
//: NO_OUTPUTS nulls
const nulls = (names) => Object.fromEntries(names.map((name) => [name, null]));
const NO_OUTPUTS = nulls(EVERY_OUTPUT);
//: any_wanted
function any_wanted(root, outputs) {
  return root.wanted === EVERY_OUTPUT ? outputs.length > 0 : outputs.some((name) => root.wanted.includes(name));
}
//: read_number
function read_number(value, name, otherwise) {
  if (value === undefined || value === null) return otherwise;
  if (!Number.isFinite(value)) throw new Stop(name, "must be a finite number, in its declared unit");
  return value;
}
//: read_boolean
function read_boolean(value, name, otherwise) {
  if (value === undefined || value === null) return otherwise;
  if (typeof value !== "boolean") throw new Stop(name, "must be true or false");
  return value;
}
//: read_text
function read_text(value, name, otherwise) {
  if (value === undefined || value === null) return otherwise;
  if (typeof value !== "string") throw new Stop(name, "must be a string");
  return value;
}
//: read_choice
function read_choice(value, name, otherwise, options) {
  if (value === undefined || value === null) return otherwise;
  for (let index = 0; index < options.length; index++) if (options[index] === value) return options[index];
  throw new Stop(name, `must be one of ${options.map((option) => JSON.stringify(option)).join(", ")}`);
}
//: read_rows
function read_rows(Row, root, given, name) {
  if (given === undefined || given === null) return null;
  if (!Array.isArray(given)) throw new Stop(name, "must be an array of rows");
  const rows = [];
  try {
    for (let index = 0; index < given.length; index++) rows.push(new Row(root, index, given[index]));
  } catch (thrown) {
    attempt(thrown).row = rows.length;
    throw thrown;
  }
  return rows;
}
//: stacked
/** Each row's top is the bottom of the row before. */
function stacked(rows, top, name) {
  for (const row of rows ?? []) {
    if (at_most(row.bottom, top)) throw new Stop(name, `isn't beyond the row's top, ${top}`, row.entry);
    row.top = top;
    top = row.bottom;
  }
  return rows;
}
//: no_rows
function no_rows() {
  return [];
}
//: or_none
function or_none(rows) {
  return rows ?? [];
}
//: plain_rows
function plain_rows(Row, parent, count) {
  return Array.from({ length: count }, (_, entry) => new Row(parent, null, entry));
}
//: linked
function linked(rows) {
  for (let index = 1; index < rows?.length; index++) {
    rows[index].previous = rows[index - 1];
    rows[index - 1].next = rows[index];
  }
  return rows;
}
//: sort_rows
/** Rows with the same key keep their order. */
function sort_rows(rows, key) {
  const keys = rows.map(key);
  if (keys.some((value, index) => index > 0 && value < keys[index - 1])) rows.sort((a, b) => key(a) - key(b));
  return rows;
}
//: clip
/**
 * The rows that have a piece between start and end, in order, leaving out slivers thinner than the tolerance.
 * Unless it is partial, the pieces must leave no gap.
 */
function clip(source, { start, end }, name, in_order, partial) {
  const slack = Math.max(end, -start) / @PARTS@;
  if (end - start <= slack) return [];
  if (in_order) return rows_between(source, start, end, slack, name, partial);
  return rows_within(source, start, end, slack, name, partial);
}
//: rows_within
function rows_within(source, start, end, slack, name, partial) {
  const kept = [];
  let covered = start;
  for (const row of sort_rows([...source], (row) => row.top)) {
    const top = greatest(start, row.top);
    const bottom = least(end, row.bottom);
    if (bottom - top <= slack) continue;
    if (top - covered > slack && !partial) throw gap(name, covered, top);
    covered = greatest(covered, bottom);
    kept.push(row);
  }
  if (end - covered > slack * (source.length + 1) && !partial) throw gap(name, covered, end);
  return kept;
}
//: rows_between
/** The same for rows that are in order, which it need not all look at. */
function rows_between(rows, start, end, slack, name, partial) {
  let first = 0;
  for (let after = rows.length; first < after; ) {
    const middle = (first + after) >> 1;
    if (rows[middle].bottom <= start + slack) first = middle + 1;
    else after = middle;
  }
  const kept = [];
  let covered = start;
  let next = first;
  while (next < rows.length) {
    const row = rows[next++];
    const top = greatest(start, row.top);
    const bottom = least(end, row.bottom);
    if (bottom - top > slack) {
      if (top - covered > slack && !partial) throw gap(name, covered, top);
      covered = bottom;
      kept.push(row);
    }
    if (row.bottom >= end - slack) break;
  }
  if (end - covered > slack * (next - first + 1) && !partial) throw gap(name, covered, end);
  return kept;
}
//: least
function least(a, b) {
  return b < a ? b : a;
}
//: greatest
function greatest(a, b) {
  return b > a ? b : a;
}
//: gap
function gap(table, start, end) {
  return new Stop(table, `has no rows from ${+start.toPrecision(10)} to ${+end.toPrecision(10)}, where they are needed`);
}
//: running
/** A running value is worked out in each row that leads up to this one, so that it needs no recursion. */
function running(row, slot, side, step) {
  const waiting = [];
  for (let other = row; other !== null && other[slot] === undefined; other = other[side]) waiting.push(other);
  for (const other of waiting.reverse()) {
    try {
      other[slot] = step(other);
    } catch (thrown) {
      other[slot] = attempt(thrown);
    }
  }
  if (row[slot] instanceof Stop) throw row[slot];
  return row[slot];
}
//: solve
/** The one value from low to high at which the sides are equal. With none, or several, the rule refuses. */
function solve(row, assume, left, right, low, high, rule) {
  const sides = (guess) => {
    assume.call(row, guess);
    return [left.call(row), right.call(row)];
  };
  try {
    const root = only_root(sides, low, high);
    if (root === null) throw new Stop(rule);
    sides(root);
    return root;
  } catch (thrown) {
    assume.call(row, null);
    throw thrown;
  }
}
//: only_root
/** Scans the range in equal steps, and halves each step in which the sides cross. */
function only_root(sides, low, high) {
  if (above(low, high)) return null;
  const steps = below(low, high) ? @STEPS@ : 0;
  const scan = [];
  for (let index = 0; index <= steps; index++) {
    let x = index === steps ? high : low + ((high - low) * index) / steps;
    let apart = apart_at(sides, x);
    if (apart === null && (index === 0 || index === steps)) {
      x += (high - low) / (index ? -@PARTS@ : @PARTS@); // as at a depth of 0, which divides
      apart = apart_at(sides, x);
    }
    if (apart !== null) scan.push([x, apart]);
  }
  if (scan.length === 0) sides((low + high) / 2); // stops, and says why
  const roots = scan.filter(([, apart]) => apart === 0).map(([x]) => x);
  for (let index = 1; index < scan.length && roots.length < 2; index++) {
    const [[a, at_a], [b, at_b]] = [scan[index - 1], scan[index]];
    if ((at_a < 0 && at_b > 0) || (at_a > 0 && at_b < 0)) roots.push(bisected(sides, a, at_a, b, at_b));
  }
  if (roots.length !== 1 || roots[0] === null) return null;
  return low < 0 && high > 0 && Math.abs(roots[0]) <= (high - low) / @EXACT@ ? 0 : roots[0]; // halving never reaches 0
}
//: apart_at
/** Left less right; null where they can't be had. */
function apart_at(sides, x) {
  try {
    const [left, right] = sides(x);
    return Math.abs(left - right) <= Math.abs(right) / @EXACT@ ? 0 : left - right;
  } catch (thrown) {
    attempt(thrown);
    return null;
  }
}
//: bisected
/** Null at a jump, a pole, or a stretch where the sides can't be had. */
function bisected(sides, a, at_a, b, at_b) {
  let coarse = Math.abs(at_b - at_a);
  for (let count = 0; count < @HALVINGS@; count++) {
    const x = (a + b) / 2;
    if (x === a || x === b) break;
    const apart = apart_at(sides, x);
    if (!apart) return apart === null ? null : x;
    if (apart < 0 === at_a < 0) [a, at_a] = [x, apart];
    else [b, at_b] = [x, apart];
    if (count < @COARSE@) coarse = Math.abs(at_b - at_a);
  }
  return Math.abs(at_b - at_a) <= coarse / @SHRINKS@ || equal(...sides(a)) ? a : null;
}
//: Run
/** One evaluation: contradictions among the inputs, then limits, then outputs, then design checks and cautions. */
class Run {
  withheld = [];
  found = { limit: [], verify: [], caution: [] };
  stops = [];

  constructor(root) {
    this.root = root;
  }

  result() {
    const { root, withheld, found } = this;
    const errors = CHECKS.error.filter((check) => this.fails(check));
    if (errors.length > 0) throw new InputError(errors.map((check) => check.message).join("\n"));
    for (const check of CHECKS.limit) if (this.fails(check)) this.withhold(check.name, check.guards);
    this.settle();
    const outputs = { ...(root.wanted === EVERY_OUTPUT ? NO_OUTPUTS : nulls(root.wanted)) };
    for (const name of root.wanted) {
      try {
        if (!withheld.includes(name)) outputs[name] = OUTPUTS[name](root);
      } catch (thrown) {
        this.stops.push([attempt(thrown), [name]]);
      }
    }
    this.settle();
    for (const level of ["verify", "caution"]) {
      for (const check of CHECKS[level]) {
        if (withheld.length > 0 && check.reads.some((name) => withheld.includes(name))) continue;
        if (this.bears_on_any(check.guards) && this.fails(check)) found[level].push(check.name);
      }
    }
    this.settle();
    for (const name of withheld) outputs[name] = null;
    const { limit, verify, caution } = found;
    const status = limit.length ? "out_of_range" : verify.length ? "failed" : caution.length ? "caution" : "ok";
    return { status, outputs, findings: [...limit, ...verify, ...caution] };
  }

  /** Whether any of these outputs is wanted and not withheld. */
  bears_on_any(outputs) {
    if (this.withheld.length === 0) return any_wanted(this.root, outputs);
    return outputs.some((name) => this.root.wanted.includes(name) && !this.withheld.includes(name));
  }

  /** A check that can't be evaluated is set aside, since a limit may yet withhold all that it guards. */
  fails(check) {
    if (!any_wanted(this.root, check.guards)) return false;
    let rows;
    try {
      if (!check.rows) return check.holds(this.root) === false;
      rows = check.rows(this.root);
    } catch (thrown) {
      this.stops.push([attempt(thrown), check.guards]);
      return false;
    }
    const { holds } = check;
    let failed = false;
    for (let index = 0; index < rows.length; index++) {
      try {
        if (holds(rows[index]) === false) failed = true;
      } catch (thrown) {
        this.stops.push([attempt(thrown), check.guards]);
      }
    }
    return failed;
  }

  withhold(finding, outputs) {
    if (!this.found.limit.includes(finding)) this.found.limit.push(finding);
    this.withheld.push(...outputs.filter((name) => this.bears_on_any([name])));
  }

  /** A refusal withholds the outputs that it bears on. Any other stop on an output that stands is an error. */
  settle() {
    if (this.stops.length === 0) return;
    const stops = this.stops.splice(0).filter(([, outputs]) => this.bears_on_any(outputs));
    for (const [stop, outputs] of stops) if (stop.reason === null) this.withhold(stop.name, outputs);
    for (const [stop, outputs] of stops) if (this.bears_on_any(outputs)) throw stop;
  }
}
//: evaluate
/**
 * Evaluates a case. Numbers are in the declared units, choices are their names, and a table is an array of rows.
 * Naming some outputs needs only their inputs. A withheld output is null. Bad input throws an InputError.
 */
export function evaluate(inputs, outputs = []) {
  if (!Array.isArray(outputs) || outputs.some((name) => !EVERY_OUTPUT.includes(name))) {
    throw new InputError(`the outputs must be an array of names from ${EVERY_OUTPUT.join(", ")}`);
  }
  try {
    return new Run(new Case(inputs, outputs.length > 0 ? outputs : EVERY_OUTPUT)).result();
  } catch (thrown) {
    throw thrown instanceof Stop ? new InputError(`${thrown}`) : thrown;
  }
}
