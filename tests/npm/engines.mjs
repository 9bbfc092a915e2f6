// One interface over the three engines. `start()` gives a fresh engine with two methods, which both give the
// text printed meanwhile: `consult(name, text)`, and `run(goal)` for a goal that neither fails nor throws.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const requireIn = (folder) => createRequire(join(folder, "package.json"));
const importIn = (folder, file) => import(pathToFileURL(join(folder, "node_modules", file)));

// Scryer's user_output is a buffer in memory, which can be read back, though not its last few bytes. So the text
// is read up to a mark (code 1), and padding (code 2) follows the mark.
const SCRYER_SUPPORT = String.raw`
'runner printed'(Codes) :- write(user_output, '\x1\\x2\\x2\\x2\\x2\\x2\\x2\\x2\\x2\'), 'runner read'(Codes).
'runner read'(Codes) :-
    get_code(user_output, Code),
    (   Code == 1 -> Codes = []
    ;   Code == 2 -> 'runner read'(Codes)
    ;   integer(Code), Codes = [Code|Rest], 'runner read'(Rest)
    ).
`;

// Without files, Scryer takes every text for the same file, so a second multifile declaration would wipe the
// clauses of the first text. Declaring the predicate once, and as discontiguous too, lets them merge as files do.
function mergingMultifile(text, declared) {
  const fresh = new Set();
  const merged = text.replace(/^:- (multifile|discontiguous|dynamic)\((.*)\)\.$/gm, (line, kind, indicator) => {
    if (declared.has(indicator)) return "";
    if (kind !== "multifile") return line;
    fresh.add(indicator);
    return `${line} :- discontiguous(${indicator}).`;
  });
  for (const indicator of fresh) declared.add(indicator);
  return merged;
}

async function scryer(folder) {
  const { init, Prolog } = await importIn(folder, "scryer/dist/scryer.js");
  await init();
  return () => {
    const prolog = new Prolog();
    const multifile = new Set();
    prolog.consultText(SCRYER_SUPPORT);
    const run = (goal) => {
      const { Printed } = prolog.queryOnce(`findall(_, once((${goal})), [_]), 'runner printed'(Printed).`).bindings;
      return Printed.map((code) => String.fromCodePoint(code)).join("");
    };
    return {
      run,
      consult(_name, text) {
        prolog.consultText(mergingMultifile(text, multifile));
        return run("true");
      },
    };
  };
}

async function trealla(folder) {
  const { load, Prolog } = await importIn(folder, "trealla/trealla.js");
  await load();
  return async () => {
    const prolog = new Prolog();
    await prolog.init();
    const run = async (goal) => {
      const answer = await prolog.queryOnce(`findall(_, once((${goal})), [_]).`);
      const trouble = answer.status === "success" ? "" : `${JSON.stringify(answer.error ?? answer.status)}\n`;
      return (answer.stdout ?? "") + (answer.stderr ?? "") + trouble;
    };
    return {
      run,
      consult(name, text) {
        prolog.fs.open(`/${name}`, { write: true, create: true }).writeString(text);
        return run(`consult('/${name}')`);
      },
    };
  };
}

// Tau warns of singletons that its own translation of a grammar rule makes, under names that are not in the text.
function isTausOwn(warning, text) {
  const names = /^warning\(singleton_variables\(\[(_\d+(?:,_\d+)*)\]/.exec(warning)?.[1].split(",");
  return names?.every((name) => !new RegExp(`\\b${name}\\b`).test(text)) ?? false;
}

// Tau puts a variable at the end of a grammar rule's terminal list, but still takes the list for ground, and so
// never renames it. A copy of the rule knows better.
function mendGrammarRules(session) {
  for (const rule of Object.values(session.modules.user.rules).flat()) {
    rule.head = rule.head.clone();
    rule.body = rule.body?.clone() ?? null;
  }
}

async function tau(folder) {
  const require = requireIn(folder);
  const pl = require("tau-prolog");
  for (const name of ["lists", "format", "charsio"]) require(`tau-prolog/modules/${name}.js`)(pl);
  return () => {
    const session = pl.create();
    let printed = "";
    const sink = { put: (text) => ((printed += text), true), flush: () => true };
    session.streams.user_output.stream = sink;
    session.streams.user_error.stream = sink;
    const finish = (resolve, text) => (trouble) => {
      const warnings = session.thread.warnings.splice(0).filter((warning) => !isTausOwn(warning, text));
      const messages = [...warnings, ...(trouble ? [trouble] : [])];
      resolve(printed + messages.map((message) => `${message}\n`).join(""));
      printed = "";
    };
    return {
      run: (goal) =>
        new Promise((resolve) => {
          const done = finish(resolve, goal);
          const answer = () => session.answer({ success: () => done(), fail: () => done("failure"), error: done });
          session.query(`${goal}.`, { success: answer, error: done });
        }),
      consult: (name, text) =>
        new Promise((resolve) => {
          const done = finish(resolve, text);
          const onlyText = { file: false, url: false, script: false, html: false };
          session.consult(text, { ...onlyText, success: () => (mendGrammarRules(session), done()), error: done });
        }),
    };
  };
}

export const ENGINES = { scryer, trealla, tau };
