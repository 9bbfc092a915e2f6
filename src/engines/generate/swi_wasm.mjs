// usage: node swi_wasm.mjs FOLDER FILE GOAL
//
// Loads FILE into the SWI-Prolog of FOLDER/node_modules/swipl-wasm, and runs GOAL.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [folder, file, goal] = process.argv.slice(2);
const start = createRequire(resolve(folder, "package.json"))("swipl-wasm");
const swipl = await start({ arguments: ["-q"] });
swipl.FS.writeFile("/facts.pl", readFileSync(file));
const answer = swipl.prolog.query(`use_module('/facts.pl'), call(${goal})`).once();
process.exitCode = answer.success && !answer.error ? 0 : 1;
