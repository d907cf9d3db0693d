// A paper keeps its printed values in closures. A step counts as depending on those that it reads.

/** Printed inputs, by their file and then by their id. */
export type PrintedInputs = Record<string, Record<string, number>>;

/** What papers were asked while a step ran. */
export interface PaperUse {
  inputs: PrintedInputs;
  /** The other methods that were called, such as `get`, whose results follow from the claims. */
  methods: Set<string>;
}

type Method = (...given: never[]) => unknown;

const identities = new WeakMap<object, string>();
const inputReaders = new Map<string, (id: string) => number>();
const listening = new Set<PaperUse>();

function noteCall(file: string, method: string, id: unknown, result: unknown): void {
  for (const { inputs, methods } of listening) {
    if (method === "input") inputs[file] = { ...inputs[file], [String(id)]: result as number };
    else methods.add(method);
  }
}

/** The same paper, whose use by the step of an analysis table is noted. */
export function watchPaper<Paper extends { input: (id: string) => number }>(
  paper: Paper,
  file: string,
): Paper {
  const members = Object.entries<unknown>(paper).map(([name, member]) => {
    if (typeof member !== "function") return [name, member] as const;
    const method: Method = (...given) => {
      const result = (member as Method)(...given);
      noteCall(file, name, given[0], result);
      return result;
    };
    identities.set(method, `${name} of ${file}`);
    return [name, method] as const;
  });
  const watched = Object.fromEntries(members) as Paper;
  identities.set(watched, file);
  inputReaders.set(file, paper.input);
  return watched;
}

/** What stands for a paper, or for one of its methods, in a fingerprint. */
export const paperIdentity = (value: object): string | undefined => identities.get(value);

/** Notes what papers are asked, until the function that it returns is called for the result. */
export function listenToPapers(): () => PaperUse {
  const use: PaperUse = { inputs: {}, methods: new Set() };
  listening.add(use);
  return () => {
    listening.delete(use);
    return use;
  };
}

/** The value that a printed input has now, or undefined if it has none. */
export function presentInput(file: string, id: string): number | undefined {
  try {
    return inputReaders.get(file)?.(id);
  } catch {
    return undefined;
  }
}
