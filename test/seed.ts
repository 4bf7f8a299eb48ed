import fc from 'fast-check';

// One seed makes every run repeatable; `SEED=7 npm test` explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2019) });
