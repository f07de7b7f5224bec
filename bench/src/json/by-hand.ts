import type { Member, Value } from "./tree.ts";

let text = "";
let pos = 0;

export function parseJsonByHand(input: string): Value {
  text = input;
  pos = 0;
  const result = value();
  if (next() !== -1) fail();
  text = "";
  return result;
}

function fail(): never {
  throw new SyntaxError(`unexpected input at ${pos}`);
}

function peek(): number {
  return pos < text.length ? text.charCodeAt(pos) : -1;
}

/** The next character that is not whitespace. */
function next(): number {
  const source = text;
  for (let at = pos; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === 32 || code === 10 || code === 13 || code === 9) continue;
    pos = at;
    return code;
  }
  pos = source.length;
  return -1;
}

function value(): Value {
  switch (next()) {
    case 123:
      return object();
    case 91:
      return array();
    case 34:
      return { $type: "String", value: string() };
    case 116:
      word("true");
      return { $type: "True" };
    case 102:
      word("false");
      return { $type: "False" };
    case 110:
      word("null");
      return { $type: "Null" };
    default:
      return { $type: "Number", value: number() };
  }
}

function word(spelling: string): void {
  if (!text.startsWith(spelling, pos)) fail();
  pos += spelling.length;
}

function object(): Value {
  const members: Member[] = [];
  pos++;
  if (next() !== 125) {
    for (;;) {
      if (next() !== 34) fail();
      const key = string();
      if (next() !== 58) fail();
      pos++;
      members.push({ $type: "Member", key, value: value() });
      if (next() !== 44) break;
      pos++;
    }
    if (peek() !== 125) fail();
  }
  pos++;
  return { $type: "Object", members };
}

function array(): Value {
  const items: Value[] = [];
  pos++;
  if (next() !== 93) {
    for (;;) {
      items.push(value());
      if (next() !== 44) break;
      pos++;
    }
    if (peek() !== 93) fail();
  }
  pos++;
  return { $type: "Array", items };
}

function string(): string {
  const source = text;
  const start = pos + 1;
  for (let at = start; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === 34) {
      pos = at + 1;
      return source.slice(start, at);
    }
    if (code < 32) break;
    if (code !== 92) continue;
    const escaped = source.charAt(++at);
    if (escaped === "u" ? !/^[\da-f]{4}$/i.test(source.slice(at + 1, at + 5)) : !'"\\/bfnrt'.includes(escaped)) break;
  }
  return fail();
}

function digits(): void {
  const source = text;
  let at = pos;
  while (at < source.length && (source.charCodeAt(at) - 48) >>> 0 < 10) at++;
  if (at === pos) fail();
  pos = at;
}

function number(): string {
  const start = pos;
  if (peek() === 45) pos++;
  if (peek() === 48) pos++;
  else digits();
  if (peek() === 46) {
    pos++;
    digits();
  }
  if ((peek() | 32) === 101) {
    pos++;
    if (peek() === 43 || peek() === 45) pos++;
    digits();
  }
  return text.slice(start, pos);
}
