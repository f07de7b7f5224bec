export function append<Item>(items: Item[], item: Item): Item[] {
  items.push(item);
  return items;
}

export const toNumber: (text: string) => number = Number;

const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** The lexer has checked the escapes already. */
export function unquote(quoted: string): string {
  const text = quoted.slice(1, -1);
  if (!text.includes("\\")) return text;
  return text.replace(/\\(?:u(....)|(.))/g, (_, code: string | undefined, char: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[char] ?? char),
  );
}
