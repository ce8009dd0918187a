import { bookingRoutes } from '../../../demo/examples/server/bookings.js';
import { manual } from '../../../demo/site/index.js';
import { ALL_FAULTS, pickFate, reachesServer } from '../fate.js';
import type { Scene, Setting, Story } from '../story.js';
import { submit } from '../submit.js';

const inside = (selector: string): string => `#rooms >>> ${selector}`;
const FORM = { field: inside('.editor [name=name]'), button: inside('.editor .save') };
const CANCEL = inside('.editor .cancel');

/** The bookings that are in view and long enough to click on. */
const KEYS = ['2', '4', '5', '6'];

function setUp(): Setting {
  const bookings = bookingRoutes();
  const today = new Date().toLocaleDateString('sv', { timeZone: 'Europe/Berlin' });
  return {
    fetch: (request) => (request.url.includes('/bookings') ? bookings : manual).fetch(request),
    async read() {
      const all = await (await bookings.request(`/day-table/bookings?day=${today}`)).json();
      return Object.fromEntries(all.map(({ id, name, start, resourceId }) => [id, { name, start, resourceId }]));
    },
  };
}

async function rename(story: Story, key: string): Promise<string> {
  const { user, model } = story;
  const name = model.typed();
  story.step(`The user opens booking ${key}, and replaces its name with ${name}`);
  await user.click(inside(`.event:has(.opener[aria-label^="${model.records[key].name}"])`));
  await user.replace(FORM.field, name);
  return name;
}

/** Renames a booking, perhaps after giving up on another. The editor may be closed before the reply has come. */
async function editBooking(story: Story, key: string, other: string): Promise<void> {
  const { user, random, model } = story;
  if (random.chance(0.3)) {
    await rename(story, other);
    story.step('The user clicks Cancel');
    await user.click(CANCEL);
    model.discard();
  }
  const name = await rename(story, key);
  for (const faults of [story.scene.faults, []]) {
    const fate = pickFate(random, faults);
    await submit(story, FORM, fate);
    if (reachesServer(fate)) {
      model.records[key].name = name;
      model.saves++;
    }
    // The editor shrinks as its error goes, so a second click may have landed outside it and closed it already.
    const closes = fate.held && random.chance(0.5) && (await user.sees(CANCEL));
    if (closes) {
      story.step('The user closes the editor');
      await user.click(CANCEL);
    }
    await story.finish();
    if (fate.fault) {
      await story.told(fate.fault, inside('.problem'));
      await user.dismissNotices();
      if (closes) {
        story.step('The user clicks Edit again');
        await user.click(inside('.problem .action'));
      }
      await user.waitFor(FORM.field);
    }
    await story.check();
    if (!fate.fault) break;
  }
  // A second press may have opened an editor that the user did not ask for.
  if (await user.sees(CANCEL)) await user.click(CANCEL);
}

export const dayTable: Scene = {
  path: '/day-table',
  saves: /^POST \/day-table\/bookings/,
  faults: ALL_FAULTS,
  setUp,
  async play(story) {
    for (let left = story.random.between(1, 2); left > 0; left--) {
      const key = story.random.pick(KEYS);
      await editBooking(story, key, story.random.pick(KEYS.filter((other) => other !== key)));
    }
  },
};
