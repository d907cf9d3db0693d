import { existsSync } from "node:fs";
import path from "node:path";
import { hasTableName } from "../../data/containers.js";
import { fileOnDisk, filesBelow, isFolder } from "../../data/node/read-file.js";
import { noFiles, type GivenFile } from "../inputs.js";

function given(name: string, named: boolean): GivenFile {
  const beside = (other: string) => {
    const sibling = path.join(path.dirname(name), other);
    return existsSync(sibling) ? fileOnDisk(sibling) : undefined;
  };
  return { file: fileOnDisk(name), named, fullPath: path.resolve(name), beside };
}

/** The files that these paths name, with the files of tables below those that are folders. */
export function findFiles(paths: readonly string[]): GivenFile[] {
  const files = [...new Set(paths)].flatMap((name) => {
    if (!isFolder(name)) return given(name, true);
    return filesBelow(name)
      .filter(hasTableName)
      .map((below) => given(below, false));
  });
  if (files.length > 0) return files;
  throw noFiles(paths.join(", "));
}
