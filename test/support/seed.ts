import fc from 'fast-check';

// SEED and RUNS explore further; the defaults keep every run the same and quick.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261), numRuns: Number(process.env.RUNS ?? 60) });
