import { inspect } from "node:util";
import { TEXT } from "../../display/mime.js";
import { describeValue } from "../../display/value.js";
import type { MimeBundle } from "../../host.js";

/** How the value of a cell's last expression shows, if it does. */
export function resultBundle(value: unknown): MimeBundle | undefined {
  return value === undefined ? undefined : (describeValue(value) ?? { [TEXT]: inspect(value) });
}
