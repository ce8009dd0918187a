import { greetPages } from '../../../demo/pages/greet.js';
import { ALL_FAULTS, pickFate, reachesServer } from '../fate.js';
import { listed } from '../model.js';
import type { Scene, Setting, Story } from '../story.js';
import { submit } from '../submit.js';

const FORM = { field: '#who', button: 'button[name=op]' };

function setUp(): Setting {
  const app = greetPages();
  return {
    fetch: app.fetch,
    async read() {
      const page = await (await app.request('/greet')).text();
      const [history] = /<ul id="history">.*?<\/ul>/s.exec(page);
      return listed([...history.matchAll(/<li>(.*?)<\/li>/g)].map(([, text]) => text));
    },
  };
}

/** Saves a name. The field keeps it, and its live greeting makes requests between the saves. */
async function saveName(story: Story): Promise<void> {
  const { user, random, model } = story;
  const text = model.typed();
  const fate = pickFate(random, story.scene.faults);
  story.step(`The user replaces the name with ${text}`);
  await user.replace(FORM.field, text);
  await submit(story, FORM, fate);
  if (reachesServer(fate)) {
    model.records[text] = { text };
    model.saves++;
  }
  if (fate.held && random.chance(0.5)) {
    const more = model.typed();
    const greeting = story.network.rule(new RegExp(`^GET .*${more}`), {});
    story.step(`The user types on: ${more}`);
    await user.append(FORM.field, more);
    story.network.release();
    await story.sent(greeting);
  }
  await story.finish();
  await story.check();
  await story.recover(fate);
  model.discard();
}

export const greet: Scene = {
  path: '/greet',
  saves: /^POST \/greet/,
  faults: ALL_FAULTS,
  setUp,
  async play(story) {
    for (let left = story.random.between(1, 3); left > 0; left--) await saveName(story);
  },
};
