import { CliError } from '../declare/cli-error.js';
import { Result } from '../declare/result.js';
import type { UsageError } from '../declare/usage-error.js';
import { wordDeprecations } from '../errors/deprecations.js';
import { renderErrors, renderFailure } from '../errors/layout.js';
import { diagnose } from '../errors/diagnose.js';
import { isAscii } from '../style/measure.js';
import { printable, stripStyles } from '../text/escape.js';
import type { Run } from './run.js';
import { terminalFor } from './terminal.js';

/** Words the problems of a reading, and prints them or hands them to `errorHandler`. */
export async function reportProblems(run: Run): Promise<UsageError[]> {
  const { parser, expansion, config } = run;
  const program = stripStyles(run.programName);
  const report = diagnose(parser, program, expansion);
  const errors = report.diagnoses.map(({ code, message, hints, argvIndex }) => ({
    code,
    message,
    ...(hints.length ? { hint: hints.join('\n') } : {}),
    ...(argvIndex === undefined ? {} : { index: argvIndex }),
  }));

  if (config.errorHandler) {
    for (const error of errors) config.errorHandler(error.message, error);
  } else {
    const { stderr } = run.host;
    const terminal = await terminalFor(run, stderr, isAscii(program) && parser.words.every(isAscii));
    stderr.write(renderErrors(report, terminal));
  }
  return errors;
}

export async function warnOfDeprecations(run: Run): Promise<void> {
  const { styled, palette } = await terminalFor(run, run.host.stderr, true);
  for (const warning of wordDeprecations(run.parser, run.programName)) {
    run.host.stderr.write(`${palette.warningPrefix('Warning:')} ${printable(warning, styled)}\n`);
  }
}

/** What `onError` does unless it is overridden. */
export async function reportFailure(run: Run, error: unknown): Promise<Result> {
  const terminal = await terminalFor(run, run.host.stderr, true);
  if (error instanceof CliError) {
    run.host.stderr.write(renderFailure(error.message, error.hint, terminal));
    return Result.forceExit(error.exitCode);
  }
  const { inspect } = await import('node:util');
  const isText = typeof error === 'string';
  run.host.stderr.write(
    isText ? renderFailure(error, undefined, terminal) : `${printable(inspect(error), terminal.styled)}\n`,
  );
  return Result.forceExit(1);
}

/** Node would end without a word, because nothing is left that could finish the import. */
export async function reportStall(run: Run): Promise<void> {
  const message = `The lazy command "${run.parser.scope.loading?.name}" never finished loading`;
  const hint =
    'If it imports the file that awaits runCli(), each waits for the other. Call runCli() in a file of its own.';
  await reportFailure(run, new CliError(message, { hint }));
}
