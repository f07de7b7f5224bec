import { BOOL, NEVER, STR } from "@tbnf/codegen";
import { ts } from "ts-morph";
import {
  assign,
  bind,
  build,
  call,
  compare,
  conditional,
  convert,
  evaluate,
  expression,
  isComparison,
  junction,
  member,
  not,
  operator,
  primitive,
  read,
  when,
} from "../ir/build.ts";
import { type BinaryOperator, type Expression, type Routine, Variable } from "../ir/ir.ts";
import { INT, isSame, isText, optionalOf, type Type, VOID, vectorOf, WORD } from "../ir/types.ts";
import { BodyBuilder, nameFor } from "./body-builder.ts";
import { readBuiltIn, readMethodOfBuiltIn } from "./built-ins.ts";
import { NotPortable, nameOf } from "./declarations.ts";
import type { Engine, Receiver } from "./engine.ts";

const NULL: Type = { kind: "optional", item: NEVER };
const BINARY: readonly BinaryOperator[] = [
  "==",
  "!=",
  "<",
  "<=",
  ">",
  ">=",
  "+",
  "-",
  "*",
  "/",
  "%",
  "&",
  "|",
  "^",
  "<<",
  ">>",
  ">>>",
];

/** Reads expressions. */
export class ExpressionReader extends BodyBuilder {
  readonly #engine: Engine;
  readonly #receiver: Receiver | null;

  constructor(engine: Engine, receiver: Receiver | null) {
    super();
    this.#engine = engine;
    this.#receiver = receiver;
    if (receiver) this.fixed.add(receiver.self);
  }

  read(node: ts.Node, wanted?: Type): Expression {
    const value = this.#read(node, wanted?.kind === "optional" ? wanted.item : wanted);
    return wanted ? this.#coerce(value, wanted, node) : value;
  }

  test(node: ts.Node): Expression {
    if (ts.isParenthesizedExpression(node)) return this.test(node.expression);
    const kind = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
    if (ts.isBinaryExpression(node) && (kind === "&&" || kind === "||")) return this.#junction(node, kind === "&&");
    return this.truthOf(this.read(node));
  }

