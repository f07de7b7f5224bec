/** The modules that `emit` can add. */
export const COMPANION_KEYS: readonly string[] = ["print", "walk", "arbitraries", "editor"];

const EXTENSION = "\\.(?:ebnf|tbnf|g4)";
const KEY = `(${COMPANION_KEYS.join("|")})`;

export const GRAMMAR_PATH: RegExp = new RegExp(`${EXTENSION}$`, "i");

/** A grammar's path, and our query for a companion. Any other query, such as `?raw`, asks for something else. */
export const MODULE_ID: RegExp = new RegExp(`^([^\\0?]+${EXTENSION})(?:\\?tbnf=${KEY})?$`, "i");

/** `./calc.walk.ebnf`. It has no query, so that TypeScript can find its types. */
export const COMPANION_SPECIFIER: RegExp = new RegExp(`^(.+)\\.${KEY}(${EXTENSION})$`, "i");

/** The name under which a grammar's companion is imported. */
export function companionPathOf(grammarPath: string, key: string): string {
  return grammarPath.replace(/\.\w+$/, `.${key}$&`);
}

/** The grammar whose companion is meant, and the query for that. Null if a file has the very name, or no grammar. */
export async function resolveCompanion<Found>(
  specifier: string,
  resolve: (specifier: string) => Promise<Found | null>,
): Promise<{ grammar: Found; query: string } | null> {
  const [, stem, key, extension] = COMPANION_SPECIFIER.exec(specifier) ?? [];
  const find = (wanted: string): Promise<Found | null> => resolve(wanted).catch(() => null);
  if (key === undefined || (await find(specifier)) !== null) return null;
  const grammar = await find(`${stem}${extension}`);
  return grammar === null ? null : { grammar, query: `?tbnf=${key}` };
}
