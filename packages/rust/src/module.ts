import { generatedNotice } from "@tbnf/codegen";
import { type Code, type Configured, configuredOf, type TargetContext } from "@tbnf/native";
import { Shapes } from "@tbnf/native/owned";
import { Names } from "./names.ts";
import { comment } from "./syntax.ts";

/** What all the files of one parser agree on. */
export interface Module extends TargetContext {
  readonly shapes: Shapes;
  readonly names: Names;
  readonly builtIns: Readonly<Record<"int" | "float" | "str", string>>;
}

export function moduleOf(context: TargetContext): Module {
  const { program } = context;
  const configured = configuredOf(context);
  const ofExterns = program.externs.flatMap(({ signature }) => ("type" in signature ? [signature.type] : []));
  const shapes = new Shapes(program.definitions, {
    inlinesAllBut: [...program.entries.map(({ type }) => type), ...ofExterns],
    boxesLargeVariants: true,
  });
  return { ...context, shapes, names: new Names(program, shapes, configured), builtIns: builtInsOf(configured) };
}

export const headerOf = ({ settings }: Module): Code => comment(generatedNotice(settings.path));

function builtInsOf({ builtIns, refuse }: Configured): Module["builtIns"] {
  const fixed = { bool: /^bool$/, token: /^(token|Token)$/, list: /^(list|(std::vec::)?Vec)$/ };
  for (const name of ["bool", "token", "list"] as const)
    if (!fixed[name].test(builtIns[name] ?? name)) refuse(name, "Rust can only map int, float and str");
  const mapped = (name: "int" | "float" | "str", usual: string): string => {
    const given = builtIns[name] ?? name;
    if (/^[A-Za-z_]\w*(::\w+)*(<[\w:<>, ']+>)?$/.test(given)) return given === name ? usual : given;
    refuse(name, "that is no type of Rust");
    return usual;
  };
  return { int: mapped("int", "i64"), float: mapped("float", "f64"), str: mapped("str", "String") };
}
