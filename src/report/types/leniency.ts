// Which of the compiler's complaints are about the ordinary ways of a notebook, and not mistakes.
import type TypeScript from "typescript";
import { ts } from "../../kernel/language/typescript.js";

export interface LeniencyContext {
  program: TypeScript.Program;
  /** The cells and the local helpers. */
  files: readonly TypeScript.SourceFile[];
  /** The names of the notebook's parameters, whose values vary although they are constants. */
  parameters: readonly string[];
}

/** One complaint, with the node and the text at which it points. */
interface Complaint {
  code: number;
  node: TypeScript.Node;
  text: string;
  /** The innermost reasons. An overloaded call has several. */
  reasons: string[];
}

/** A missing package stops the run with a better message, and one without types is no mistake. */
const MISSING_MODULE = [2307, 2732, 2792, 2882, 7016];
/** These name Node's or a browser's types, which are loaded only where a cell needs them. */
const MISSING_HOST_TYPES = [2503, 2580, 2584, 2591];
const UNUSED_EXPECT_ERROR = 2578;
const UNKNOWN_NAME = [2304, 2552];
const UNKNOWN_PROPERTY = [2339, 2551];
const NOT_A_NUMBER = [2362, 2363];
const NO_OVERLAP = [2367, 2678];
export const USED_BEFORE_DECLARATION = [2448, 2449, 2454];

const UNTYPED =
  /'(\{\}|never|object|unknown)(\[\])*'|Target requires \d+ element\(s\) but source may/;
const WIDENED_STRING =
  /[Tt]ype 'string(?:\[\])*' is not assignable to (?:parameter of )?type '(?:readonly )?\(?("|\w+)/;

function reasonsOf(message: string | TypeScript.DiagnosticMessageChain): string[] {
  if (typeof message === "string") return [message];
  return message.next?.flatMap(reasonsOf) ?? [message.messageText];
}

/** The outermost node that lies within a stretch of a file. */
function nodeAt(node: TypeScript.Node, start: number, end: number): TypeScript.Node {
  const inner = node.forEachChild((child) =>
    child.pos <= start && end <= child.end ? child : undefined,
  );
  return !inner || (node.getStart() === start && node.end === end && ts.isExpression(node))
    ? node
    : nodeAt(inner, start, end);
}

/** The properties that the code assigns, as when it adds a column to its rows. */
function assignedProperties(files: readonly TypeScript.SourceFile[]): Set<string> {
  const names = new Set<string>();
  function visit(node: TypeScript.Node): void {
    if (ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left)) {
      const isAssignment = /^(|\?\?|\|\|)=$/.test(ts.tokenToString(node.operatorToken.kind) ?? "");
      if (isAssignment) names.add(node.left.name.text);
    }
    node.forEachChild(visit);
  }
  files.forEach(visit);
  return names;
}

/** Whether a type of this name is a choice of strings, as the library's sexes and methods are. */
function namesChoiceOfStrings(program: TypeScript.Program, name: string): boolean {
  const aliases = program
    .getSourceFiles()
    .flatMap(({ statements }) => statements.filter(ts.isTypeAliasDeclaration))
    .filter((alias) => alias.name.text === name);
  return aliases.some((alias) => {
    const type = program.getTypeChecker().getTypeAtLocation(alias.name);
    return type.isUnion() && type.types.some((member) => member.isStringLiteral());
  });
}

/** Gives a test of whether a diagnostic may be passed over. */
export function createLeniency(
  context: LeniencyContext,
): (found: TypeScript.Diagnostic) => boolean {
  const { program, files, parameters } = context;
  let assigned: Set<string> | undefined;
  function isAssigned(name: string): boolean {
    assigned ??= assignedProperties(files);
    return assigned.has(name);
  }

  // A string that was kept in a variable has lost its literal type. The library checks its value.
  function isWidenedString(reason: string): boolean {
    const target = WIDENED_STRING.exec(reason)?.[1];
    return target !== undefined && (target === '"' || namesChoiceOfStrings(program, target));
  }

  function isOrdinary({ code, node, text, reasons }: Complaint): boolean {
    if ([...MISSING_MODULE, ...MISSING_HOST_TYPES, UNUSED_EXPECT_ERROR].includes(code)) return true;
    if (UNKNOWN_NAME.includes(code)) return text in globalThis || isAssigned(text);
    if (UNKNOWN_PROPERTY.includes(code) && isAssigned(text)) return true;
    if (NO_OVERLAP.includes(code)) {
      const compared = ts.findAncestor(node.parent, ts.isSwitchStatement)?.expression;
      const words = `${text} ${compared?.getText() ?? ""}`.split(/[^\p{ID_Continue}$]+/u);
      return words.some((word) => parameters.includes(word));
    }
    if (NOT_A_NUMBER.includes(code)) {
      return (program.getTypeChecker().getTypeAtLocation(node).flags & ts.TypeFlags.Unknown) !== 0;
    }
    return reasons.some((reason) => UNTYPED.test(reason) || isWidenedString(reason));
  }

  return ({ code, file, start = 0, length = 0, messageText }) => {
    if (!file) return true;
    const node = nodeAt(file, start, start + length);
    const text = file.text.slice(start, start + length);
    return isOrdinary({ code, node, text, reasons: reasonsOf(messageText) });
  };
}
