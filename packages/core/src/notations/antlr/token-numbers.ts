import { Reporter } from "../../diagnostics.ts";
import { literalText } from "./characters.ts";
import { atomsOf } from "./elements.ts";
import { type Definition, declaredNames, type Units } from "./units.ts";
import { literalSpelledBy } from "./vocabulary.ts";

/** The token kinds in the order in which ANTLR numbers them, from 1. */
export function numberedKindsOf(units: Units, tokens: readonly Definition[], rules: readonly Definition[]): string[] {
  const made = tokens.flatMap(({ syntax: { name, modifiers, body } }) => {
    const commands = body.alternatives.flatMap((it) => it.commands.map((command) => command.name.value));
    return modifiers.includes("fragment") || commands.includes("type") || commands.includes("more") ? [] : name.value;
  });
  const declared = declaredNames(units.lexer, "tokens");
  if (units.lexer[0]?.syntax.kind === "lexer") return [...new Set([...declared, ...made])];
  // Faults in literals are reported where the rules are lowered.
  const ignored = new Reporter();
  const spelled = new Set(
    tokens.flatMap(({ file, syntax }) => {
      const literal = literalSpelledBy(syntax);
      return literal ? literalText(literal, file, ignored) : [];
    }),
  );
  const implicit = rules
    .flatMap(({ file, syntax }) =>
      atomsOf(syntax.body).flatMap((atom) => (atom.$type === "Text" ? literalText(atom.literal, file, ignored) : [])),
    )
    .filter((text) => !spelled.has(text));
  return [...new Set([...implicit.map((text) => JSON.stringify(text)), ...made, ...declared])];
}
