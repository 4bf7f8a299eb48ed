import { InvalidArgumentError } from 'commander';

/** Reads an argument such as `300`, `10_000` or `1e6`. The library checks its range. */
export function wholeNumber(text: string): number {
  if (!/^\d+(_\d{3})*(e\d+)?$/.test(text)) {
    throw new InvalidArgumentError('Expected a whole number.');
  }
  return Number(text.replaceAll('_', ''));
}

/** Collects an option that may be given more than once. */
export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The closing part of a command's `--help`; each example is what follows `conowheel`. */
export function examples(...commandLines: string[]): string {
  return `\nExamples:\n${commandLines.map((line) => `  conowheel ${line}`).join('\n')}`;
}

/** The items of `1,0,2`, also as a paper or JSON prints them: `(1, 0, 2)` or `["1", "0", "2"]`. */
export function listOf(text: string): string[] {
  return text
    .replace(/^\s*[[(]|[\])]\s*$|"/g, '')
    .trim()
    .split(/\s*,\s*|\s+/);
}
