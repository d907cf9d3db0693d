// A report's download shows its prose resolved, and keeps each cell's source in the metadata.
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { InputError } from "../../errors.js";
import { isObject, objectOr } from "../../objects.js";
import type { Cell } from "../notebook-types.js";

const KEY = "modal_age";
const FORMAT_VERSION = 1;

/** Editors may drop the spaces at the ends of lines, and that is no edit. */
function fingerprint(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text.replace(/[ \t]+$/gm, "").trim())));
}

export interface Resolved {
  text: string;
  /** The pictures that the text needs, as Jupyter stores them. */
  attachments?: Record<string, unknown>;
}

/** The cell with other text, in a way that `restored` undoes. */
export function resolvedCell<Whole extends Cell>(
  cell: Whole,
  { text, attachments = {} }: Resolved,
): Whole {
  const added = Object.keys(attachments);
  const metadata = {
    ...cell.metadata,
    ...(added.length > 0 && {
      attachments: { ...objectOr(cell.metadata?.attachments), ...attachments },
    }),
    [KEY]: {
      format_version: FORMAT_VERSION,
      source: cell.source,
      resolved_sha256: fingerprint(text),
      ...(added.length > 0 && { added_attachments: added }),
    },
  };
  return { ...cell, source: text, metadata };
}

/** A cell of prose that has no source, such as the list of references. `restored` drops it. */
export function addedCell(text: string): Cell {
  const metadata = {
    [KEY]: { format_version: FORMAT_VERSION, resolved_sha256: fingerprint(text) },
  };
  return { kind: "markdown", source: text, line: 1, tags: [], options: {}, metadata };
}

function withMetadata(cell: Cell, metadata: Record<string, unknown>): Cell {
  const whole: Cell = { ...cell, metadata };
  if (Object.keys(metadata).length === 0) delete whole.metadata;
  return whole;
}

/** The cell as its author wrote it, or as a user has since edited it. None, if we added it. */
export function restored(cell: Cell, file: string): Cell[] {
  const { [KEY]: kept, ...metadata } = cell.metadata ?? {};
  if (!isObject(kept)) return [cell];
  if (Number(kept.format_version) > FORMAT_VERSION) {
    const problem = `This cell keeps its source in format ${Number(kept.format_version)}, which is later than ours.`;
    throw new InputError(problem, { file, line: cell.line, hint: "Update modal-age." });
  }
  const isEdited = cell.kind !== "markdown" || fingerprint(cell.source) !== kept.resolved_sha256;
  if (isEdited) return [withMetadata(cell, metadata)];
  if (typeof kept.source !== "string") return [];

  const { attachments, ...others } = metadata;
  const added: unknown[] = [kept.added_attachments].flat();
  const own = Object.entries(objectOr(attachments)).filter(([name]) => !added.includes(name));
  const original = { ...others, ...(own.length > 0 && { attachments: Object.fromEntries(own) }) };
  return [withMetadata({ ...cell, source: kept.source }, original)];
}
