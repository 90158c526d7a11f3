export interface Result<Names extends keyof Outputs = keyof Outputs> {
  /** The worst that was found. `failed` is a verdict of NG, and `out_of_range` withholds some outputs. */
  status: "ok" | "caution" | "failed" | "out_of_range";
  /** Null where an output is withheld, or absent. */
  outputs: Pick<Outputs, Names>;
  /** The checks that aren't met and the rules that don't cover the case, worst first. */
  findings: Finding[];
}

export const METHOD: { id: string; edition: string | null; fingerprint: string };

/** What each finding means. */
export const FINDINGS: Record<Finding, string>;

/** The inputs are faulty, or the method can't be worked out for them. */
export class InputError extends Error {}

/** Evaluates a case, whose numbers are in the units above. Bad input throws an InputError. */
export function evaluate(inputs: Inputs): Result;
/** Naming some outputs needs only their inputs, and runs only their checks. */
export function evaluate<Names extends keyof Outputs>(inputs: Partial<Inputs>, outputs: readonly Names[]): Result<Names>;
