// `npm run bench -- NAME...` runs bench/suites/NAME.ts; without names, every suite.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename } from 'node:path';
import type { Suite } from './result.js';

const known = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of chosen) {
  const { default: suite } = (await import(`./suites/${name}.js`)) as { default: Suite };
  console.log(`\n### ${name}\n\n| Case | Measured | Result | Target |\n| --- | --- | --- | --- |`);
  for await (const { subject, measured, figure, target } of suite()) {
    const verdict = target ? `${target.text}${target.met ? '' : ', **missed**'}` : '';
    console.log(`| ${subject} | ${measured} | ${figure} | ${verdict} |`);
  }
}
