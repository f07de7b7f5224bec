import { withUserNamesWinning } from "./module/hygiene.ts";
import { USER_MARK } from "./module/names.ts";
import { scan } from "./module/scan.ts";

/** A value with a name that the CommonJS form of a module needs for itself. */
const CLASHING_VALUE = /(?<=^export (?:const|function|class) )(?:Object|exports|require)(?![\p{ID_Continue}$])/gmu;

/** The module with such names moved aside and exported under the old ones, so that it compiles to CommonJS too. */
export function fitForCommonJs(typescript: string): string {
  const names = typescript.match(CLASHING_VALUE);
  if (!names) return typescript;
  // To the module's own declarations, a declaration of the same name by the user is one to make way for.
  const claims = `let ${names.map((name) => USER_MARK + name).join(", ")};`;
  const unexported = typescript.replace(new RegExp(`^export (\\w+ (?:${names.join("|")}))(?=[ :(<])`, "gm"), "$1");
  const exports = `export { ${names.map((name) => `${name} as ${name}`).join(", ")} };`;
  const texts = withUserNamesWinning(scan([`${unexported}\n${exports}\n${claims}`]));
  return `${texts.slice(0, -1).join("")}\n`;
}
