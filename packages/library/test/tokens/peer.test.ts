import { createSyntaxParser, toSExpression } from "@tbnf/core";
import { analysisOf, textsUpTo } from "@tbnf/core/testing";
import { CharStream, CommonTokenStream } from "antlr4ng";
import fc from "fast-check";
import { expect, test } from "vitest";
// By its file, because the package's index does not load as an ES module.
import { Tool } from "../../node_modules/antlr-ng/dist/src/Tool.js";

const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: numRuns * Number(process.env.EFFORT ?? 1),
  endOnFailure: true,
});

/** The grammar as antlr-ng understands it, or null if it has anything to say about it. */
function peerGrammar(text) {
  const tool = new Tool(["-Dlanguage=TypeScript", "--", "G.g4"]);
  let isClean = true;
  const complain = () => {
    isClean = false;
  };
  tool.errorManager.addListener({ info() {}, warning: complain, error: complain });
  const grammar = tool.createGrammar(tool.parse(Object.assign(CharStream.fromString(text), { name: "G.g4" })));
  tool.process(Object.assign(grammar, { fileName: "G.g4" }), false);
  return isClean ? grammar : null;
}

const ours = (text) => createSyntaxParser(analysisOf(text, { path: "G.g4" }).analysis);

/** Right-hand sides made of the atoms, with every operator. */
function bodies(atoms, most) {
  const suffix = fc.constantFrom("", "", "", "", "", "?", "*", "+", "??", "*?", "+?");
  const sequence = (atom) =>
    fc
      .array(fc.tuple(atom, suffix), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.map((it) => it.join("")).join(" "));
  const choice = (atom, maxLength) =>
    fc.array(sequence(atom), { minLength: 1, maxLength }).map((arms) => arms.join(" | "));
  const leaf = fc.constantFrom(...atoms);
  return choice(
    fc.oneof(
      { weight: 4, arbitrary: leaf },
      choice(leaf, 2).map((inner) => `(${inner})`),
    ),
    most,
  );
}

test("random lexers cut text as ANTLR's do: non-greedy loops, recursion, modes, commands and EOF", () => {
  const body = bodies(["'a'", "'b'", "'c'", "'ab'", "[ab]", "~'a'", ".", "F", "('a' A)", "('c' | EOF)"], 2);
  const command = fc.constantFrom("", "", "", "-> skip", "-> more", "-> type(A)", "-> channel(HIDDEN)", "-> mode(M)");
  const rule = fc
    .tuple(fc.constantFrom("'a'", "'b'", "[a-c]"), body, command)
    .map(([first, rest, does]) => `${first} (${rest}) ${does}`);
  let compared = 0;
  const texts = fc.array(fc.stringMatching(/^[abc]{1,10}$/), { minLength: 60, maxLength: 60 });
  const property = fc.property(rule, rule, rule, body, texts, (a, b, c, fragment, inputs) => {
    const text = `lexer grammar G; A : ${a}; B : ${b}; O : .; fragment F : 'b' (${fragment});
      mode M; C : ${c}; D : . -> mode(DEFAULT_MODE);`;
    const grammar = peerGrammar(text);
    if (!grammar) return;
    const parser = ours(text);
    const lexer = grammar.createLexerInterpreter(CharStream.fromString(""));
    lexer.removeErrorListeners();
    for (const input of inputs) {
      const mine = parser.tokenize(input);
      // ANTLR drops a token that `more` has left unfinished at the end of the input.
      const [last] = mine.splice(-1);
      lexer.inputStream = CharStream.fromString(input);
      const theirs = lexer.getAllTokens().filter(({ channel }) => channel === 0);
      expect(
        mine.map((token) => `${token.kind} ${token.text}`),
        `${text} on "${input}"`,
      ).toEqual(theirs.map((token) => `${lexer.vocabulary.getSymbolicName(token.type)} ${token.text}`));
      if (last.kind === "<EOF>") compared++;
    }
  });
  fc.assert(property, runs(60));
  expect(compared).toBeGreaterThan(600);
});

test("random parser rules give ANTLR's trees, ambiguous ones included", () => {
  const body = bodies(["'a'", "'b'", "'c'", "'a'", "~'a'", ".", "('b' t)", "e"], 3);
  const operator = fc.constantFrom(
    ...[
      "e 'a' e",
      "e 'b' e",
      "<assoc=right> e 'b' e",
      "e e",
      "'a' e",
      "'b' e",
      "e 'a'",
      "e 'b' e 'a' e",
      "e 'b' 'c'?",
      "e ('b' e)",
      "e 'a' (e)",
      "('a' e)",
      "'c' 'a'",
    ],
  );
  let compared = 0;
  const property = fc.property(body, body, fc.uniqueArray(operator, { maxLength: 4 }), (s, t, operators) => {
    const text = `grammar G; s : (${s}) EOF; t : ${t}; e : ${[...operators, "'c'"].join(" | ")}; A : 'a'; B : 'b'; C : 'c';`;
    const grammar = peerGrammar(text);
    if (!grammar) return;
    const parser = ours(text);
    const lexer = grammar.createLexerInterpreter(CharStream.fromString(""));
    const peer = grammar.createParserInterpreter(new CommonTokenStream(lexer));
    peer.removeErrorListeners();
    for (const input of textsUpTo(5)) {
      const result = parser.parse("s", input);
      if (!result.ok && input.length > 3) continue;
      lexer.inputStream = CharStream.fromString(input);
      peer.tokenStream = new CommonTokenStream(lexer);
      const tree = peer.parse(0).toStringTree(peer);
      const expected = peer.numberOfSyntaxErrors === 0 ? tree : null;
      expect(result.ok ? toSExpression(result.value) : null, `${text} on "${input}"`).toBe(expected);
      if (result.ok) compared++;
    }
  });
  fc.assert(property, runs(30));
  expect(compared).toBeGreaterThan(600);
});
