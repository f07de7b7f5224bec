import { BOOL, type OrderedCode, type ParserCode } from "@tbnf/codegen";
import { END_OF_INPUT } from "@tbnf/core";
import {
  bind,
  call,
  conditional,
  convert,
  evaluate,
  expression,
  primitive,
  read,
  returning,
  when,
} from "../ir/build.ts";
import type { Expression, Statement } from "../ir/ir.ts";
import { lowerData } from "./data.ts";
import type { EngineLowering, Parts } from "./engine.ts";

export function lowerOrderedEngine(code: ParserCode, { entries, wording }: OrderedCode, parts: Parts): EngineLowering {
  const expectations = [[END_OF_INPUT], ...code.expectations];
  const notes = code.state.find(({ type }) => type.kind === "support" && type.name === "LineNotes");
  return {
    cache: "NoCache",
    publicClasses: [],
    supplies: {
      types: {},
      values: {
        EXPECTATION_COUNT: () => expression(expectations.length),
        HAS_LABEL_GROUPS: () => expression(wording.groups.names.length > 0),
        HAS_LAYOUT: () => expression(notes !== undefined),
        ...(notes && { lineNotes: () => read(parts.rules.stateOf(notes)) }),
      },
      bodies: {
        loadExpectations: (_, type) => [returning(lowerData(expectations, type, parts.engine))],
        loadWording: (_, type) => [returning(lowerData(wording, type, parts.engine))],
      },
    },
    entry(rule, returns) {
      const { engine, rules } = parts;
      const entry = entries.get(rule);
      if (!entry) throw new Error(`${rule} is no entry point`);
      const [out, top, end]: [Statement[], Expression, Expression] = [[], expression(0), engine.value("end")];
      const skipped = (offset: Expression): Expression => (entry.skip ? rules.call(entry.skip, [offset], top) : offset);
      const start = bind("start", call(engine.routine("beginPass")), out);
      const value = bind("value", rules.call(entry.routine, [skipped(start)], top), out);
      const stop = entry.skip ? conditional(engine.value("isPartial"), end, skipped(end)) : end;
      return [
        ...out,
        when(primitive("failed", BOOL, value), [{ kind: "halt", value: call(engine.routine("failureAfter"), -1) }]),
        evaluate(call(engine.routine("finishPass"), stop)),
        returning(convert("matched", value, returns)),
      ];
    },
  };
}
