/**
 * Remembers what was made of a file's bytes for as long as the host holds on to them. The steps of
 * a notebook mostly read the same few files.
 */
export function byContent<Result>(): (
  bytes: Uint8Array,
  key: string,
  make: () => Result,
) => Result {
  const made = new WeakMap<Uint8Array, Map<string, Result>>();
  return (bytes, key, make) => {
    const results = made.get(bytes) ?? new Map<string, Result>();
    made.set(bytes, results);
    if (!results.has(key)) results.set(key, make());
    return results.get(key) as Result;
  };
}
