import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as antlr from "antlr4ng";
import { generate, importScratch, ROOT, readProjectFile, writeScratch } from "../generated.ts";
import type { Contender } from "../suite.ts";

type Recognizers = Record<string, new (input: unknown) => antlr.Lexer & antlr.Parser>;

/**
 * antlr4ng, building its parse tree. It predicts in SLL mode, which its authors advise for speed. A grammar in another notation goes through `-be antlr`.
 * Its result is compared by the texts of the tokens of one kind.
 */
export function antlrContender(
  grammar: string,
  rule: string,
  comparedKind: string,
  compared: (text: string) => unknown,
): Contender {
  let comparedType: number | undefined;
  return {
    name: "antlr4ng",
    async prepare() {
      const text = grammar.endsWith(".g4")
        ? readProjectFile(grammar)
        : (await generate(grammar, { backend: "antlr", language: "Peer" }))[0]?.text;
      const name = /^grammar (\w+)/m.exec(text ?? "")?.[1];
      const folder = writeScratch([{ path: `${name}.g4`, text: text ?? "" }]);
      const tool = join(ROOT, "bench/node_modules/antlr-ng/dist/cli/runner.js");
      execFileSync(process.execPath, [tool, "-Dlanguage=TypeScript", "-o", folder, "--", `${name}.g4`], {
        cwd: folder,
      });
      const modules = readdirSync(folder).filter((file) => /(Lexer|Parser)\.ts$/.test(file));
      const classes: Recognizers = Object.assign(
        {},
        ...(await Promise.all(modules.map((file) => importScratch(folder, file)))),
      );
      const [Lexer, Parser] = [classes[`${name}Lexer`], classes[`${name}Parser`]];
      if (!Lexer || !Parser) throw new Error(`antlr-ng made no parser from ${grammar}`);
      comparedType = new Lexer(antlr.CharStream.fromString("")).getTokenTypeMap().get(comparedKind);
      return (input) => {
        const parser: antlr.Parser = new Parser(
          new antlr.CommonTokenStream(new Lexer(antlr.CharStream.fromString(input))),
        );
        parser.interpreter.predictionMode = antlr.PredictionMode.SLL;
        const tree: unknown = Reflect.get(parser, rule).call(parser);
        if (parser.numberOfSyntaxErrors > 0) throw new SyntaxError("antlr4ng refused the input");
        return tree;
      };
    },
    normalize(tree) {
      const found: unknown[] = [];
      for (const pending = [tree]; pending.length > 0; ) {
        const node = pending.pop();
        if (node instanceof antlr.ParserRuleContext)
          for (const child of node.children.toReversed()) pending.push(child);
        else if (node instanceof antlr.TerminalNode && node.symbol.type === comparedType)
          found.push(compared(node.getText()));
      }
      return found.sort();
    },
  };
}
