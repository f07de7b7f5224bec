import { createRequire } from "node:module";

const { resolve } = createRequire(import.meta.url);

/** The command that runs Jest in a project that has `JEST_CONFIG` as its `jest.config.json`. */
export const JEST = `node "${resolve("jest/bin/jest")}" --runInBand --no-cache --silent`;

export const JEST_CONFIG = JSON.stringify({
  transform: { "\\.ts$": [resolve("ts-jest"), { compiler: resolve("typescript-5") }] },
});
