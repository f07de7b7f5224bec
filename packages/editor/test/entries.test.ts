import { analysisOf } from "@tbnf/core/testing";
import { parserOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { createInMemoryEditor } from "../src/in-memory.ts";

const { analysis } = analysisOf(`
  @export @leftrec Expr = @:Step | @:Call | @:N;
  @export Step = @:Sum | @:Less;
  @export Sum = left:Expr '+' right:N;
  Less = left:Expr '-' right:N;
  Call = callee:Expr '(' argument:Expr ')';
  N = /\\d/;`);
const parser = parserOf(analysis);
const open = createInMemoryEditor(analysis);

test.each(["Sum", "Step"])("a document of %s, within a left cycle, is what its parser gives", (rule) => {
  const document = open("", { rule });
  for (const text of ["1 + 2", " 1+2-3(4+5)+6 ", "1+2-3", "1", "1+2+", "1(2)", "1+2 x"]) {
    document.edit({ start: 0, end: document.text.length, text });
    const { value, error } = parser[rule].tryParse(text);
    expect(document.errors[0]?.start, text).toBe(error?.offset);
    if (!error) expect(document.value, text).toEqual(value);
  }
});
