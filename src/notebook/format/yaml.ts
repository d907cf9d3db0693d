import { isMap, LineCounter, parseDocument, type SchemaOptions } from "yaml";
import { InputError, messageOf } from "../../errors.js";
import type { Source } from "../code/cell-error.js";

export interface Field {
  name: string;
  value: unknown;
  /** The line of the file on which its name stands. */
  line: number;
}

const hint = "Write `name: value`, and put the value in 'single quotes' if it has a colon or sign.";

/** The fields of a YAML mapping. `what` names it in messages. */
export function readFields(yaml: Source, what: string, schema: SchemaOptions["schema"]): Field[] {
  const lineCounter = new LineCounter();
  const lastLine = yaml.source.split("\n").length;
  const lineAt = (offset = 0): number =>
    yaml.line + Math.min(lineCounter.linePos(offset).line, lastLine) - 1;
  const fault = (problem: string, offset?: number): InputError =>
    new InputError(`Cannot read ${what}: ${problem}.`, { ...yaml, line: lineAt(offset), hint });

  const parsed = parseDocument(yaml.source, { schema, lineCounter, prettyErrors: false });
  const error = [...parsed.errors, ...parsed.warnings].at(0);
  if (error) throw fault(error.message, error.pos[0]);
  if (parsed.contents === null) return [];
  if (!isMap(parsed.contents)) throw fault(`"${yaml.source.trim().split("\n")[0]}" has no name`);
  return parsed.contents.items.map(({ key, value }) => {
    try {
      return {
        name: String(key),
        value: value?.toJS(parsed) as unknown,
        line: lineAt(key.range[0]),
      };
    } catch (failure) {
      throw fault(messageOf(failure), key.range[0]);
    }
  });
}
