import type { Value } from "./json.js";

const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

function decode(text: string): string {
  return text.replace(/\\(?:u(....)|(.))/g, (_, hex: string | undefined, char: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[char] ?? char),
  );
}

/** Leave out a case, and this no longer compiles. */
export function toValue(node: Value): unknown {
  switch (node.$type) {
    case "Object":
      return Object.fromEntries(node.members.map(({ key, value }) => [decode(key), toValue(value)]));
    case "Array":
      return node.items.map(toValue);
    case "String":
      return decode(node.value);
    case "Number":
      return Number(node.value);
    case "True":
      return true;
    case "False":
      return false;
    case "Null":
      return null;
  }
}
