import {
  autocompletion,
  closeBrackets,
  insertCompletionText,
  type Completion,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { typescriptLanguage, localCompletionSource } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

export interface EditorOptions {
  code: string;
  /** The number of its first line in the notebook's file, which errors go by. */
  firstLine: number;
  libraryNames: () => readonly string[];
  isImported: (name: string) => boolean;
  onChange: (code: string) => void;
  onRun: () => void;
}

function libraryCompletion({ libraryNames, isImported }: EditorOptions): CompletionSource {
  const apply: Completion["apply"] = (view, { label }, from, to) => {
    const needsImport =
      !isImported(label) && !view.state.doc.lineAt(from).text.startsWith("import");
    view.dispatch(insertCompletionText(view.state, label, from, to));
    if (needsImport)
      view.dispatch({ changes: { from: 0, insert: `import { ${label} } from "modal-age";\n` } });
  };
  return (context) => {
    const word = context.matchBefore(/[\w.]*/);
    if (!word || word.text.includes(".") || (word.text === "" && !context.explicit)) return null;
    const options = libraryNames().map((label) => ({ label, apply, detail: "modal-age" }));
    return { from: word.from, options, validFor: /^\w*$/ };
  };
}

/** Tab is left to move the focus, so that the keyboard is never trapped. */
export function createEditor(options: EditorOptions): EditorView {
  const { code, firstLine, onChange, onRun } = options;
  const run = (): boolean => {
    onRun();
    return true;
  };
  return new EditorView({
    doc: code,
    extensions: [
      keymap.of([{ key: "Shift-Enter", run }, ...defaultKeymap, ...historyKeymap]),
      lineNumbers({ formatNumber: (line) => String(firstLine + line - 1) }),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      typescriptLanguage,
      syntaxHighlighting(classHighlighter),
      autocompletion({
        override: [libraryCompletion(options), localCompletionSource],
        icons: false,
      }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": `Code from line ${firstLine}. Shift+Enter runs it.`,
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
}
