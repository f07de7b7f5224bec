/** Lines of generated code. */
export type Code = readonly string[];

export function indent(code: Code): Code {
  return code.map((line) => line && `  ${line}`);
}

export function block(head: string, body: Code): Code {
  return [head ? `${head} {` : "{", ...indent(body), "}"];
}

/** `if`, on one line where the body is a single short statement. */
export function when(condition: string, body: Code): Code {
  const line = `if (${condition}) ${body[0]}`;
  const isSimple = body.length === 1 && !/^(if|const|let)\b/.test(body[0] ?? "");
  return isSimple && line.length <= 100 ? [line] : block(`if (${condition})`, body);
}

/** A string literal. Invisible characters are escaped so that they survive editors and can be reviewed. */
export function quote(text: string): string {
  return escapeInvisible(JSON.stringify(text)).replace(/<\/(?=script)/gi, "<\\/");
}

function escapeInvisible(text: string): string {
  return text.replace(/(?![ \t])[\p{C}\p{Z}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** The user's text as lines that cannot end a comment or be taken for a directive to a tool. */
function commentLines(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) =>
    escapeInvisible(line.trimEnd())
      .replaceAll("*/", "*\\/")
      .replace(/@(?=ts-|jsx|internal|__)|^\s*[#@](?=\s*source(Mapping)?URL)|<(?=\/script)/gi, "$&\\"),
  );
}

export function lineComment(text: string): Code {
  return commentLines(text).map((line) => `// ${line}`.trimEnd());
}

/** On one line, and cut short after `longest` characters. */
export function blockComment(text: string, longest: number): string {
  const chars = [...text];
  return `/* ${commentLines(chars.slice(0, longest).join("")).join(" ")}${chars.length > longest ? "…" : ""} */`;
}

export function docComment(text: string | null): Code {
  if (text === null) return [];
  const lines = commentLines(text);
  return lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** The name as a key in a type. */
export function propertyName(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** The name as a key in an object literal, where a plain `__proto__` would set the prototype. */
export function literalKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : propertyName(name);
}

/** For a key that only an index signature declares, which some settings of `tsc` keep from a dot. */
export function indexAccess(object: string, name: string): string {
  return `${object}[${quote(name)}]`;
}

export function memberAccess(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : indexAccess(object, name);
}

/** With the tag, if there is one, as its `$type`. */
export function objectLiteral(tag: string | null, entries: readonly (readonly [key: string, value: string])[]): string {
  const own = entries.map(([key, value]) =>
    key === value && key !== "__proto__" ? key : `${literalKey(key)}: ${value}`,
  );
  return `{ ${[...(tag === null ? [] : [`$type: ${quote(tag)}`]), ...own].join(", ")} }`;
}

/** `<a, b>`, or nothing. */
export function angled(items: readonly string[]): string {
  return items.length > 0 ? `<${items.join(", ")}>` : "";
}
