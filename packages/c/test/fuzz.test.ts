import { describeFuzzing } from "@tbnf/native/testing";
import { C } from "../src/index.ts";
import { STRICT } from "./support.ts";

describeFuzzing(C, {
  compiler: "clang",
  // The collector then runs as often as it can, so that a root which it misses is found. A large grammar would crawl.
  flags: [...STRICT, ...(process.env.FUZZ_GRAMMAR ? [] : ["-DSPARE_GARBAGE=0"])],
  extension: "c",
  harness: new URL("fuzz.c", import.meta.url),
});
