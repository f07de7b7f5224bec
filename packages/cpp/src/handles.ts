import { braced, type Class, type Code, indent, isText, lineComment, type Routine, type Variable } from "@tbnf/native";
import type { Module } from "./module.ts";
import { CASES } from "./names.ts";
import { TypePrinter } from "./types.ts";

/** What hooks are given: the public methods of a class of the engine, with the standard library's types. */
export function handlesOf(module: Module): { readonly declaration: Code; readonly definitions: Code }[] {
  const types = new TypePrinter(module, "header");
  const typeOf = ({ name, type }: Variable): string =>
    isText(type) ? "std::string_view" : name === "distance" ? "std::ptrdiff_t" : "std::size_t";
  const resultOf = ({ name, returns }: Routine): string =>
    returns.kind === "int" ? "std::size_t" : name === "input" ? "std::string_view" : types.of(returns);

  function handleOf(owner: Class, methods: readonly Routine[]): ReturnType<typeof handlesOf>[number] {
    const headOf = (it: Routine, prefix: string): string => {
      const parameters = it.parameters.slice(1).map((each) => `${typeOf(each)} ${CASES.snake(each.name)}`);
      return `${resultOf(it)} ${prefix}${CASES.snake(it.name)}(${parameters.join(", ")}) const`;
    };
    const members = [
      `explicit ${owner.name}(void* state) : state_(state) {}`,
      "",
      ...methods.flatMap((it) => [...lineComment(it.comment, "///"), `${headOf(it, "")};`]),
    ];
    const definitions = methods.flatMap((it) => {
      const args = it.parameters
        .slice(1)
        .map(({ name, type }) => `${isText(type) ? "std::string" : "engine::clamped"}(${CASES.snake(name)})`);
      const call = `static_cast<engine::${module.names.of(owner)}*>(state_)->${module.names.of(it)}(${args.join(", ")})`;
      return braced(headOf(it, `${owner.name}::`), [`return static_cast<${resultOf(it)}>(${call});`]);
    });
    const about = lineComment(`${owner.comment ?? ""} It lasts as long as the call of the hook.`, "///");
    return {
      declaration: [
        ...about,
        `class ${owner.name} {`,
        "public:",
        ...indent(members),
        "",
        "private:",
        "    void* state_;",
        "};",
      ],
      definitions,
    };
  }

  return [...module.program.classes]
    .filter(([owner]) => owner.isPublic)
    .map(([owner, methods]) =>
      handleOf(
        owner,
        methods.filter(({ access }) => access !== "private"),
      ),
    );
}
