// SDMX-ML, in its generic and its structure-specific form: one row for each observation.
import { InputError } from "../../../errors.js";
import { checkColumns } from "../../limits.js";
import type { OpenedFile, Row } from "./grid.js";
import { tagsOf, type Tag } from "./xml-tags.js";

type Fields = Partial<Record<string, string>>;

export const isSdmxMl = (top: string): boolean =>
  /<(\w+:)?(GenericData|StructureSpecificData|CompactData)[\s>]/.test(top);

/** The fields that a tag of the generic form gives to its series or its observation. */
function genericFields({ name, attributes, text }: Tag): Fields {
  const { id = attributes.concept, value } = attributes;
  if (name === "Value" && id !== undefined) return { [id]: value };
  if (name === "ObsDimension") return { [id ?? "TIME_PERIOD"]: value };
  if (name === "Time") return { TIME_PERIOD: text };
  return name === "ObsValue" ? { OBS_VALUE: value } : {};
}

function* observationsOf(xml: string): Generator<{ fields: Fields; line: number }> {
  let series: Fields = {};
  let observation: Fields | undefined;
  for (const tag of tagsOf(xml)) {
    if (tag.kind === "closing") {
      if (tag.name !== "Obs" || !observation) continue;
      yield { fields: { ...series, ...observation }, line: tag.line };
      observation = undefined;
    } else if (tag.name === "Series") series = { ...tag.attributes };
    else if (tag.name === "Obs") observation = { ...tag.attributes };
    else Object.assign(observation ?? series, genericFields(tag));
  }
}

export function openSdmxMl(xml: string, file: string): OpenedFile {
  if (!/(Data|MessageGroup)>\s*$/.test(xml.slice(-200))) {
    throw new InputError("The SDMX file is cut short.", { file, hint: "Download it again." });
  }
  const names = new Set<string>();
  for (const { fields } of observationsOf(xml)) {
    for (const name of Object.keys(fields)) names.add(name);
    checkColumns(names.size, file);
  }
  const header = [...names];
  function* rows(): Generator<Row> {
    yield { cells: header, line: 1 };
    for (const { fields, line } of observationsOf(xml)) {
      yield { cells: header.map((name) => fields[name] ?? ""), line };
    }
  }
  return { format: "SDMX-ML", grids: [{ sheet: "", file, delimiter: ",", rows }] };
}
