import { InputError, type InputErrorDetails } from "../errors.js";

/** Of recorded tables and `claims.csv`. A new version must come with a reader for the old ones. */
export const FORMAT_VERSION = 1;

export function checkFormatVersion(version: unknown, place: InputErrorDetails): void {
  if (Number(version) === FORMAT_VERSION) return;
  const hint =
    Number(version) > FORMAT_VERSION
      ? "A later modal-age wrote this file: upgrade to read it."
      : "Restore the file, or write it anew with `modal-age build --record`.";
  const problem = `The format version is "${String(version)}", and this release reads ${FORMAT_VERSION}.`;
  throw new InputError(problem, { ...place, hint });
}
