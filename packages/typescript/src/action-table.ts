import type { ActionStep, ParserCode, StepInput } from "@tbnf/codegen";
import { VALUE } from "./module/scopes.ts";
import { declareConstant, type TopLevel } from "./module/structures.ts";
import { docComment, indent, literalKey, quote } from "./module/syntax.ts";
import type { ParserScope } from "./parser-scope.ts";
import type { ValueScope } from "./print/expressions.ts";

/** By rule name and arm, the steps of each action that is not TypeScript. */
export type ActionTable = {
  readonly [rule: string]: readonly (readonly {
    readonly run: (...inputs: never[]) => unknown;
    readonly inputs: readonly StepInput[];
    readonly onlyBuilds?: boolean;
  }[])[];
};

const TYPE = `{
  readonly [rule: string]: readonly (readonly {
    readonly run: (...inputs: never[]) => unknown;
    readonly inputs: readonly ({ readonly slot: string; readonly isText: boolean } | number | null)[];
    readonly onlyBuilds?: boolean;
  }[])[];
}`;

export function declareActionTable(code: ParserCode, { nameOf }: ValueScope, { linker }: ParserScope): TopLevel {
  const inputText = (input: StepInput): string =>
    input === null || typeof input === "number"
      ? `${input}`
      : `{ slot: ${quote(input.slot)}, isText: ${input.isText} }`;
  const stepText = ({ routine, inputs, onlyBuilds }: ActionStep): string =>
    `{ run: ${nameOf(routine)}, inputs: [${inputs.map(inputText).join(", ")}]${onlyBuilds ? ", onlyBuilds: true" : ""} }`;
  const lines = [...code.actionSteps].flatMap(([rule, arms]) => [
    `${literalKey(rule)}: [`,
    ...indent(arms.map((steps) => `[${steps.map(stepText).join(", ")}],`)),
    "],",
  ]);
  const table = declareConstant(
    linker.own("$actions", VALUE),
    TYPE,
    ["{", ...indent(lines), "}"].join("\n"),
    docComment("Only for the modules that are generated together with this one."),
  );
  return { ...table, isExported: true };
}
