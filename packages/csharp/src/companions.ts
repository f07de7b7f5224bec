import { type Code, listed, separated, type TargetContext } from "@tbnf/native";
import { fieldsOf } from "@tbnf/native/nominal";
import MAIN from "../support/Main.cs?raw";
import WALK from "../support/Walk.cs?raw";
import { type Names, stemOf } from "./names.ts";
import { membersOf, sourceFile } from "./source-file.ts";
import { braced, quote } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

// Each adds an interface to the records, which are partial, so that neither needs reflection.

export function writeWalk({ program, settings }: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "parser", program.usesContext);
  const parts = Array.from(names.definitions.keys(), (it): Code => {
    if (it.kind === "union" || types.isWrapper(it)) return [];
    const values = fieldsOf(it).map(({ name }) => `this.${names.field(it, name)}`);
    return braced(`partial record ${types.declared(it)} : INode`, [listed("object?[] INode.Parts => [", values, "];")]);
  });
  const members = separated([membersOf(WALK, { Token: names.token }), ...parts]);
  return sourceFile(settings, [], [braced(`public static partial class ${names.parser}`, members)]);
}

export function writeMain({ program, settings }: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "parser", program.usesContext);
  const shapes = Array.from(names.definitions.keys(), (it): Code => {
    if (it.kind !== "record" || types.isWrapper(it)) return [];
    const members = [
      ...(it.tag === null ? [] : [`("$type", ${quote(it.tag)})`]),
      ...it.fields.map(({ name }) => `(${quote(name)}, this.${names.field(it, name)})`),
    ];
    return braced(`partial record ${types.declared(it)} : IJson`, [
      listed("(string, object?)[] IJson.Members => [", members, "];"),
    ]);
  });
  const json = ["internal interface IJson", "{", "    (string, object?)[] Members { get; }", "}"];
  return sourceFile(
    settings,
    [],
    [
      braced(
        `internal static class ${stemOf(settings)}Program`,
        membersOf(MAIN, { GrammarParser: names.parser, Token: names.token }),
      ),
      braced(`public static partial class ${names.parser}`, separated([json, ...shapes])),
    ],
  );
}
