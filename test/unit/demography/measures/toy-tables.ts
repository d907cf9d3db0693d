import { lifeTable } from "../../../../src/demography/life-table/life-table.js";

/** A third die in each of the years from 85 to 88, evenly. */
export const even = () => lifeTable({ ages: [85, 86, 87, 88], l: [3, 2, 1, 0] });

/** Half die from 80 to 81, evenly, and the rest after 4 more years on average. */
export const openEnded = () => lifeTable({ ages: [80, 81], q: [0.5, 1], a: [0.5, 4], open: true });

/** It stops at 82 with a quarter alive. */
export const unclosed = () => lifeTable({ ages: [80, 81], q: [0.5, 0.5] });

export const UNCLOSED =
  'The life table stops at age 82 with people still alive.\n  State a closure, as in lifeTable(input, { closure: "logistic" }).';
