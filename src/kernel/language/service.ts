import type TypeScript from "typescript";
import type { MimeBundle } from "../../host.js";
import { createCellModules } from "./cell-modules.js";
import { createProject } from "./language-project.js";
import { ts } from "./typescript.js";

export interface Completions {
  /** The span of the code that a match replaces. */
  start: number;
  end: number;
  matches: { text: string; type: string }[];
}

export interface Service {
  remember(code: string): void;
  complete(code: string, offset: number): Completions;
  inspect(code: string, offset: number): MimeBundle | undefined;
}

interface Documented {
  documentation?: TypeScript.SymbolDisplayPart[];
  tags?: TypeScript.JSDocTagInfo[];
}

const text = ts.displayPartsToString;

function helpBundle(signature: string, { documentation, tags = [] }: Documented): MimeBundle {
  const tagged = tags.map(({ name, text: parts }) =>
    name === "example" ? `Example:\n\n${text(parts)}` : `@${name} ${text(parts)}`,
  );
  const prose = [text(documentation), ...tagged].filter(Boolean);
  return {
    "text/plain": [signature, ...prose].join("\n\n"),
    "text/markdown": ["```ts\n" + signature + "\n```", ...prose].join("\n\n"),
  };
}

/** Completion and help for the cells of a notebook in this folder. */
export function createService(folder: string): Service {
  const edited = "[cell]";
  const project = createProject(folder, edited);
  const modules = createCellModules();
  const { service } = project;

  function open(code: string): { file: string; shift: number } {
    const prelude = modules.prelude(code);
    return { file: project.write(edited, prelude + code), shift: prelude.length };
  }

  return {
    remember(code) {
      const module = modules.add(code);
      if (module) project.write(module.name, module.text);
    },

    complete(code, offset) {
      const { file, shift } = open(code);
      const found = service.getCompletionsAtPosition(file, shift + offset, {});
      const span = found?.optionalReplacementSpan ?? found?.entries.at(0)?.replacementSpan;
      const word = /[\p{ID_Continue}$]*$/u.exec(code.slice(0, offset))?.[0] ?? "";
      const start = span ? span.start - shift : offset - word.length;
      const typed = code.slice(start, offset);
      const matches = (found?.entries ?? [])
        .filter(({ name }) => name.startsWith(typed))
        .sort((a, b) => a.sortText.localeCompare(b.sortText))
        .map(({ name, kind }) => ({ text: name, type: kind }));
      return { start, end: offset, matches };
    },

    inspect(code, offset) {
      const { file, shift } = open(code);
      const info = service.getQuickInfoAtPosition(file, shift + offset);
      if (info) {
        const signature = text(info.displayParts).replace(/^\(alias\) |\nimport \S+$/g, "");
        return signature === "any" ? undefined : helpBundle(signature, info);
      }
      // Between the brackets of a call, help is wanted on the function.
      const calls = service.getSignatureHelpItems(file, shift + offset, {});
      const call = calls?.items[calls.selectedItemIndex];
      if (!call) return undefined;
      const parameters = call.parameters.map(({ displayParts }) => text(displayParts)).join(", ");
      return helpBundle(
        text(call.prefixDisplayParts) + parameters + text(call.suffixDisplayParts),
        call,
      );
    },
  };
}
