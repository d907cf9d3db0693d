import { InvalidArgumentError, Option } from "commander";

export const dataOption = (): Option =>
  new Option("--data <dir>", "the data folder (default: $MODAL_AGE_DATA, else ./data)");

export const outOption = (): Option =>
  new Option("--out <dir>", "where the site goes (default: reports/site)");

function addParameter(text: string, given: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return { ...given, [text.slice(0, equals)]: text.slice(equals + 1) };
}

export const paramOption = (): Option =>
  new Option("--param <name=value>", "run with another value; gives no verdicts").argParser(
    addParameter,
  );

export const strictOption = (): Option => new Option("--strict", "make every warning an error");

export const noCacheOption = (): Option =>
  new Option("--no-cache", "compute everything, and neither read nor write .modal-age-cache/");

export const timeoutOption = (): Option =>
  new Option("--timeout <seconds>", "the time limit of each notebook")
    .default(600)
    .argParser((text) => {
      if (Number(text) > 0) return Number(text);
      throw new InvalidArgumentError("Give a number of seconds above 0.");
    });

/** A parser for an option that takes a whole number. */
export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
