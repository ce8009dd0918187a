import { chatPages } from '../../../demo/pages/chat.js';
import { ALL_FAULTS, pickFate, reachesServer, type Fate } from '../fate.js';
import { listed } from '../model.js';
import type { Scene, Setting, Story } from '../story.js';
import { submit } from '../submit.js';

const FORM = { field: '#text', button: '.chat form button' };

function setUp(): Setting {
  const app = chatPages();
  return {
    fetch: app.fetch,
    async read() {
      const page = await (await app.request('/chat')).text();
      return listed([...page.matchAll(/<p dir="auto">(.*?)<\/p>/g)].map(([, text]) => text));
    },
  };
}

/** The colleague's message is pushed to the user's page, which then makes a request of its own. */
async function interfere(story: Story): Promise<void> {
  const colleague = await story.colleague();
  const text = story.model.newText();
  story.step(`The colleague sends ${text}`);
  await colleague.replace(FORM.field, text);
  await colleague.enter();
  await colleague.ask('frame');
  await colleague.rest();
  story.model.records[text] = { text };
}

/** Types a message and sends it. One that `follows` a held message cannot reach the network yet. */
async function send(story: Story, follows: boolean): Promise<Fate> {
  const { user, model } = story;
  const text = model.typed();
  const fate = pickFate(story.random, story.scene.faults);
  const match = new RegExp(`^POST .*${text}`);
  story.step(`The user types ${text}`);
  await user.append(FORM.field, text);
  if (follows) {
    story.step('The user presses Enter', fate);
    story.network.rule(match, fate);
    await user.enter();
  } else await submit(story, FORM, fate, match);
  if (reachesServer(fate)) {
    model.records[text] = { text };
    model.saves++;
  }
  return fate;
}

/** Sends one message, or two without waiting for the first, and may start on another. */
async function burst(story: Story): Promise<void> {
  const { user, random, model } = story;
  if (random.chance(0.2)) {
    const rule = story.network.rule(/^GET \/chat/, { held: 'reply' });
    story.step('The requests that fetch new lines hang');
    await interfere(story);
    await story.sent(rule);
  }

  const fates = [await send(story, false)];
  if (fates[0].held && random.chance(0.6)) fates.push(await send(story, true));
  if (fates[0].held && random.chance(0.5)) {
    const draft = model.typed();
    story.step(`The user types on: ${draft}`);
    await user.append(FORM.field, draft);
  }
  await story.finish();
  if (random.chance(0.3)) {
    await interfere(story);
    await user.waitFor(`#lines li:nth-child(${Object.keys(model.records).length})`);
    await user.rest();
  }
  await story.check();
  await story.recover(fates.find(({ fault }) => fault) ?? {});
  await user.replace(FORM.field, '');
  model.discard();
}

export const chat: Scene = {
  path: '/chat',
  saves: /^POST \/chat/,
  faults: ALL_FAULTS,
  setUp,
  async play(story) {
    await story.user.waitFor('.live');
    for (let left = story.random.between(1, 3); left > 0; left--) await burst(story);
  },
};
