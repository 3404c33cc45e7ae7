#!/usr/bin/env node
import { CommanderError } from 'commander';
import { causeOf, codeOf } from '../causes.js';
import { UsageError } from '../errors.js';
import { createProgram } from './program.js';
import { errorInCommandWords } from './shell/command-words.js';
import { standardOutput } from './shell/standard-output.js';
import { printError } from './shell/terminal.js';

standardOutput.on('error', (error) => {
  // A reader that has seen enough, such as `head`, is no failure.
  if (codeOf(error) === 'EPIPE') process.exit();
  printError(`Cannot write the output: ${causeOf(error)}.`);
  process.exit(1);
});
// With nobody reading the warnings, the results are still wanted.
process.stderr.on('error', () => undefined);
// A write past `ulimit -f` fails with an error of its own. Unheard, its signal would make signal-exit end the process.
process.on('SIGXFSZ', () => undefined);

try {
  const args = process.argv.slice(2);
  await createProgram().parseAsync(args.length > 0 ? args : ['demo'], { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    printError(errorInCommandWords(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
