// On Node 20, vitest.config.ts preloads this into the hundreds of processes that the tests start. It stands in for the
// compile cache of later versions, but only for TypeScript's own source, which would take a third of their time.
const { createHash } = require("node:crypto");
const { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } = require("node:fs");
const Module = require("node:module");
const { dirname, join } = require("node:path");
const { cachedDataVersionTag, setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

const FOLDER = join(__dirname, "../../../node_modules/.cache/compile");
const CACHED = /node_modules.(@?ts-morph|typescript)\b.*\b(typescript|_tsc|ts-morph(-common)?)\.js$/;

function read(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function save(path, script) {
  try {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${path}.${process.pid}`, script.createCachedData());
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // The next process tries again.
  }
}

const loadScript = Module._extensions[".js"];
Module._extensions[".js"] = (module, filename) => {
  // A test may start another version of Node, or Deno.
  if (Module.enableCompileCache || !CACHED.test(filename)) return loadScript(module, filename);
  // Another third would go on optimising functions that have almost finished their work.
  setFlagsFromString("--interrupt-budget=1000000");
  const key = [filename, statSync(filename).mtimeMs, cachedDataVersionTag()].join();
  const path = join(FOLDER, createHash("sha256").update(key).digest("hex"));
  const cachedData = read(path);
  const script = new Script(Module.wrap(readFileSync(filename, "utf8")), { filename, cachedData });
  // At the end, when it also holds the functions that were compiled on their first call.
  if (!cachedData || script.cachedDataRejected) process.once("exit", () => save(path, script));
  const run = script.runInThisContext();
  run.call(module.exports, module.exports, Module.createRequire(filename), module, filename, dirname(filename));
};