  /** For its effects alone. */
  perform(node: ts.Expression): void {
    if (ts.isParenthesizedExpression(node)) this.perform(node.expression);
    else if (ts.isPostfixUnaryExpression(node)) this.#step(node);
    else if (
      ts.isCallExpression(node) &&
      ts.isPropertyAccessExpression(node.expression) &&
      node.expression.questionDotToken
    ) {
      const object = this.named(this.read(node.expression.expression));
      const { name } = node.expression;
      const [body] = this.apart(() => this.addEffect(this.#callMethod(this.present(object), name.text, node)));
      this.add(...(object.type.kind === "optional" ? [when(this.truthOf(object), body)] : body));
    } else this.addEffect(this.read(node));
  }

  property(holder: Expression, name: string, node: ts.Node): Expression {
    const { classes } = this.#engine;
    const object = this.present(holder);
    const { type } = object;
    if (name === "length" && type.kind !== "object") {
      const isInput = object.kind === "primitive" && object.primitive === "input";
      return isInput ? primitive("inputLength", INT) : primitive(isText(type) ? "textLength" : "length", INT, object);
    }
    if (type.kind !== "object")
      return { kind: "field", name, type: classes.fieldOf(type, name, node).type, operands: [object] };
    const method = classes.findMethod(type.class, name);
    if (!method) return member(object, classes.fieldOf(type, name, node));
    // An arrow function stands for the object that has it.
    return ts.isGetAccessor(method.node) ? call(classes.method(type.class, name), object) : object;
  }

  callNamed(name: string, args: readonly ts.Expression[]): Expression {
    const macro = this.#engine.macroOf(name);
    if (macro) return macro(...this.inOrder(args.map((arg) => () => this.read(arg))));
    return this.#call(this.#engine.routine(name), [], args);
  }

  #read(node: ts.Node, wanted: Type | undefined): Expression {
    if (ts.isParenthesizedExpression(node)) return this.#read(node.expression, wanted);
    if (ts.isNumericLiteral(node)) return expression(Number(node.text) | 0);
    if (ts.isStringLiteralLike(node)) return { ...expression(node.text), type: wanted === WORD ? WORD : STR };
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return expression(node.kind === ts.SyntaxKind.TrueKeyword);
    if (node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined"))
      return build(NULL);
    if (node.kind === ts.SyntaxKind.ThisKeyword && this.#receiver) return read(this.#receiver.self);
    if (ts.isIdentifier(node)) {
      const local = this.scope.get(node.text);
      return local ? read(local) : this.#engine.value(node.text);
    }
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans;
      const parts = this.inOrder(spans.map((span) => () => this.read(span.expression)));
      return this.concat([
        expression(node.head.text),
        ...parts.flatMap((it, at) => [it, expression(spans[at]?.literal.text ?? "")]),
      ]);
    }
    if (ts.isPropertyAccessExpression(node)) {
      const object = this.read(node.expression);
      if (node.questionDotToken && object.type.kind === "optional") throw new NotPortable(node, "`?.` within a value");
      return this.property(object, node.name.text, node);
    }
    if (ts.isElementAccessExpression(node)) return this.#element(node);
    if (ts.isCallExpression(node)) return this.#callExpression(node);
    if (ts.isNewExpression(node)) {
      const type = this.#engine.typeNamed(node.expression.getText());
      const args = node.arguments ?? [];
      if (type.kind === "object") return this.#call(this.#engine.classes.maker(type.class), [], args);
      return primitive("newBuffer", type, this.read(args[0] ?? node, INT));
    }
    if (ts.isArrayLiteralExpression(node)) {
      const item = wanted && "item" in wanted ? wanted.item : undefined;
      const items = this.inOrder(node.elements.map((it) => () => this.read(it, item)));
      return build(vectorOf(item ?? items[0]?.type ?? INT), items);
    }
    if (ts.isObjectLiteralExpression(node) && wanted) return this.#object(node, wanted);
    if (ts.isConditionalExpression(node)) {
      const test = this.test(node.condition);
      if (test.kind === "constant") return this.#read(test.value ? node.whenTrue : node.whenFalse, wanted);
      return this.#choose(
        test,
        () => this.#read(node.whenTrue, wanted),
        (like) => this.#read(node.whenFalse, wanted ?? like),
        node,
      );
    }
    if (ts.isPrefixUnaryExpression(node)) return this.#prefix(node);
    if (ts.isPostfixUnaryExpression(node)) {
      const before = bind(nameFor(this.read(node.operand)), this.read(node.operand), this.out);
      this.fixed.add(before.variable);
      this.#step(node);
      return before;
    }
    if (ts.isBinaryExpression(node)) return this.#binary(node, wanted);
    throw new NotPortable(node, "this expression");
  }

  #coerce(value: Expression, wanted: Type, node: ts.Node): Expression {
    const { type } = value;
    if (type === NULL) return build(wanted);
    if (isSame(type, wanted)) return value;
    if (wanted.kind === "optional") return convert("widen", this.#coerce(value, wanted.item, node), wanted);
    if (type.kind === "optional") return this.#coerce(this.present(value), wanted, node);
    if (value.kind === "constant" && isText(type) && wanted === WORD) return { ...value, type: WORD };
    if (type === WORD && isText(wanted)) return convert("widen", value, wanted);
    if (type.kind !== "object" || wanted.kind !== "object")
      throw new NotPortable(node, `a ${type.kind} as a ${wanted.kind}`);
    // An object with more fields than an interface needs.
    const whole = this.named(value);
    return build(
      wanted,
      wanted.class.fields.map(({ name }) => this.property(whole, name, node)),
    );
  }

  #junction({ left, right }: ts.BinaryExpression, isAnd: boolean): Expression {
    const first = this.test(left);
    if (first.kind === "constant") return first.value === isAnd ? this.test(right) : first;
    const [statements, second] = this.apart(() => this.test(right));
    if (second.kind === "constant" && second.value === isAnd) return first;
    if (statements.length === 0) return junction(isAnd ? "and" : "or", [first, second]);
    const holds = bind("holds", first, this.out);
    this.add(when(isAnd ? holds : not(holds), [...statements, assign(holds, second)]));
    return holds;
  }

