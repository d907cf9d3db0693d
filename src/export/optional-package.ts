import { InputError } from "../errors.js";
import { describeOldest } from "./programs.js";

/** The large converters: each optional peer with its tested version, and the program it holds. */
const converters = {
  "pandoc-wasm": { version: "1.1", program: "Pandoc" },
  "@myriaddreamin/typst-ts-node-compiler": { version: "0.7", program: "Typst" },
} as const;

export type Converter = keyof typeof converters;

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
  const packages = names.map((name) => `${name}@${converters[name].version}`).join(" ");
  const programs = names.map((name) => describeOldest(converters[name].program)).join(" and ");
  const lack = `Export to ${format} needs ${programs} or later, on the PATH or as a package.`;
  return new InputError(lack, {
    hint: `Run this in the project: npm install --save-dev ${packages}`,
  });
}
