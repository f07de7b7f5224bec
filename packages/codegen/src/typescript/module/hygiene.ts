import { ts } from "ts-morph";
import { USER_MARK } from "./names.ts";
import { declaredBy, type Meaning, type Mention } from "./scopes.ts";

export interface ScannedStatement {
  readonly node: ts.Statement;
  readonly mentions: readonly Mention[];
}

/** The text of each statement, with the user's names unmarked and ours moved out of their way. */
export function withUserNamesWinning(statements: readonly ScannedStatement[]): string[] {
  const users = new Map<string, Meaning>();
  const ours = new Map<string, Meaning>();
  for (const [name, meaning] of statements.flatMap(({ node }) => declaredBy(node))) {
    const owner = name.startsWith(USER_MARK) ? users : ours;
    owner.set(unmarked(name), (owner.get(unmarked(name)) ?? 0) | meaning);
  }
  const taken = new Set(statements.flatMap(({ mentions }) => mentions.map(({ node }) => unmarked(node.text))));

  function nameFor({ node, meaning, isLocal }: Mention): string {
    const name = node.text;
    if (name.startsWith(USER_MARK)) return unmarked(name);
    const declared = isLocal ? meaning : (ours.get(name) ?? 0);
    const isGlobal = (declared & meaning) === 0;
    if (((users.get(name) ?? 0) & (isGlobal ? meaning : declared)) === 0) return name;
    if (isGlobal) return `globalThis.${name}`;
    let moved = `${name}_`;
    while (taken.has(moved)) moved += "_";
    return moved;
  }

  return statements.map(({ node, mentions }) => {
    const source = node.getSourceFile().text;
    let text = "";
    let copied = node.pos;
    for (const mention of mentions) {
      const name = nameFor(mention);
      if (name === mention.node.text) continue;
      text += source.slice(copied, mention.node.end - mention.node.text.length) + respell(mention.node, name);
      copied = mention.node.end;
    }
    return text + source.slice(copied, node.end);
  });
}

function unmarked(name: string): string {
  return name.startsWith(USER_MARK) ? name.slice(USER_MARK.length) : name;
}

/** Where one identifier is both a key and a variable, the key stays. */
function respell(node: ts.Identifier, name: string): string {
  const { parent } = node;
  const key = unmarked(node.text);
  if (key === name) return name;
  if (ts.isImportSpecifier(parent) && !parent.propertyName) return `${key} as ${name}`;
  const isBareBinding =
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    !parent.propertyName &&
    !parent.dotDotDotToken;
  return (isBareBinding || ts.isShorthandPropertyAssignment(parent)) && parent.name === node ? `${key}: ${name}` : name;
}
