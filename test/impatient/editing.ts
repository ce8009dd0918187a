import { pickFate, reachesServer, type Fate } from './fate.js';
import type { Story } from './story.js';
import { submit, type Form } from './submit.js';

/** A panel in which one record at a time is edited. The stories here fit every page that has one. */
export interface Editor extends Form {
  cancel: string;
  /** What shows when the server has refused a save, also after the panel has been closed or reused. */
  refusal: string;
  /** Makes the gesture that opens a record, and does not wait for the panel. */
  ask(story: Story, key: string): Promise<void>;
  /** Opens a record and waits for the panel. */
  open(story: Story, key: string): Promise<void>;
  /** Has the colleague change a record in the second window. */
  interfere(story: Story, key: string): Promise<void>;
  /** Whether the server refuses to save a record that has changed since it was opened. */
  findsConflicts: boolean;
}

/** What the user believes to be in the panel. */
interface Draft {
  key: string;
  name: string;
  /** Whether the record has changed since the panel was filled. */
  isStale: boolean;
}

export const pickKey = ({ random, model }: Story, except?: string): string =>
  random.pick(Object.keys(model.records).filter((key) => key !== except));

async function rename(story: Story, editor: Editor, key: string): Promise<Draft> {
  const name = story.model.typed();
  story.step(`The user replaces the name with ${name}`);
  await story.user.replace(editor.field, name);
  return { key, name, isStale: false };
}

export async function cancel(story: Story, editor: Editor): Promise<void> {
  const { user, random } = story;
  const gesture = random.pick(['clicks', 'double-clicks']);
  story.step(`The user ${gesture} Cancel`);
  await (gesture === 'clicks' ? user.click(editor.cancel) : user.doubleClick(editor.cancel));
  story.model.discard();
}

/** A second press may open a panel or a menu that the user did not ask for. That changes no record, and is closed. */
export async function tidy(story: Story, editor: Editor): Promise<void> {
  await story.user.dismissNotices();
  if (await story.user.sees(editor.cancel)) await story.user.click(editor.cancel);
  story.model.discard();
  await story.user.rest();
}

/** Tells the model of a save, and returns whether the server should refuse it. */
function mean({ model }: Story, editor: Editor, draft: Draft, fate: Fate): boolean {
  if (!reachesServer(fate)) return false;
  if (draft.isStale && editor.findsConflicts) return true;
  model.records[draft.key].name = draft.name;
  model.saves++;
  draft.isStale = true;
  return false;
}

/** Saves a draft, and deals with whatever comes of that. The user makes at most three attempts. */
async function save(story: Story, editor: Editor, draft: Draft, attempt = 1): Promise<void> {
  const { user, random, model } = story;
  const fate = pickFate(random, attempt < 3 ? story.scene.faults : []);
  await submit(story, editor, fate);
  const isRefused = mean(story, editor, draft, fate);

  const meanwhile = fate.held && random.pick(['waits', 'types on', 'moves on', 'is not alone']);
  const next = pickKey(story, draft.key);
  if (meanwhile === 'types on') {
    const more = model.typed();
    story.step(`The user types on: ${more}`);
    await user.append(editor.field, more);
    draft.name += more;
  } else if (meanwhile === 'moves on') {
    await cancel(story, editor);
    await editor.ask(story, next);
  } else if (meanwhile === 'is not alone') await editor.interfere(story, next);

  await story.finish();
  await story.check();
  await story.recover(fate);
  if (isRefused && !fate.fault) {
    await story.told('the refused save', editor.refusal);
    draft.isStale = false;
  }

  if (meanwhile === 'moves on') {
    // The expired session has refused to open the next record too.
    if (!(await user.sees(editor.cancel))) await editor.open(story, next);
    if (attempt < 3) await save(story, editor, await rename(story, editor, next), attempt + 1);
  } else if ((fate.fault || isRefused) && attempt < 3 && random.chance(0.8)) {
    await story.check();
    await save(story, editor, draft, attempt + 1);
  }
}

/** The user edits a record, perhaps after giving up on another, and perhaps while the colleague edits it too. */
export async function editRecord(story: Story, editor: Editor): Promise<void> {
  const { random } = story;
  const key = pickKey(story);
  if (random.chance(0.35)) {
    const other = pickKey(story, key);
    await editor.open(story, other);
    await rename(story, editor, other);
    await cancel(story, editor);
  }
  await editor.open(story, key);
  const draft = await rename(story, editor, key);
  if (random.chance(0.3)) {
    const theirs = editor.findsConflicts ? key : pickKey(story, key);
    await editor.interfere(story, theirs);
    draft.isStale = theirs === key;
  }
  await save(story, editor, draft);
  await tidy(story, editor);
}
