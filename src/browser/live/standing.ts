import type { Cell, PublishedNotebook } from "../../notebook/notebook-types.js";
import { withValues } from "../../notebook/parameter-text.js";
import { parametersIn } from "../../notebook/parameters.js";
import type { Standing } from "./worker-messages.js";

type Built = Pick<PublishedNotebook, "cells" | "parameters">;

/** The positions of the cells that are not as built. An answer to an exercise does not count. */
export function changedCells(built: Built, cells: readonly Cell[]): number[] {
  return [...cells.keys()].filter(
    (index) =>
      cells[index].source !== built.cells[index].source && !cells[index].tags.includes("exercise"),
  );
}

/** How the reader's cells stand to the published analysis, which a rerun's page was not built on. */
export function standingOf(built: Built, cells: readonly Cell[]): Standing {
  const codeOf = (cell: Cell): string => withValues(cell, built.parameters).source;
  return {
    parameters: parametersIn(cells, built.parameters),
    isEdited: changedCells(built, cells).some(
      (index) => codeOf(cells[index]) !== codeOf(built.cells[index]),
    ),
  };
}
