import { EmbeddedActionsParser, type IOrAlt, type ParserMethod } from "chevrotain";
import { chevrotainParse } from "../peers/chevrotain.ts";
import type { Parse } from "../suite.ts";
import { BINARY, CONSTANT, literal, NAME, NUMBER, SEPARATOR, STRING, TOKENS, UNARY } from "./chevrotain-tokens.ts";
import { type LuaNode, type Operation, withOperators, withSuffixes } from "./tree.ts";

type Rule<Value = LuaNode> = ParserMethod<[], Value>;

const T = {
  comma: literal(","),
  semicolon: literal(";"),
  dot: literal("."),
  dots: literal("..."),
  colon: literal(":"),
  colons: literal("::"),
  is: literal("="),
  power: literal("^"),
  open: literal("("),
  close: literal(")"),
  openBracket: literal("["),
  closeBracket: literal("]"),
  openBrace: literal("{"),
  closeBrace: literal("}"),
  break: literal("break"),
  do: literal("do"),
  else: literal("else"),
  elseif: literal("elseif"),
  end: literal("end"),
  for: literal("for"),
  function: literal("function"),
  goto: literal("goto"),
  if: literal("if"),
  in: literal("in"),
  local: literal("local"),
  repeat: literal("repeat"),
  return: literal("return"),
  afterTest: literal("then"),
  until: literal("until"),
  while: literal("while"),
};

class LuaParser extends EmbeddedActionsParser {
  readonly block: Rule = this.RULE("block", () => {
    const body: LuaNode[] = [];
    this.MANY(() => {
      const statement = this.OR(this.#statements);
      if (statement) body.push(statement);
    });
    return { $type: "Block", body, last: this.OPTION(() => this.SUBRULE(this.return)) ?? null };
  });

  readonly #statements: IOrAlt<LuaNode | null>[] = [
    { ALT: () => this.SUBRULE(this.assignOrCall) },
    { ALT: () => this.SUBRULE(this.local) },
    { ALT: () => this.SUBRULE(this.localFunction) },
    { ALT: () => this.SUBRULE(this.if) },
    { ALT: () => this.SUBRULE(this.define) },
    { ALT: () => this.SUBRULE(this.forRange) },
    { ALT: () => this.SUBRULE(this.forIn) },
    {
      ALT: () =>
        this.CONSUME(T.while) && { $type: "While", test: this.SUBRULE(this.expr), block: this.SUBRULE(this.body) },
    },
    {
      ALT: () =>
        this.CONSUME(T.repeat) && {
          $type: "Repeat",
          block: this.SUBRULE(this.block),
          test: this.CONSUME(T.until) && this.SUBRULE2(this.expr),
        },
    },
    { ALT: () => ({ $type: "Do", block: this.SUBRULE2(this.body) }) },
    { ALT: () => this.CONSUME(T.break) && { $type: "Break" } },
    { ALT: () => this.CONSUME(T.goto) && { $type: "Goto", label: this.CONSUME(NAME).image } },
    { ALT: () => this.SUBRULE(this.label) },
    { ALT: () => this.CONSUME(T.semicolon) && null },
  ];

  readonly assignOrCall: Rule = this.RULE("assignOrCall", () => {
    const first = this.SUBRULE(this.suffixed);
    const assignment = this.OPTION(() => {
      const targets = [first];
      this.MANY(() => targets.push(this.CONSUME(T.comma) && this.SUBRULE2(this.suffixed)));
      return { $type: "Assign", targets, values: this.CONSUME(T.is) && this.SUBRULE(this.exprs) };
    });
    return assignment ?? first;
  });

  readonly local: Rule = this.RULE("local", () => {
    const names = this.CONSUME(T.local) && this.SUBRULE(this.names);
    return { $type: "Local", names, values: this.OPTION(() => this.CONSUME(T.is) && this.SUBRULE(this.exprs)) ?? [] };
  });

  readonly localFunction: Rule = this.RULE("localFunction", () => {
    const name = this.CONSUME(T.local) && this.CONSUME(T.function) && this.CONSUME(NAME).image;
    const { parameters, rest, block } = this.SUBRULE(this.definition);
    return { $type: "LocalFunction", name, parameters, rest, block };
  });

