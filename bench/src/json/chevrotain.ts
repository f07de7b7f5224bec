import { createToken, EmbeddedActionsParser, Lexer } from "chevrotain";
import { chevrotainParse } from "../peers/chevrotain.ts";
import type { Parse } from "../suite.ts";
import type { Member, Value } from "./tree.ts";

const literal = (name: string, pattern: string) => createToken({ name, pattern });
const T = {
  space: createToken({ name: "Space", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED }),
  string: createToken({ name: "String", pattern: /"(?:[ !#-[\]-\uffff]|\\(?:["\\/bfnrt]|u[\da-fA-F]{4}))*"/ }),
  number: createToken({ name: "Number", pattern: /-?(?:0|\d+)(?:\.\d+)?(?:[eE][+-]?\d+)?/ }),
  comma: literal("Comma", ","),
  colon: literal("Colon", ":"),
  openBrace: literal("OpenBrace", "{"),
  closeBrace: literal("CloseBrace", "}"),
  openBracket: literal("OpenBracket", "["),
  closeBracket: literal("CloseBracket", "]"),
  true: literal("True", "true"),
  false: literal("False", "false"),
  null: literal("Null", "null"),
};

class JsonParser extends EmbeddedActionsParser {
  // Chevrotain's guide to performance advises keeping the array of alternatives.
  readonly #values: { ALT: () => Value }[] = [
    { ALT: () => this.SUBRULE(this.object) },
    { ALT: () => this.SUBRULE(this.array) },
    { ALT: () => ({ $type: "String", value: this.CONSUME(T.string).image.slice(1, -1) }) },
    { ALT: () => ({ $type: "Number", value: this.CONSUME(T.number).image }) },
    { ALT: () => this.CONSUME(T.true) && { $type: "True" } },
    { ALT: () => this.CONSUME(T.false) && { $type: "False" } },
    { ALT: () => this.CONSUME(T.null) && { $type: "Null" } },
  ];

  readonly value = this.RULE("value", (): Value => this.OR(this.#values));

  readonly object = this.RULE("object", (): Value => {
    const members: Member[] = [];
    this.CONSUME(T.openBrace);
    this.MANY_SEP({ SEP: T.comma, DEF: () => members.push(this.SUBRULE(this.member)) });
    this.CONSUME(T.closeBrace);
    return { $type: "Object", members };
  });

  readonly member = this.RULE("member", (): Member => {
    const key = this.CONSUME(T.string).image.slice(1, -1);
    this.CONSUME(T.colon);
    return { $type: "Member", key, value: this.SUBRULE(this.value) };
  });

  readonly array = this.RULE("array", (): Value => {
    const items: Value[] = [];
    this.CONSUME(T.openBracket);
    this.MANY_SEP({ SEP: T.comma, DEF: () => items.push(this.SUBRULE(this.value)) });
    this.CONSUME(T.closeBracket);
    return { $type: "Array", items };
  });

  constructor() {
    super(Object.values(T));
    this.performSelfAnalysis();
  }
}

export function jsonByChevrotain(): Parse {
  const parser = new JsonParser();
  return chevrotainParse(Object.values(T), parser, () => parser.value());
}
