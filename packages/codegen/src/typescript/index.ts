import type { Backend } from "../backends.ts";
import { fitForCommonJs } from "./commonjs.ts";
import { ParserContext, writeParserModule } from "./parser-module.ts";
import { SIBLINGS } from "./siblings.ts";
import { toJavaScript } from "./transpile.ts";

export const writeTypeScript: Backend = (analysis, settings, report) => {
  const context = (): ParserContext => new ParserContext(analysis, settings, report);
  const siblings = [...SIBLINGS].filter(([key]) => settings.emit.includes(key));
  return [
    { path: `${settings.name}.ts`, text: fitForCommonJs(writeParserModule(context())) },
    ...siblings.map(([key, write]) => ({ path: `${settings.name}.${key}.ts`, text: write(context()) })),
  ];
};

export const writeJavaScript: Backend = (analysis, settings, report) =>
  writeTypeScript(analysis, settings, report).flatMap((file) => toJavaScript(file, settings.module));