  readonly if: Rule = this.RULE("if", () => {
    const branches: LuaNode[] = [];
    this.CONSUME(T.if);
    this.AT_LEAST_ONE_SEP({
      SEP: T.elseif,
      DEF: () =>
        branches.push({
          $type: "Branch",
          test: this.SUBRULE(this.expr),
          block: this.CONSUME(T.afterTest) && this.SUBRULE(this.block),
        }),
    });
    const otherwise = this.OPTION(() => this.CONSUME(T.else) && this.SUBRULE2(this.block)) ?? null;
    return this.CONSUME(T.end) && { $type: "If", branches, otherwise };
  });

  readonly define: Rule = this.RULE("define", () => {
    const path: string[] = [];
    this.CONSUME(T.function);
    this.AT_LEAST_ONE_SEP({ SEP: T.dot, DEF: () => path.push(this.CONSUME(NAME).image) });
    const method = this.OPTION(() => this.CONSUME(T.colon) && this.CONSUME2(NAME).image) ?? null;
    const { parameters, rest, block } = this.SUBRULE(this.definition);
    return { $type: "Define", path, method, parameters, rest, block };
  });

  readonly forRange: Rule = this.RULE("forRange", () => ({
    $type: "ForRange",
    name: this.CONSUME(T.for) && this.CONSUME(NAME).image,
    first: this.CONSUME(T.is) && this.SUBRULE(this.expr),
    last: this.CONSUME(T.comma) && this.SUBRULE2(this.expr),
    step: this.OPTION(() => this.CONSUME2(T.comma) && this.SUBRULE3(this.expr)) ?? null,
    block: this.SUBRULE(this.body),
  }));

  readonly forIn: Rule = this.RULE("forIn", () => ({
    $type: "ForIn",
    names: this.CONSUME(T.for) && this.SUBRULE(this.names),
    values: this.CONSUME(T.in) && this.SUBRULE(this.exprs),
    block: this.SUBRULE(this.body),
  }));

  readonly label: Rule = this.RULE("label", () => {
    const label = this.CONSUME(T.colons) && this.CONSUME(NAME).image;
    return this.CONSUME2(T.colons) && { $type: "Label", label };
  });

  readonly body: Rule = this.RULE("body", () => {
    const block = this.CONSUME(T.do) && this.SUBRULE(this.block);
    return this.CONSUME(T.end) && block;
  });

  readonly return: Rule = this.RULE("return", () => {
    const values = this.CONSUME(T.return) && (this.OPTION(() => this.SUBRULE(this.exprs)) ?? []);
    this.OPTION2(() => this.CONSUME(T.semicolon));
    return { $type: "Return", values };
  });

  readonly definition: Rule = this.RULE("definition", () => {
    const parameters = this.CONSUME(T.open) && (this.OPTION(() => this.SUBRULE(this.names)) ?? []);
    this.OPTION2(() => this.CONSUME(T.comma));
    const rest = this.OPTION3(() => this.CONSUME(T.dots).image) ?? null;
    const block = this.CONSUME(T.close) && this.SUBRULE(this.block);
    return this.CONSUME(T.end) && { $type: "Function", parameters, rest, block };
  });

  readonly names: Rule<string[]> = this.RULE("names", () => {
    const names = [this.CONSUME(NAME).image];
    this.MANY({
      GATE: () => this.LA(2).tokenType === NAME,
      DEF: () => names.push(this.CONSUME(T.comma) && this.CONSUME2(NAME).image),
    });
    return names;
  });

