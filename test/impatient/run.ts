import assert from 'node:assert/strict';
import { playSequence, type Failure } from './sequence.js';
import { Stage } from './stage.js';
import { KINDS } from './violation.js';

/** A sequence spends much of its time waiting for frames, so this many are played side by side. */
const STAGES = 2;

function setting(name: string, usual: number, least: number): number {
  const value = Number(process.env[name] ?? usual);
  if (!Number.isSafeInteger(value) || value < least) throw new Error(`${name} must be a whole number from ${least}.`);
  return value;
}

/** Plays `SEQUENCES` sequences, whose seeds count up from `SEED`. It prints each failure as soon as it is found. */
export async function playSequences(usualCount: number): Promise<void> {
  const first = setting('SEED', 1, 0);
  const count = setting('SEQUENCES', usualCount, 1);
  const failures: Failure[] = [];
  let next = first;

  async function work(): Promise<void> {
    const stage = await Stage.open();
    while (next < first + count) {
      const failure = await playSequence(stage, next++);
      if (!failure) continue;
      failures.push(failure);
      console.log(`${failure.report}\n`);
    }
  }
  await Promise.all(Array.from({ length: Math.min(STAGES, count) }, work));

  const summary = Object.entries(KINDS).flatMap(([kind, title]) => {
    const seeds = failures.filter((failure) => failure.kind === kind).map(({ seed }) => seed);
    return seeds.length ? [`${title}. Seeds: ${seeds.sort((a, b) => a - b).join(', ')}.`] : [];
  });
  assert.ok(!failures.length, [`${failures.length} of ${count} sequences failed.`, ...summary].join('\n'));
}
