import { ts } from "ts-morph";

/** CommonJS gives these a meaning in every module, so a function or class of the grammar cannot have the name. */
const TAKEN_NAME = /^(?:export )?(?:function|class) (exports|require|module)\b(?!\$)/m;

export function nameThatCommonJsTakes(script: string): string | undefined {
  return TAKEN_NAME.exec(script)?.[1];
}

/** A generated ES module as CommonJS, under the same notice. */
export function toCommonJs(script: string): string {
  const notice = script.slice(0, script.indexOf("\n\n") + 2);
  const compilerOptions: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    newLine: ts.NewLineKind.LineFeed,
    noEmitHelpers: true,
  };
  const { outputText } = ts.transpileModule(script.slice(notice.length), { compilerOptions });
  // What TypeScript adds uses `Object`, which a grammar may give a meaning of its own.
  const code = outputText
    .replace(/^Object\.defineProperty\(exports, "__esModule".*\n/m, "")
    .replace(/^Object\.defineProperty\(exports, "(\S+)", .* return (\S+); \} \}\);$/gm, "exports.$1 = $2;")
    .replace(/^(const \S+ = )__importStar\((.*)\);$/gm, "$1$2;")
    // An import names a URL, and `require` a path.
    .replace(/^const \S+ = require\("\..*/gm, (line) => line.replace(/%(25|23|3F)/g, (it) => decodeURIComponent(it)));
  return notice + code;
}
