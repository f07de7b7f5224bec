import {
  contentsOf,
  expanded,
  generatedNotice,
  type TypeDefinition,
  typeArgumentsOf,
  typesWithin,
  type ValueType,
} from "@tbnf/codegen";
import { type Code, type Configured, configuredOf, lineComment, separated, type TargetContext } from "@tbnf/native";
import { externTypesOf } from "@tbnf/native/nominal";
import { Shapes } from "@tbnf/native/owned";
import { Names } from "./names.ts";

/** What all the files of one parser agree on. */
export interface Module extends TargetContext {
  readonly shapes: Shapes;
  readonly names: Names;
  readonly numbers: Readonly<Record<"int" | "float", string>>;
  /** Whether the parser's header has to see types that the externs define or include. */
  readonly hasExternTypes: boolean;
  readonly hasContext: boolean;
}

export const ARITHMETIC: RegExp =
  /^((std::)?(u?int\d+|size|ptrdiff)_t|( ?\b(unsigned|signed|short|long|int|float|double))+)$/;

export function moduleOf(context: TargetContext): Module {
  const { program, settings } = context;
  const configured = configuredOf(context);
  const numbers = numbersOf(configured);
  const isContext = (it: TypeDefinition): boolean => it.kind === "extern" && it.name === "Context";
  return {
    ...context,
    numbers,
    names: new Names(program, settings, configured),
    shapes: new Shapes(program.definitions, {
      boxesLargeVariants: false,
      boxes: (it) => isOptionalNode(it) || holdsLateType(it),
    }),
    hasExternTypes:
      [...externTypesOf(program), ...Object.values(numbers)].some((it) => !ARITHMETIC.test(it)) ||
      program.definitions.some(isContext),
    hasContext: program.usesContext || program.definitions.some(isContext),
  };
}

/** Most are absent, and a `std::optional` for each takes the compiler far longer than a box. */
export function isOptionalNode(given: ValueType): boolean {
  const type = expanded(given);
  const item = type.kind === "optional" ? expanded(type.item) : null;
  if (item?.kind === "primitive") return item.name === "token";
  return item?.kind === "named" && item.definition.kind !== "extern";
}

/** Whether it is an extern type that needs the parser's header, and so is incomplete there. */
export function isLate(it: TypeDefinition): boolean {
  const isOfParser = (type: ValueType): boolean =>
    type.kind === "primitive"
      ? type.name === "token" || type.name === "position"
      : ["list", "function", "named", "never"].includes(type.kind);
  return it.kind === "extern" && (it.name === "Context" || contentsOf(it).flatMap(typesWithin).some(isOfParser));
}

const lateUnions = new WeakMap<TypeDefinition, boolean>();

function holdsLateType(given: ValueType): boolean {
  const type = expanded(given);
  if (type.kind === "list" || type.kind === "function") return false;
  if (typeArgumentsOf(type).some(holdsLateType)) return true;
  if (type.kind !== "named") return false;
  const { definition } = type;
  if (definition.kind !== "union") return isLate(definition);
  const holds = lateUnions.get(definition) ?? definition.members.some(holdsLateType);
  lateUnions.set(definition, holds);
  return holds;
}

function numbersOf({ builtIns, refuse }: Configured): Module["numbers"] {
  const fixed = { bool: /^bool$/, str: /^(str|std::string)$/, token: /^(token|Token)$/, list: /^(list|Vector)$/ };
  for (const name of ["bool", "str", "token", "list"] as const)
    if (!fixed[name].test(builtIns[name] ?? name)) refuse(name, "C++ can only map int and float");
  const mapped = (name: "int" | "float", usual: string): string => {
    const given = builtIns[name] ?? usual;
    if (/^(::)?[A-Za-z_][\w ]*(::\w+)*(<[\w:<>, ]+>)?$/.test(given)) return given;
    refuse(name, "that is no type of C++");
    return usual;
  };
  return { int: mapped("int", "std::int64_t"), float: mapped("float", "double") };
}

export const linesOf = (support: string): Code => support.trimEnd().split("\n");

export const includes = (headers: string): Code => headers.split(" ").map((it) => `#include <${it}>`);

export function namespaced(name: string, sections: readonly Code[]): Code {
  return separated([[`namespace ${name && `${name} `}{`], ...sections, [`}  // namespace ${name}`.trimEnd()]]);
}

export function fileOf({ settings }: Module, sections: readonly Code[]): string {
  return `${separated([lineComment(generatedNotice(settings.path)), ...sections]).join("\n")}\n`;
}
