import { claimsIn } from "../display/table-model.js";
import type { MimeBundle } from "../host.js";
import { objectOr } from "../objects.js";
import { TABLE_USE } from "../replication/analysis-table.js";
import { CLAIMS } from "../replication/claim-display.js";
import type { ExecutedCell, Output } from "./notebook-types.js";
import { bundlesOf, tableModelOf } from "./outputs-html.js";

/**
 * The outputs less their status lines. Provenance says which tables were loaded and how many
 * values are listed, and a count of verdicts is needless beside a table that shows them.
 */
export function withoutStatusLines(cell: Pick<ExecutedCell, "outputs">): Output[] {
  const models = bundlesOf(cell).flatMap((bundle) => tableModelOf(bundle) ?? []);
  const tabulated = new Set(models.flatMap(claimsIn).map(({ id }) => id));
  const isStatus = (bundle: MimeBundle): boolean => {
    if (TABLE_USE in bundle) return true;
    const { event, claims } = objectOr(bundle[CLAIMS]);
    if (event !== "claimed" || tableModelOf(bundle)) return event === "listed";
    return (claims as { id: string }[]).every(({ id }) => tabulated.has(id));
  };
  return cell.outputs.filter((output) => output.kind === "stream" || !isStatus(output.data));
}
