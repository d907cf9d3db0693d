import { InputError, type InputErrorDetails } from "../errors.js";

/** Of `claims.csv` and the site's manifest. A new version must come with a reader for the old ones. */
export const FORMAT_VERSION = 1;

/** Refuses a version that is not a whole number from 1 to the latest. */
export function checkFormatVersion(
  version: unknown,
  place: InputErrorDetails,
  latest = FORMAT_VERSION,
): void {
  const number = Number(version);
  if (Number.isInteger(number) && number >= 1 && number <= latest) return;
  const hint =
    number > latest
      ? "A later modal-age wrote this file: upgrade to read it."
      : "Restore the file, or write it anew with `modal-age build --record`.";
  const known = latest === 1 ? "1" : `1 to ${latest}`;
  const problem = `The format version is "${String(version)}", and this release reads ${known}.`;
  throw new InputError(problem, { ...place, hint });
}
