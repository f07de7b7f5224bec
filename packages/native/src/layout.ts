/** Lines of source. One may hold line breaks, which no literal or comment within it may. */
export type Code = readonly string[];

const WIDTH = 100;

export function indent(code: Code, by = "    "): string[] {
  return code.flatMap((line) => line.split("\n")).map((line) => line && by + line);
}

export function braced(head: string, body: Code): string[] {
  return body.length === 0 ? [`${head} {}`] : [`${head} {`, ...indent(body), "}"];
}

/** The items between the brackets: on one line if they fit, or else as many to a line as do. */
export function listed(
  open: string,
  items: readonly string[],
  close: string,
  last = ",",
  { separator, indentation } = { separator: ",", indentation: "    " },
): string {
  const line = `${open}${items.join(`${separator} `)}${close}`;
  if (items.length === 0 || (line.length <= WIDTH - 20 && !line.includes("\n"))) return line;
  const areShort = items.every((item) => item.length < 30 && !item.includes("\n")) && items.length > 8;
  const lines: string[] = [];
  for (const [index, item] of items.entries()) {
    const [text, before] = [item + (index < items.length - 1 ? separator : last), lines.at(-1)];
    if (areShort && before !== undefined && before.length + text.length < WIDTH - 20)
      lines[lines.length - 1] = `${before} ${text}`;
    else lines.push(text);
  }
  return [open, ...indent(lines, indentation), close].join("\n");
}

/** The sections that are not empty, with so many blank lines between them. */
export function separated(sections: readonly Code[], blanks = 1): string[] {
  return sections
    .filter((section) => section.length > 0)
    .flatMap((section, index) => [...Array<string>(index > 0 ? blanks : 0).fill(""), ...section]);
}

/** The lines of a comment. Whatever might end a line or turn the text round is written by its number. */
export function commentLines(text: string): string[] {
  const visible = (char: string): string => `<U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`;
  return text.split(/\r\n?|\n/).map((line) => line.replace(/(?![ \t])[\p{C}\p{Z}]/gu, visible).trimEnd());
}

/** Replaces what is not printable ASCII by `escaped`, and puts a backslash before quotes and backslashes. */
export function quoted(text: string, escaped: (point: number) => string): string {
  const simple: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  return `"${text.replace(/["\\]|[^ -~]/gu, (char) => simple[char] ?? escaped(char.codePointAt(0) ?? 0))}"`;
}
