// Runs one program in this fresh process, and reports on descriptor 3 how long it took and what it parsed.
const [program] = process.argv.splice(2, 1);
const url = new URL(program, import.meta.url).href;
const { writeSync } = process.getBuiltinModule('node:fs');
let finished;
let values;

globalThis.ran = (parsed) => {
  finished = process.hrtime.bigint();
  values = parsed;
};
// Help, errors and completion never reach `run`, so they are timed until the process is about to end.
process.on('exit', () => {
  const milliseconds = Number((finished ?? process.hrtime.bigint()) - started) / 1e6;
  writeSync(3, JSON.stringify({ milliseconds, values }));
});

const started = process.hrtime.bigint();
await (await import(url)).main();
