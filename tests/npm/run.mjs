// usage: node run.mjs ENGINE FOLDER SECONDS < jobs.json > results.json
//
// Runs each job, {files: [[name, text], ...], goals: [...]}, in a fresh engine from FOLDER/node_modules. A result
// is {loading, printed: [...], crash}. The engine lives in a worker thread, which is replaced when a job
// crashes it or takes more than SECONDS.
import { text } from "node:stream/consumers";
import { Worker, isMainThread, parentPort, workerData } from "node:worker_threads";

import { ENGINES } from "./engines.mjs";

async function serve({ engine, folder }) {
  const start = await ENGINES[engine](folder);
  parentPort.on("message", async ({ files, goals }) => {
    const prolog = await start();
    for (const [name, source] of files) parentPort.postMessage({ loading: await prolog.consult(name, source) });
    for (const goal of goals) parentPort.postMessage({ printed: await prolog.run(goal) });
    parentPort.postMessage({ finished: true });
  });
}

function runJob(worker, job, seconds) {
  return new Promise((resolve) => {
    const result = { loading: "", printed: [], crash: "" };
    const finish = (crash) => {
      clearTimeout(timer);
      worker.off("message", onMessage).off("error", finish);
      resolve({ ...result, crash: String(crash) });
    };
    const onMessage = ({ loading, printed, finished }) => {
      result.loading += loading ?? "";
      if (printed !== undefined) result.printed.push(printed);
      if (finished) finish("");
    };
    const timer = setTimeout(finish, seconds * 1000, `no answer in ${seconds} s`);
    worker.on("message", onMessage).on("error", finish).postMessage(job);
  });
}

async function main([engine, folder, seconds]) {
  const results = [];
  let worker = null;
  for (const job of JSON.parse(await text(process.stdin))) {
    // The engines' own chatter must stay out of the results, and Tau recurses along every term.
    worker ??= new Worker(new URL(import.meta.url), {
      workerData: { engine, folder },
      stdout: true,
      stderr: true,
      resourceLimits: { stackSizeMb: 64 },
    });
    results.push(await runJob(worker, job, Number(seconds)));
    if (results.at(-1).crash) {
      await worker.terminate();
      worker = null;
    }
  }
  await worker?.terminate();
  process.stdout.write(JSON.stringify(results));
}

await (isMainThread ? main(process.argv.slice(2)) : serve(workerData));