  readonly exprs: Rule<LuaNode[]> = this.RULE("exprs", () => {
    const values: LuaNode[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: T.comma, DEF: () => values.push(this.SUBRULE(this.expr)) });
    return values;
  });

  readonly expr: Rule = this.RULE("expr", () => {
    const first = this.SUBRULE(this.factor);
    const rest: Operation[] = [];
    this.MANY(() => rest.push([this.CONSUME(BINARY).image, this.SUBRULE2(this.factor)]));
    return withOperators(first, rest);
  });

  readonly #operands: IOrAlt<LuaNode>[] = [
    { ALT: () => this.SUBRULE(this.suffixed) },
    { ALT: () => ({ $type: "Number", value: this.CONSUME(NUMBER).image }) },
    { ALT: () => ({ $type: "String", value: this.CONSUME(STRING).image }) },
    { ALT: () => this.SUBRULE(this.table) },
    { ALT: () => ({ $type: "Constant", text: this.CONSUME(CONSTANT).image }) },
    { ALT: () => this.CONSUME(T.function) && this.SUBRULE(this.definition) },
    { ALT: () => ({ $type: "Unary", op: this.CONSUME(UNARY).image, operand: this.SUBRULE(this.factor) }) },
  ];

  readonly factor: Rule = this.RULE("factor", () => {
    const left = this.OR(this.#operands);
    return (
      this.OPTION(() => ({
        $type: "Power",
        left,
        op: this.CONSUME(T.power).image,
        right: this.SUBRULE2(this.factor),
      })) ?? left
    );
  });

  readonly #primaries: IOrAlt<LuaNode>[] = [
    { ALT: () => ({ $type: "Name", value: this.CONSUME(NAME).image }) },
    {
      ALT: () => {
        const inner = this.CONSUME(T.open) && this.SUBRULE(this.expr);
        return this.CONSUME(T.close) && inner;
      },
    },
  ];

  readonly #suffixes: IOrAlt<LuaNode>[] = [
    { ALT: () => this.CONSUME(T.dot) && { $type: "Member", base: null, name: this.CONSUME2(NAME).image } },
    { ALT: () => ({ $type: "Index", base: null, key: this.SUBRULE(this.key) }) },
    { ALT: () => ({ $type: "Call", base: null, method: null, args: this.SUBRULE(this.arguments) }) },
    {
      ALT: () =>
        this.CONSUME(T.colon) && {
          $type: "Call",
          base: null,
          method: this.CONSUME3(NAME).image,
          args: this.SUBRULE2(this.arguments),
        },
    },
  ];

  readonly suffixed: Rule = this.RULE("suffixed", () => {
    const primary = this.OR(this.#primaries);
    const suffixes: LuaNode[] = [];
    this.MANY(() => suffixes.push(this.OR2(this.#suffixes)));
    return this.RECORDING_PHASE ? primary : withSuffixes(primary, suffixes);
  });

  readonly key: Rule = this.RULE("key", () => {
    const key = this.CONSUME(T.openBracket) && this.SUBRULE(this.expr);
    return this.CONSUME(T.closeBracket) && key;
  });

  readonly #arguments: IOrAlt<LuaNode[]>[] = [
    {
      ALT: () => {
        const values = this.CONSUME(T.open) && (this.OPTION(() => this.SUBRULE(this.exprs)) ?? []);
        return this.CONSUME(T.close) && values;
      },
    },
    { ALT: () => [this.SUBRULE(this.table)] },
    { ALT: () => [{ $type: "String", value: this.CONSUME(STRING).image }] },
  ];

  readonly arguments: Rule<LuaNode[]> = this.RULE("arguments", () => this.OR(this.#arguments));

  readonly #fields: IOrAlt<LuaNode>[] = [
    {
      ALT: () => ({
        $type: "Field",
        key: null,
        name: this.CONSUME(NAME).image,
        value: this.CONSUME(T.is) && this.SUBRULE(this.expr),
      }),
    },
    {
      ALT: () => ({
        $type: "Field",
        key: this.SUBRULE(this.key),
        name: null,
        value: this.CONSUME2(T.is) && this.SUBRULE2(this.expr),
      }),
    },
    { ALT: () => ({ $type: "Field", key: null, name: null, value: this.SUBRULE3(this.expr) }) },
  ];

  readonly table: Rule = this.RULE("table", () => {
    const fields: LuaNode[] = [];
    this.CONSUME(T.openBrace);
    this.MANY(() => {
      fields.push(this.OR(this.#fields));
      this.OPTION(() => this.CONSUME(SEPARATOR));
    });
    return this.CONSUME(T.closeBrace) && { $type: "Table", fields };
  });

  constructor() {
    super(TOKENS);
    this.performSelfAnalysis();
  }
}

export function luaByChevrotain(): Parse {
  const parser = new LuaParser();
  return chevrotainParse(TOKENS, parser, () => parser.block());
}
