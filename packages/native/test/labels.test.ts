import { BOOL, Label } from "@tbnf/codegen";
import fc from "fast-check";
import { expect, test } from "vitest";
import { call, evaluate, jump, when } from "../src/ir/build.ts";
import { Routine } from "../src/ir/ir.ts";
import { completes, isJump } from "../src/ir/traverse.ts";
import { withoutLabels } from "../src/passes/labels.ts";

/** Each call notes its number, and gives the next answer. */
const STEP = new Routine("step", BOOL);

function randomBody(draw, labels = [], depth = 0) {
  const body = [];
  for (let count = draw(5); count > 0 && completes(body); count--) {
    const [kind, label] = [draw(depth > 4 ? 2 : 7), new Label("l")];
    const inner = (...more) => randomBody(draw, [...labels, ...more], depth + 1);
    const step = call(STEP, draw(1000));
    if (kind === 1 && labels.length > 0) body.push(labels[draw(labels.length)]);
    else if (kind < 2) body.push(evaluate(step));
    else if (kind < 4) body.push(when(step, inner(), draw(3) ? [] : inner()));
    else if (kind < 6) body.push({ kind: "block", label, body: inner(jump("break", label)) });
    else
      body.push({
        kind: "loop",
        label,
        head: { kind: "while", test: step },
        body: inner(jump("break", label), jump("continue", label)),
      });
  }
  return body;
}

/** Without `hasLabels`, a jump is to the innermost loop, whatever it names. */
function traceOf(program, answers, hasLabels) {
  const [trace, flags] = [[], new Map()];
  function compute(it) {
    if (it.kind === "call") return answers[trace.push(it.operands[0].value)] ?? false;
    return it.kind === "constant"
      ? it.value
      : it.kind === "variable"
        ? flags.get(it.variable)
        : !compute(it.operands[0]);
  }
  function run(body) {
    for (const it of body) {
      let exit = isJump(it) ? it : null;
      if (it.kind === "if") exit = run(compute(it.test) ? it.body : it.otherwise);
      else if (it.value) flags.set(it.variable ?? it.place?.variable, compute(it.value));
      else if (it.kind === "block") exit = hasLabels ? run(it.body) : expect.unreachable();
      const isOwn = () => it.body && (hasLabels ? exit?.label === it.label : it.kind === "loop");
      while (it.kind === "loop" && !exit && (!it.head.test || compute(it.head.test))) {
        exit = run(it.body);
        if (exit?.kind === "continue" && isOwn()) exit = null;
      }
      if (exit && !isOwn()) return exit;
    }
    return null;
  }
  run(program);
  return trace;
}

test("statements without labels do what they did with them", () => {
  const numbers = fc.array(fc.nat(9999), { minLength: 300, maxLength: 300 });
  const property = fc.property(numbers, fc.array(fc.boolean(), { minLength: 30, maxLength: 60 }), (draws, answers) => {
    let at = 0;
    const body = randomBody((below) => (draws[at++] ?? 0) % below);
    expect(traceOf(withoutLabels(body), answers, false)).toEqual(traceOf(body, answers, true));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});
