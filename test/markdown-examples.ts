import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../packages/cli/test/run-cli.js';

/** The folder of every package, from the root. */
export const PACKAGES = ['packages', 'packages/family-plugins'].flatMap((parent) =>
  readdirSync(join(ROOT, parent))
    .map((name) => `${parent}/${name}`)
    .filter((folder) => readdirSync(join(ROOT, folder)).includes('package.json')),
);

export function blocksOf(page, language) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const fences = text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'));
  return [...fences].map(([, code]) => code);
}

const CHECK = `
import { equal as equalText } from 'node:assert/strict';
import { format as formatLog } from 'node:util';
const prints = (expected, ...values) =>
  equalText(formatLog(...values).replace(/\\s/g, ''), expected.replace(/\\s/g, ''));
`;

/** The example as a program that fails unless each `console.log(…); // text` prints that text. */
export function asChecked(code) {
  const check = (_, values, expected) => `prints(${JSON.stringify(expected)}, ${values});`;
  return CHECK + code.replace(/console\.log\((.*)\); \/\/ (.*)$/gm, check);
}
