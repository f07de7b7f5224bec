import { parentPort } from "node:worker_threads";
import { answer } from "./answers.ts";
import type { Call } from "./tools.ts";

parentPort?.on("message", (call: Call) => parentPort?.postMessage(answer(call)));
parentPort?.postMessage("ready");
