import type { Reporter } from "../diagnostics.ts";
import { reachableFrom } from "../graph.ts";
import type { ExprOf } from "../model/expr.ts";
import type { Grammar } from "../model/grammar.ts";
import { textOf } from "../model/source.ts";
import { descendantsOf, referencesOf } from "../model/traverse.ts";

interface Flow {
  readonly from: string;
  readonly to: string;
  /** The argument is more than the parameter itself. */
  readonly grows: boolean;
  readonly call: ExprOf<"call">;
}

/** Expansion has no end exactly when a parameter flows back into itself inside a larger argument. */
export function checkEndlessExpansion(grammar: Grammar, report: Reporter): boolean {
  const flows: Flow[] = [];
  for (const { name, parameters, body } of grammar.rules.filter((rule) => rule.parameters.length > 0)) {
    for (const call of descendantsOf(body).filter((expr) => expr.kind === "call")) {
      call.args.forEach((arg, index) => {
        for (const used of referencesOf(arg).filter((it) => parameters.includes(it))) {
          const grows = arg.kind !== "call" || arg.rule !== used;
          flows.push({ from: `${name}/${parameters.indexOf(used)}`, to: `${call.rule}/${index}`, grows, call });
        }
      });
    }
  }
  const onward = (place: string): string[] => flows.filter(({ from }) => from === place).map(({ to }) => to);
  const endless = flows.filter(({ from, to, grows }) => grows && reachableFrom([to], onward).has(from));
  for (const { call } of endless) {
    const message = `${call.rule} expands without end: ${textOf(call.span)} passes it a larger argument each time`;
    report.error("endless-expansion", call.span, message, "pass the parameter on unchanged in a recursive use");
  }
  return endless.length === 0;
}
