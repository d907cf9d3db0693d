import { InputError } from "../errors.js";

/** The large converters, which are optional peers, with the versions that were tested. */
const versions = {
  "pandoc-wasm": "1.1",
  "@myriaddreamin/typst-ts-node-compiler": "0.7",
};

export type Converter = keyof typeof versions;

/** A converter's exports, or undefined if it is not installed. */
export async function importIfInstalled<Exports>(name: Converter): Promise<Exports | undefined> {
  try {
    return (await import(name)) as Exports;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ERR_MODULE_NOT_FOUND" && message.includes(`'${name}'`)) return undefined;
    throw error;
  }
}

/** The error for someone who lacks converters, with the one line that installs them all. */
export function lackingConverters(format: string, names: readonly Converter[]): InputError {
  const packages = names.map((name) => `${name}@${versions[name]}`).join(" ");
  return new InputError(`Export to ${format} needs ${names.join(" and ")}.`, {
    hint: `Run this in the project: npm install --save-dev ${packages}`,
  });
}
