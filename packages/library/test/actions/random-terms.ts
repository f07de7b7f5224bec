// Random actions that are well typed by construction, each with a function that works out its value.

export const DECLARATIONS = `
extern type symbol<a>
extern var box : <a> a -> symbol<a>
extern var unbox : <a> symbol<a> -> a
extern var first : <a, b, unused> (a, b) -> a
extern var none : <a> list<a>
extern var note : int -> int
type params<a, Token>(arguments: a, constructor: int)
type Array
case String : (default: str) -> Array
case Object : (Array, Array) -> Array
type Maybe<a>
case Some : a -> Maybe<a>
case None : () -> Maybe<a>
`;

export const EXTERNS = `
interface Box<T> { item: T }
export type { Box as symbol };
export const box = <T>(item: T): Box<T> => ({ item });
export const unbox = <T>({ item }: Box<T>): T => item;
export const first = <A, B>(a: A, _: B): A => a;
export const none: never[] = [];
export const notes: number[] = [];
export const note = (n: number): number => (notes.push(n), n);
`;

/** Some are reserved in TypeScript, some are the generated code's own, and some shadow a declaration. */
const NAMES = [
  "x",
  "x2",
  "_",
  "this",
  "eval",
  "input",
  "externs",
  "undefined",
  "a-b",
  "value",
  "Some",
  "first",
  "String",
];

const [INT, STR, TOKEN, TREE] = ["int", "str", "token", "Array"].map((name) => ({ name, parts: [] }));

function spell({ name, parts }) {
  const shown = parts.map(spell);
  if (name === "tuple") return `(${shown.join(" * ")})`;
  if (name === "function") return `((${shown.slice(1).join(", ")}) -> ${shown[0]})`;
  return name === "params" ? `params<${shown[0]}, int>` : name + (parts.length ? `<${shown[0]}>` : "");
}

/** `numbers` is the source of randomness. */
export function randomAction(numbers) {
  let used = 0;
  const below = (limit) => numbers[used++ % numbers.length] % limit;
  const pick = (items) => items[below(items.length)];
  const several = (count, make) => Array.from({ length: count }, make);

  function typeAt(depth) {
    if (depth <= 0 || below(3) === 0) return pick([INT, STR, TOKEN, TREE]);
    const name = pick(["list", "symbol", "params", "Maybe", "tuple", "function"]);
    const count = name === "tuple" ? pick([0, 2, 3]) : name === "function" ? 1 + below(3) : 1;
    return { name, parts: several(count, () => typeAt(depth - 1)) };
  }

  function termOf(type, scope, depth) {
    const inner = (wanted, within = scope) => termOf(wanted, within, depth - 1);
    const constant = (text, value) => ({ text, run: () => value });
    const group = (open, items, close) => ({
      text: open + items.map(({ text }) => text).join(", ") + close,
      run: (env) => items.map((item) => item.run(env)),
    });
    const call = (callee, args) => ({
      text: `(${callee.text})${group("(", args, ")").text}`,
      run: (env) => callee.run(env)(...args.map((arg) => arg.run(env))),
    });
    const declared = (name, value) => constant(name, value);
    const isFree = (name) => !(name in scope);

    function introduce() {
      const [item] = type.parts;
      if (type === INT) return constant("-7", -7);
      if (type === STR) return constant(String.raw`"*/\n\"é"`, '*/\n"é');
      if (type === TOKEN) return { text: "$1", run: (env) => env.$1 };
      if (type === TREE && isFree("String") && (depth <= 0 || below(2))) {
        return call(
          declared("String", (text) => ({ $type: "String", default: text })),
          [inner(STR)],
        );
      }
      if (type === TREE && depth <= 0) return { text: "$2", run: (env) => env.$2 };
      if (type === TREE) {
        return call(
          declared("Object", (value0, value1) => ({ $type: "Object", value0, value1 })),
          [inner(TREE), inner(TREE)],
        );
      }
      if (type.name === "tuple")
        return group(
          "(",
          type.parts.map((part) => inner(part)),
          ")",
        );
      if (type.name === "list")
        return below(4)
          ? group(
              "[",
              several(below(3), () => inner(item)),
              "]",
            )
          : declared("none", []);
      if (type.name === "symbol")
        return call(
          declared("box", (item) => ({ item })),
          [inner(item)],
        );
      if (type.name === "params") {
        return call(
          declared("params", (a, b) => ({ arguments: a, constructor: b })),
          [inner(item), inner(INT)],
        );
      }
      if (type.name === "Maybe") {
        if (!isFree("Some") || below(2))
          return call(
            declared("None", () => ({ $type: "None" })),
            [],
          );
        return call(
          declared("Some", (value) => ({ $type: "Some", value })),
          [inner(item)],
        );
      }
      const offset = below(NAMES.length);
      const names = type.parts.slice(1).map((_, index) => NAMES[(offset + index) % NAMES.length]);
      const bind = (values) => Object.fromEntries(names.map((name, index) => [name, values[index]]));
      const body = inner(item, { ...scope, ...bind(type.parts.slice(1)) });
      return {
        text: `(fun (${names.map((name, index) => `${name}: ${spell(type.parts[index + 1])}`).join(", ")}) -> ${body.text})`,
        run:
          (env) =>
          (...args) =>
            body.run({ ...env, ...bind(args) }),
      };
    }

    const variables = Object.keys(scope).filter((name) => spell(scope[name]) === spell(type));
    if (variables.length > 0 && below(3)) {
      const name = pick(variables);
      return { text: name, run: (env) => env[name] };
    }
    const other = below(2) ? type : typeAt(2);
    switch (depth <= 0 ? -1 : below(11)) {
      case 0:
      case 1: {
        const [name, value] = [pick(NAMES), inner(other)];
        const body = inner(type, { ...scope, [name]: other });
        return {
          text: `(let ${name} = ${value.text} in ${body.text})`,
          run: (env) => body.run({ ...env, [name]: value.run(env) }),
        };
      }
      case 2: {
        const steps = [inner(other), inner(type)];
        return { text: `(${steps[0].text}; ${steps[1].text})`, run: (env) => steps.map((step) => step.run(env))[1] };
      }
      case 3:
        return call(inner({ name: "function", parts: [type, other] }), [inner(other)]);
      case 4: {
        const record = inner({ name: "params", parts: [type] });
        return { text: `${record.text}.arguments`, run: (env) => record.run(env).arguments };
      }
      case 5:
        return call(
          declared("unbox", ({ item }) => item),
          [inner({ name: "symbol", parts: [type] })],
        );
      case 6: {
        // Values whose types nothing settles.
        const loose = pick(["[]", "none", "None()", "None", "box", "params", "Object", "([], [[]])"]);
        return isFree("first")
          ? call(
              declared("first", (a) => a),
              [inner(type), constant(loose, null)],
            )
          : introduce();
      }
      case 7: {
        const [number, rest] = [below(100), inner(type)];
        return { text: `([note(${number})]; ${rest.text})`, run: (env) => env.notes.push(number) && rest.run(env) };
      }
      default:
        return introduce();
    }
  }

  return termOf(typeAt(3), {}, 4);
}
