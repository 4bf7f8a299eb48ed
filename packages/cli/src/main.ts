import { isConowheelError } from '@conowheel/geometry-kernel';
import { CommanderError } from 'commander';
import { EXIT_STATUS } from './exit-status.js';
import { printNote } from './output/print.js';
import { createProgram } from './program.js';

// A reader that stops early, as `| head` does, has all that it wanted.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) printNote(`error: Cannot write the results: ${error.message}`);
    process.exit(EXIT_STATUS.badInput);
  });
}

try {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT_STATUS.done : EXIT_STATUS.badInput;
  } else if (isConowheelError(error)) {
    printNote(`error: ${error.message}`);
    process.exitCode = EXIT_STATUS.badInput;
  } else {
    throw error;
  }
}
