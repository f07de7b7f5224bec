/** A grammar of `a` that evaluates the expression in each place where a grammar can hold TypeScript. */
export function grammarThatRuns(expression) {
  return `%{ ${expression}; %};
@export S -> %{ unknown %} = value:Sum &%{ (${expression}, true) %} => %{ (${expression}, value) %};
@operators(Word) Sum -> %{ string %} = @left Add('+') => %{ (${expression}, left) %};
Word = /a/;`;
}

/** An expression that makes the file. */
export const making = (path) =>
  `(globalThis as any).process.getBuiltinModule("node:fs").writeFileSync(${JSON.stringify(path)}, "")`;
