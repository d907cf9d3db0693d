// The rows of a long table that hold one quantity, named in one or more columns of labels.
import type { ColumnExplanation } from "../explanation.js";
import type { Overrides } from "../read-options.js";
import { readLabel, type Label } from "./read-label.js";
import { isQuantity, type Quantity } from "./vocabulary.js";

export interface Indicator {
  readonly label: Label;
  /** False if it is something other than mortality. */
  readonly isUsed: boolean;
  readonly given: { readonly quantity?: Quantity; readonly per?: number };
  readonly explanation: ColumnExplanation;
}

/** Whether these labels name quantities or their units. */
export function areIndicators(texts: readonly string[], overrides: Overrides): boolean {
  return texts.some((text) => {
    const { quantity, per, isOther } = readLabel(text);
    return (
      quantity !== undefined ||
      per !== undefined ||
      isOther ||
      overrides.roleOf([text]) !== undefined
    );
  });
}

/** What "Deaths" in one column and "Rate" or "per 1,000" in another say together. */
function combine(labels: readonly Label[]): Label {
  const per = labels.find((label) => label.per !== undefined)?.per;
  // The unit "per 1,000 population" is no population.
  const named = labels.filter(
    ({ quantity, per: own = 1 }) => quantity && !(quantity === "exposures" && own > 1),
  );
  const main = named.find(({ quantity }) => quantity !== "deaths") ?? named.at(0);
  const isShare = main?.quantity === "deaths" && per === 100;
  const isRate = main?.quantity === "deaths" && (per ?? 1) > 1;
  return {
    quantity: isRate ? "m" : main?.quantity,
    symbol: main?.symbol,
    sex: labels.find(({ sex }) => sex && sex !== "total")?.sex,
    per,
    isOther: isShare || labels.some(({ isOther }) => isOther),
    rest: "",
  };
}

/** `naming` tells, for each text, whether other labels of its column name quantities. */
export function indicatorOf(
  texts: readonly string[],
  naming: readonly boolean[],
  overrides: Overrides,
): Indicator {
  const name = texts.filter(Boolean).join(", ");
  const names = [name, ...texts];
  const role = overrides.roleOf(names);
  const labels = texts.map(readLabel);
  const label = combine(labels);
  const isUnknown =
    label.quantity === undefined
      ? naming.includes(true)
      : labels.some(
          ({ quantity, per, rest }, at) => naming[at] && !quantity && !per && rest !== "",
        );
  const isReplaced = role === undefined && overrides.isTaken(label.quantity);
  const isUsed =
    role === undefined ? !label.isOther && !isUnknown && !isReplaced : isQuantity(role);
  let why = "Its rows hold nothing that a life table is made from.";
  if (isReplaced) why = "You named other rows for this quantity.";
  if (role === "ignore") why = "You asked to ignore it.";
  return {
    label,
    isUsed,
    given: { quantity: isQuantity(role) ? role : undefined, per: overrides.unitOf(names) },
    explanation: { name, number: null, header: name, role: "ignore", unit: null, why },
  };
}
