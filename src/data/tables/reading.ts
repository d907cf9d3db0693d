import type { Sex } from "../../demography/demography-types.js";
import type { FileExplanation } from "./explanation.js";
import type { Overrides, ReadTableOptions } from "./read-options.js";

/** What all the stages share while some files are read. */
export interface Reading {
  readonly options: ReadTableOptions;
  readonly overrides: Overrides;
  /** Hears of what was left out or assumed. */
  readonly warn: (warning: string) => void;
  /** Filled in as the reading goes, so that it also tells how far a refused file got. */
  readonly explanations: FileExplanation[];
  /** Whether a table is wanted at all. One that is not is never checked. */
  readonly wants: (sex: Sex | undefined, period: string | undefined) => boolean;
  /** Whether other files, such as HMD's, give tables, so that these need give none. */
  readonly hasOtherTables?: boolean;
}
