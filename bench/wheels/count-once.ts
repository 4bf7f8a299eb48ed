// `count-once.ts ID N` times one count. A sequence remembers its recent terms, so a second count in
// the same process would flatter it; and only a fresh process has a peak memory of its own.
import { count } from '@conowheel/wheel-core';
import { timeOnce } from '../measure.js';
import { registry } from './registry.js';
import { variedWheel } from './varied-wheel.js';

export interface Report {
  readonly seconds: number;
  readonly megabytes: number;
  readonly hexadecimal: string;
}

const [id, n] = [process.argv[2], Number(process.argv[3])];
// A small count first, so that compiling the code is not what is timed.
count(variedWheel(20 * Math.ceil(Math.min(n, 10_000) / 200)), registry.resolve(id));
const wheel = variedWheel(n);
const { seconds, value } = timeOnce(() => count(wheel, registry.resolve(id)));
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
const report: Report = { seconds, megabytes, hexadecimal: value.toString(16) };
console.log(JSON.stringify(report));
