import { type Class, type Code, isText, listed, type Routine, separated, type Type } from "@tbnf/native";
import { FunctionPrinter, type Printers } from "./functions.ts";
import { block, CASES, comment, docComment } from "./syntax.ts";

/** A class of the engine. Only a field that is ever assigned is in a cell. */
export function printClass(owner: Class, methods: readonly Routine[], printers: Printers): Code {
  const { types, module } = printers;
  const name = module.names.of(owner);
  const fields = owner.fields.map((it) => {
    const cell = types.isCopy(it.type) ? "Cell" : "Slot";
    return `${module.names.of(it)}: ${it.isAssigned ? `${cell}<${types.of(it.type)}>` : types.of(it.type)},`;
  });
  const own = methods.map((it) => new FunctionPrinter(printers).routine(it));
  return separated([
    [
      ...comment(owner.comment),
      ...block(`${owner === module.program.failure ? "pub(super) " : ""}struct ${name}`, fields),
    ],
    own.length > 0 ? block(`impl ${name}`, separated(own)) : [],
    owner.isPublic ? printHandle(owner, methods, printers) : [],
  ]);
}

/** What hooks are given: the public methods, with Rust's types for offsets. */
function printHandle(owner: Class, methods: readonly Routine[], { types, module, borrows }: Printers): Code {
  const forwards = methods
    .filter(({ access }) => access !== "private")
    .map((routine) => {
      const { returns, halts } = routine;
      const parameters = routine.parameters.slice(1).map(({ name, type }) => ({ name: CASES.snake(name), type }));
      const typeOf = (name: string, type: Type): string =>
        type.kind !== "int" ? types.borrowed(type) : name === "distance" ? "isize" : "usize";
      const args = parameters.map(({ name, type }) => (isText(type) ? name : `clamped(${name})`));
      const call = listed(`self.0.${module.names.of(routine)}(`, args, halts ? ").ok().unwrap()" : ")");
      const result =
        returns.kind === "int" ? "usize" : borrows.lends(routine) ? types.borrowed(returns) : types.of(returns);
      const head = listed(
        `pub fn ${CASES.snake(routine.name)}(`,
        ["&self", ...parameters.map(({ name, type }) => `${name}: ${typeOf(name, type)}`)],
        returns.kind === "void" ? ")" : `) -> ${result}`,
      );
      return [...docComment(routine.comment), ...block(head, [returns.kind === "int" ? `to_index(${call})` : call])];
    });
  return [
    ...docComment(owner.comment),
    `pub struct ${owner.name}<'a>(&'a Rc<${module.names.of(owner)}>);`,
    "",
    ...block(`impl ${owner.name}<'_>`, separated(forwards)),
  ];
}
