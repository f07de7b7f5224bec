import { generatedNotice, type Settings } from "@tbnf/codegen";
import { type Code, separated } from "@tbnf/native";
import { JDK } from "./jdk.ts";
import { comment } from "./syntax.ts";

/** A comment, a literal, or a name that no dot comes before. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|(?<![\w.])\w+/g;

/** With the imports that the code needs. `jdk` gives a class its full name where the simple one is hidden. */
export function compilationUnit(
  settings: Settings,
  head: Code,
  code: Code,
  jdk = (name: string): string => name,
): string {
  const used = new Set(code.join("\n").match(TOKEN));
  const imports = Array.from(JDK).flatMap(([name, owner]) =>
    owner !== "java.lang" && used.has(name) && jdk(name) === name ? [`import ${owner}.${name};`] : [],
  );
  const sections = [head, settings.package === null ? [] : [`package ${settings.package};`], imports.sort(), code];
  return `${separated(sections).join("\n")}\n`;
}

export const noticeOf = (settings: Settings): Code => comment(generatedNotice(settings.path));

/** The members of the class in a support file, with the spelling that `spell` gives for any name. */
export function membersOf(source: string, spell: (name: string) => string | undefined): Code {
  const lines = source.replaceAll("\r\n", "\n").split("\n");
  const body = lines.slice(lines.findIndex((line) => line.endsWith("{")) + 1, lines.lastIndexOf("}"));
  const text = body.map((line) => line.slice(4)).join("\n");
  return [text.replace(TOKEN, (token) => spell(token) ?? token)];
}