  #choose(test: Expression, yes: () => Expression, no: (like: Type) => Expression, node: ts.Node): Expression {
    const [beforeYes, first] = this.apart(yes);
    const [beforeNo, second] = this.apart(() => no(first.type));
    const [known = first, other = second] = first.type === NULL ? [second, first] : [first, second];
    const type = other.type.kind === "optional" ? optionalOf(known.type) : known.type;
    const [ifYes, ifNo] = [this.#coerce(first, type, node), this.#coerce(second, type, node)];
    if (beforeYes.length + beforeNo.length === 0) return conditional(test, ifYes, ifNo);
    const variable = new Variable("chosen", type);
    this.add({ kind: "declare", variable, value: null });
    this.add(when(test, [...beforeYes, assign(variable, ifYes)], [...beforeNo, assign(variable, ifNo)]));
    return read(variable);
  }

  #element(node: ts.ElementAccessExpression): Expression {
    const operands = this.inOrder([
      () => this.present(this.read(node.expression)),
      () => this.read(node.argumentExpression, INT),
    ]);
    const type = operands[0]?.type;
    if (type?.kind !== "vector" && type?.kind !== "buffer")
      throw new NotPortable(node, "an index into what is no array");
    return primitive("itemAt", type.kind === "vector" ? type.item : INT, ...operands);
  }

  #object(node: ts.ObjectLiteralExpression, type: Type): Expression {
    const { fields } = this.#engine.classes.classOf(type, node);
    const stray = node.properties.find((it) => !fields.some(({ name }) => name === nameOf(it)));
    if (stray) throw new NotPortable(stray, "a property that the type lacks");
    const parts = fields.map(({ name, type }) => (): Expression => {
      const property = node.properties.find((it) => nameOf(it) === name);
      if (!property?.name) return build(type);
      return this.read(ts.isPropertyAssignment(property) ? property.initializer : property.name, type);
    });
    return build(type, this.inOrder(parts));
  }

  #prefix(node: ts.PrefixUnaryExpression): Expression {
    if (node.operator === ts.SyntaxKind.ExclamationToken) return not(this.test(node.operand));
    if (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken) {
      this.#step(node);
      return this.read(node.operand);
    }
    const value = this.read(node.operand, INT);
    if (node.operator === ts.SyntaxKind.TildeToken) return operator("~", INT, value);
    return value.kind === "constant" ? expression(-value.value) : operator("negate", INT, value);
  }

  #step({ operand, operator: step }: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): void {
    this.#store(operand, () => operator(step === ts.SyntaxKind.PlusPlusToken ? "+" : "-", INT, this.read(operand), 1));
  }

  #binary(node: ts.BinaryExpression, wanted: Type | undefined): Expression {
    const { left, right } = node;
    const sign = node.operatorToken.getText().replace(/(?<=[=!])==/, "=");
    if (sign === ",") {
      this.perform(left);
      this.perform(right);
      return build(VOID);
    }
    if (sign === "??" || sign === "||" || sign === "&&") {
      const [statements, first] = this.apart(() => this.#read(left, wanted));
      if (sign !== "??" && first.type.kind !== "int" && !isText(first.type)) return this.test(node);
      this.add(...statements);
      // What follows the `??` of a value that is always there is only for the checker.
      if (sign === "??" && (first.type.kind !== "optional" || right.kind === ts.SyntaxKind.NullKeyword)) return first;
      if (sign === "&&") throw new NotPortable(node, "`&&` of what is no boolean");
      const named = this.named(first);
      const test = sign === "??" ? not(primitive("isNull", BOOL, named)) : this.truthOf(named);
      return this.#choose(
        test,
        () => this.present(named),
        (like) => this.#read(right, like),
        node,
      );
    }
    const binary = BINARY.find((it) => it === sign);
    if (binary) return this.#operate(binary, left, right);
    const update = BINARY.find((it) => `${it}=` === sign);
    if (sign === "??=") {
      const [body] = this.apart(() => this.#store(left, (type) => this.read(right, type)));
      this.add(when(primitive("isNull", BOOL, this.read(left)), body));
    } else if (update) this.#store(left, () => this.#operate(update, left, right));
    else if (sign !== "=") throw new NotPortable(node, "this operator");
    else if (ts.isObjectLiteralExpression(left)) {
      const object = this.named(this.read(right));
      for (const { name = left } of left.properties)
        this.#store(name, () => this.property(object, name.getText(), name));
      return object;
    } else this.#store(left, (type) => this.read(right, type));
    return ts.isExpressionStatement(node.parent) ? build(VOID) : this.read(left);
  }

  #operate(sign: BinaryOperator, left: ts.Node, right: ts.Node): Expression {
    const [a = build(VOID), b = a] = this.inOrder([() => this.read(left), () => this.read(right)]);
    if (b.type === NULL) return sign === "==" ? primitive("isNull", BOOL, a) : not(primitive("isNull", BOOL, a));
    if (sign === "+" && (isText(a.type) || isText(b.type))) return this.concat([a, b]);
    if (!isComparison(sign)) return operator(sign, INT, this.#coerce(a, INT, left), this.#coerce(b, INT, right));
    if (a.type.kind === "optional" || b.type.kind === "optional" || a.type.kind === "object")
      throw new NotPortable(left.parent, "a comparison of optionals or objects");
    if (a.kind === "constant" && b.kind === "constant" && (sign === "==" || sign === "!="))
      return expression((a.value === b.value) === (sign === "=="));
    return compare(a, sign, this.#coerce(b, a.type, right));
  }

  #store(target: ts.Node, valueAt: (type: Type) => Expression): void {
    const place = this.read(target);
    if (place.kind === "variable" || place.kind === "member") {
      if (place.kind === "variable" && this.fixed.has(place.variable))
        throw new NotPortable(target, "an assigned parameter");
      this.add(assign(place, valueAt(place.type)));
    } else if (place.kind === "primitive" && (place.primitive === "itemAt" || place.primitive === "length")) {
      const operands = this.inOrder([...place.operands.map((it) => () => it), () => valueAt(place.type)]);
      this.add(evaluate(primitive(place.primitive === "itemAt" ? "setItem" : "truncate", VOID, ...operands)));
    } else throw new NotPortable(target, "an assignment to this");
  }

  #callExpression(node: ts.CallExpression): Expression {
    const { expression: callee, arguments: args } = node;
    const builtIn = readBuiltIn(callee.getText(), args, this);
    if (builtIn) return builtIn;
    if (ts.isIdentifier(callee) && !this.scope.has(callee.text)) return this.callNamed(callee.text, args);
    if (!ts.isPropertyAccessExpression(callee)) return this.#callMethod(this.read(callee), null, node);
    if (callee.expression.kind === ts.SyntaxKind.SuperKeyword && this.#receiver) {
      const { class: owner, level, self } = this.#receiver;
      return this.#call(this.#engine.classes.method(owner, callee.name.text, level + 1), [read(self)], args);
    }
    const object = this.read(callee.expression);
    if (callee.questionDotToken && object.type.kind === "optional") throw new NotPortable(node, "`?.` within a value");
    return this.#callMethod(this.present(object), callee.name.text, node);
  }

  /** Without a name, the object stands for a function. */
  #callMethod(object: Expression, name: string | null, node: ts.CallExpression): Expression {
    const { classes } = this.#engine;
    if (object.type.kind !== "object") return readMethodOfBuiltIn(object, name ?? "", node, this);
    const owner = object.type.class;
    if (name !== null && !classes.findMethod(owner, name))
      return this.#callMethod(this.property(object, name, node), null, node);
    return this.#call(classes.method(owner, name ?? classes.nameOfCallable(owner)), [object], node.arguments);
  }

  #call(routine: Routine, leading: readonly Expression[], args: readonly ts.Expression[]): Expression {
    const written = this.#engine.sources.get(routine)?.parameters ?? [];
    const parts = routine.parameters.slice(leading.length).map(({ type }, index) => (): Expression => {
      const given = args[index] ?? written[index]?.initializer;
      const isRest = written[index]?.dotDotDotToken && given && !ts.isSpreadElement(given);
      if (isRest)
        return build(
          type,
          args.slice(index).map((it) => this.read(it)),
        );
      if (!given) throw new Error(`a call of the engine's ${routine.name} lacks an argument`);
      return this.read(ts.isSpreadElement(given) ? given.expression : given, type);
    });
    return call(routine, ...this.inOrder([...leading.map((it) => () => it), ...parts]));
  }
}
