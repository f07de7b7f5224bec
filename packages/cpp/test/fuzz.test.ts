import { describeFuzzing } from "@tbnf/native/testing";
import { CPP } from "../src/index.ts";

describeFuzzing(CPP, {
  compiler: "clang++",
  flags: ["-std=c++17", "-D_GLIBCXX_ASSERTIONS"],
  extension: "cpp",
  harness: new URL("fuzz.cpp", import.meta.url),
});
