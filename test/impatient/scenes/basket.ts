import { basketPage } from '../../../demo/pages/basket.js';
import { ALL_FAULTS, pickFate, type Fate } from '../fate.js';
import type { Scene, Setting, Story } from '../story.js';

const BINS = { Apple: 'fruit', Basil: 'herb', Carrot: 'vegetable', Dill: 'herb', Fig: 'fruit', Leek: 'vegetable' };

/** This server keeps nothing, so the records are the hidden fields in which the page carries what is sorted. */
const setUp = (): Setting => ({
  fetch: basketPage.fetch,
  async read(user) {
    const sorted = await user.ask('texts', '#board [name=sorted]');
    return Object.fromEntries(Object.keys(BINS).map((food) => [food, { sorted: sorted.includes(food) }]));
  },
});

/** Moves a food to its bin or back to the basket. Only a reply that arrives can change the page's fields. */
async function move(story: Story, food: string, fate: Fate) {
  const { model } = story;
  const { sorted } = model.records[food];
  const bin = sorted ? 'basket' : BINS[food];
  story.step(`The user drags ${food} to ${bin}`, fate);
  const rule = story.network.rule(new RegExp(`dragValue=${food}`), fate);
  await story.user.drag(`#food-${food}`, `#${bin} h2`);
  if (!fate.fault) model.records[food].sorted = !sorted;
  model.saves++;
  return rule;
}

/** Makes one drop and, while its request is held, up to two more. */
async function burst(story: Story): Promise<void> {
  const { random } = story;
  const fates = [pickFate(random, story.scene.faults)];
  for (let more = fates[0].held ? random.between(1, 2) : 0; more > 0; more--)
    fates.push(pickFate(random, story.scene.faults));
  let foods = Object.keys(BINS);
  for (const fate of fates) {
    const food = random.pick(foods);
    foods = foods.filter((each) => each !== food);
    const rule = await move(story, food, fate);
    if (fate === fates[0]) await story.sent(rule);
  }
  await story.finish();
  await story.check();
  await story.recover(fates.find(({ fault }) => fault) ?? {});
}

export const basket: Scene = {
  path: '/basket',
  saves: /^POST \/basket/,
  faults: ALL_FAULTS,
  setUp,
  async play(story) {
    for (let left = story.random.between(1, 2); left > 0; left--) await burst(story);
  },
};
