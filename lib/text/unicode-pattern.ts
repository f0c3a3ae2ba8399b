/**
 * A regular expression that is made at its first use. V8 looks up each `\p{...}` of a literal as it loads the file,
 * which takes longer than reading a command line.
 */
export function unicodePattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
