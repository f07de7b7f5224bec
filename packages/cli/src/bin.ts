#!/usr/bin/env node
import module from "node:module";
import { Fault, reasonOf, showFault } from "@tbnf/files/faults";
import { main } from "./main.ts";

// Compiling ts-morph takes a third of a small build. Node keeps the result from version 22.8 on.
if ("enableCompileCache" in module && typeof module.enableCompileCache === "function") module.enableCompileCache();

// Files are still written when nobody reads the report. A reader that has seen enough, such as `head`, is no fault.
process.stderr.on("error", () => {});
process.stdout
  .on("error", () => {})
  .once("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") showFault(new Fault(`<stdout>: error: cannot write it: ${reasonOf(error)}`));
  });

await main(process.argv.slice(2));
