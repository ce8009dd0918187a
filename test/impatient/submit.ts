import type { Fate } from './fate.js';
import type { Match } from './network.js';
import type { Story } from './story.js';

export interface Form {
  /** The field in which the user presses Enter. */
  field: string;
  button: string;
}

/**
 * Submits a form once, as the user sees it, but in one of the ways of an impatient hand. It returns when the request
 * has reached the network, where it may still be held.
 */
export async function submit(story: Story, { field, button }: Form, fate: Fate, match: Match = story.scene.saves) {
  const { user, random } = story;
  const byKey = random.chance(0.5);
  const second = random.pick(['never', 'at once', 'a moment later']);
  // The pointer stays where it is between the presses, whatever becomes of the button.
  const point = byKey ? undefined : await user.find(button);
  const press = async () => {
    if (point) return user.clickAt(point);
    await user.focus(field);
    // A person needs over half a second to decide on a new press. Another key ends a double press too, without the wait.
    await user.page.keyboard.press('Shift');
    return user.enter();
  };
  const first = byKey ? `presses Enter in ${field}` : `clicks ${button}`;
  story.step(`The user ${first}${second === 'never' ? '' : `, and again ${second}`}`, fate);

  const rule = story.network.rule(match, fate);
  const again = await press();
  if (second === 'at once') await again();
  await story.sent(rule);
  if (second === 'a moment later') {
    // A fast server's reply changes the page between the two presses.
    if (!fate.held) {
      story.network.release();
      await user.rest();
    }
    await again();
  }
  if (fate.held && random.chance(0.25)) {
    story.step(`Nothing seems to happen, so the user ${first} once more`);
    await press();
  }
  // A Facetry field acts on Enter after a timer, which must have run before the user does anything else.
  await user.ask('frame');
}
