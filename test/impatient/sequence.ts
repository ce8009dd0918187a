import { Model } from './model.js';
import { Network } from './network.js';
import { Random } from './random.js';
import { basket } from './scenes/basket.js';
import { chat } from './scenes/chat.js';
import { dayTable } from './scenes/day-table.js';
import { edit } from './scenes/edit.js';
import { greet } from './scenes/greet.js';
import { grid } from './scenes/grid.js';
import { office } from './scenes/office.js';
import { signUp } from './scenes/sign-up.js';
import type { Stage } from './stage.js';
import { Story } from './story.js';
import { Violation, type Kind } from './violation.js';

/** Seeds take the scenes in turn, so that even a short run visits every page. */
const SCENES = [office, edit, chat, office, basket, signUp, office, edit, chat, greet, dayTable, grid, grid];

export interface Failure {
  kind: Kind;
  seed: number;
  report: string;
}

const indented = (lines: string[]): string => lines.map((line, at) => `  ${at + 1}. ${line}`).join('\n');

/** Plays the sequence of one seed on a new application. Returns its failure, if it has one. */
export async function playSequence(stage: Stage, seed: number): Promise<Failure | undefined> {
  const scene = SCENES[seed % SCENES.length];
  const setting = scene.setUp();
  stage.app = setting;
  stage.network = new Network(setting, scene.saves);
  const story = new Story(stage, scene, setting, new Random(seed));
  try {
    await stage.user.visit(scene.path);
    story.model = new Model(await setting.read(stage.user));
    await scene.play(story);
    await story.finish();
    await story.check();
    return undefined;
  } catch (error) {
    const isViolation = error instanceof Violation;
    const report = [
      `Seed ${seed}, on ${scene.path}. ${isViolation ? error.message : error.stack}`,
      `Steps:\n${indented(story.steps)}`,
      `Requests:\n${indented(stage.network.log)}`,
      `To play it again: SEED=${seed} SEQUENCES=1 npm run test:impatient`,
    ].join('\n');
    if (process.env.SCREENSHOTS) await stage.user.page.screenshot({ path: `${process.env.SCREENSHOTS}/${seed}.png` });
    // Nothing that is left of this sequence may reach the next one's application.
    for (const { page } of [stage.user, stage.colleague]) await page.goto('about:blank');
    stage.network.reset();
    return { kind: isViolation ? error.kind : 'stuck', seed, report };
  }
}
