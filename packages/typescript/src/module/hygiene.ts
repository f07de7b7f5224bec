import { USER_MARK } from "./names.ts";
import type { ScannedStatement } from "./scan.ts";
import type { Meaning, Mention } from "./scopes.ts";

/** The text of each statement, with the user's names unmarked and ours moved out of their way. */
export function withUserNamesWinning(statements: readonly ScannedStatement[]): string[] {
  const users = new Map<string, Meaning>();
  const ours = new Map<string, Meaning>();
  for (const [name, meaning] of statements.flatMap(({ declares }) => declares)) {
    const owner = name.startsWith(USER_MARK) ? users : ours;
    owner.set(unmarked(name), (owner.get(unmarked(name)) ?? 0) | meaning);
  }
  const taken = new Set<string>();
  for (const { mentions } of statements) for (const { name } of mentions) taken.add(unmarked(name));

  const moved = new Map<string, string>();

  function freeNameLike(name: string): string {
    let free = `${name}_`;
    while (taken.has(free)) free += "_";
    taken.add(free);
    return free;
  }

  function nameFor({ name, meaning, isLocal }: Mention): string {
    if (name.startsWith(USER_MARK)) return unmarked(name);
    const declared = isLocal ? meaning : (ours.get(name) ?? 0);
    const isGlobal = (declared & meaning) === 0;
    if (((users.get(name) ?? 0) & (isGlobal ? meaning : declared)) === 0) return name;
    if (isGlobal) return `globalThis.${name}`;
    const newName = moved.get(name) ?? freeNameLike(name);
    moved.set(name, newName);
    return newName;
  }

  return statements.map(({ text: source, mentions }) => {
    let text = "";
    let copied = 0;
    for (const mention of mentions) {
      const name = nameFor(mention);
      if (name === mention.name) continue;
      const key = unmarked(mention.name);
      text += source.slice(copied, mention.end - mention.name.length);
      text += mention.separator && key !== name ? key + mention.separator + name : name;
      copied = mention.end;
    }
    return text + source.slice(copied);
  });
}

function unmarked(name: string): string {
  return name.startsWith(USER_MARK) ? name.slice(USER_MARK.length) : name;
}
