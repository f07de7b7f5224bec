const ENTITIES = new Map(Object.entries({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" }));

/** With an escape for each character that cannot be seen, or that XML does not allow. */
function visible(text: string): string {
  return text.replace(/(?![ \n])[\p{C}\p{Z}]/gu, (char) =>
    char === "\t" ? "\\t" : `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );
}

/** Text for the content or an attribute of an HTML or SVG element. */
export function escaped(text: string): string {
  return visible(text).replace(/[&<>"]/g, (char) => ENTITIES.get(char) ?? char);
}

/** `content` is markup already. */
export function element(name: string, attributes: Readonly<Record<string, string | number>>, content?: string): string {
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(`${value}`)}"`);
  return `<${name}${list.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

export function comment(text: string): string {
  return `<!-- ${escaped(text).replace(/-(?=-)/g, "- ")} -->`;
}

/** How many cells of a monospace font the text takes. */
export function cellsOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uFF01-\uFF60]/gu;
  return [...visible(text).replace(/\p{M}/gu, "").replace(wide, "..")].length;
}

export function shortened(text: string, length: number): string {
  const chars = [...text];
  return chars.length > length ? `${chars.slice(0, length - 1).join("")}…` : text;
}
