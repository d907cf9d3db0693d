/** The data folder, as the step of an analysis table sees it. What is read goes into provenance. */
export interface RawData {
  /** A file's content, by its path in the data folder. Throws if the file is absent. */
  bytes(path: string): Promise<Uint8Array>;
  /** Notes what a file says of itself, for the report's section on provenance. */
  describe(path: string, about: { date?: string; protocol?: string }): void;
}
