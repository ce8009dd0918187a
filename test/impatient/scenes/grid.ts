// The back office again, edited in its grid. The model has each city's version, which shows a change that is made twice.
import { paste } from '../../support/back-office.js';
import { pickKey } from '../editing.js';
import { FAULTS_WITHOUT_LOGIN, pickFate, reachesServer, type Fate } from '../fate.js';
import type { Scene, Story } from '../story.js';
import type { User } from '../user.js';
import { eventually } from '../violation.js';
import { CITIES, setUp } from './office.js';

const NAMES = '#cities .x-body-row > td:first-child';
const NOTE = '#cities .x-cell-note';
const RETRY = '.x-notice >>> button';

/** Something that the user does, and that is saved in one request. */
interface Action {
  /** Makes the gesture that starts the request. */
  commit(): Promise<void>;
  /** Tells the model of the change. */
  apply(): void;
  /** The city whose row the user can enter and leave to save it again. */
  name?: string;
  /** Returns what takes the saved change back. */
  undo?(): Action;
}

function update({ model }: Story, key: string, values: object): void {
  const city = model.records[key];
  Object.assign(city, values, { version: Number(city.version) + 1 });
}

/** The greatest id that the database of each story has given out. It never gives one out again. */
const lastIds = new WeakMap<Story, number>();

function insert(story: Story, city: object): void {
  lastIds.set(story, (lastIds.get(story) ?? Math.max(...CITIES.map(({ id }) => id))) + 1);
  story.model.records[lastIds.get(story)] = { ...city, version: 1 };
}

const nameOf = ({ model }: Story, key: string): string => String(model.records[key].name);

async function cellOf(user: User, name: string, column = 1): Promise<string> {
  const rowNumber = async () => (await user.ask('texts', NAMES)).indexOf(name) + 1;
  const row = await eventually(rowNumber, 'stuck', `the table does not list ${name}.`);
  return `#cities :nth-child(${row} of .x-body-row) > td:nth-child(${column})`;
}

/** Waits until a window lists each city of the model once. */
async function showsModel({ model }: Story, user: User): Promise<void> {
  const wanted = String(
    Object.values(model.records)
      .map(({ name }) => name)
      .sort(),
  );
  const isCurrent = async () => String((await user.ask('texts', NAMES)).sort()) === wanted;
  await eventually(isCurrent, 'unseen', 'the table does not list the cities of the database.');
}

async function typeInto(user: User, cell: string, text: string): Promise<void> {
  await user.click(cell);
  await user.page.keyboard.type(text);
}

/** Clicks outside the table, which leaves the row. */
const leave = async (user: User): Promise<void> => void (await user.click('h1'));

async function interfere(story: Story, key: string, field: 'name' | 'latitude', shownName = nameOf(story, key)) {
  const colleague = await story.colleague();
  const value = field === 'name' ? story.model.newText() : story.steps.length;
  story.step(`The colleague gives ${shownName} the ${field} ${value}`);
  await showsModel(story, colleague);
  await typeInto(colleague, await cellOf(colleague, shownName, field === 'name' ? 1 : 4), String(value));
  await leave(colleague);
  await colleague.waitFor('#cities:not(:has(.x-changed-cell))');
  update(story, key, { [field]: value });
}

const undoing = (story: Story, apply: () => void, steps = 1): Action => ({
  async commit() {
    for (let left = steps; left > 0; left--) await story.user.click('#cities >>> .undo');
  },
  apply,
});

async function rename(story: Story, key = pickKey(story), mayBeDisturbed = true): Promise<Action | undefined> {
  const { user, random, model } = story;
  const name = model.typed();
  let old = nameOf(story, key);
  story.step(`The user types ${name} over ${old}`);
  await typeInto(user, await cellOf(user, old), name);
  const theirs = mayBeDisturbed && random.pick([undefined, undefined, 'name', 'latitude'] as const);
  if (theirs) await interfere(story, key, theirs);
  let commit = async () => {
    const second = random.chance(0.3);
    const again = await user.enter();
    if (second) await again();
    await leave(user);
  };
  if (theirs === 'name') {
    old = nameOf(story, key);
    await user.enter();
    await leave(user);
    await story.told('the conflict', '#cities .x-conflict-cell');
    await user.rest();
    await story.check();
    await user.dismissNotices();
    await user.click('#cities .x-conflict-cell');
    const keepsMine = random.chance(0.6);
    story.step(`The user chooses ${keepsMine ? name : old}`);
    commit = () => user.doubleClick(`${NOTE} button:${keepsMine ? 'first' : 'last'}-child`);
    if (!keepsMine) {
      await commit();
      await user.page.keyboard.press('Escape');
      model.discard();
      return undefined;
    }
  }
  const undo = () => undoing(story, () => update(story, key, { name: old }));
  return { commit, apply: () => update(story, key, { name }), name, undo };
}

async function pasteNames(story: Story): Promise<Action> {
  const { user, random, model } = story;
  const shown: string[] = await user.ask('texts', NAMES);
  const from = random.between(0, shown.length - 2);
  const old = shown.slice(from, from + 2);
  const keys = old.map((name) => Object.keys(model.records).find((key) => nameOf(story, key) === name));
  const names = old.map(() => model.typed());
  const give = (given: string[]) => keys.forEach((key, at) => update(story, key, { name: given[at] }));
  story.step(`The user pastes ${names.join(' and ')} over ${old.join(' and ')}`);
  await user.click(await cellOf(user, old[0]));
  return {
    async commit() {
      for (let left = random.between(1, 2); left > 0; left--) await paste(user.page, names.join('\n'));
    },
    apply: () => give(names),
    undo: () => undoing(story, () => give(old)),
  };
}

async function addRow(story: Story): Promise<Action> {
  const { user, model } = story;
  const { keyboard } = user.page;
  const name = model.typed();
  const neighbour = nameOf(story, pickKey(story));
  story.step(`The user adds ${name} below ${neighbour}`);
  await user.click(await cellOf(user, neighbour));
  await keyboard.down('Control');
  await keyboard.press('Enter');
  await keyboard.up('Control');
  for (const key of [...name, 'Tab', ...'Peru', 'Tab', ...'500']) await keyboard.press(key);
  const hasCaughtUp = async () => String(await user.ask('texts', '.x-cell-editor :focus')) === '500';
  await eventually(hasCaughtUp, 'lost', 'the population that was typed is not in its cell.');
  return {
    commit: () => leave(user),
    apply: () => insert(story, { name, country: 'Peru', population: 500, latitude: null }),
    name,
    // Each cell is a step. The row is incomplete on the way, so only its removal is sent.
    undo: () => undoing(story, () => delete model.records[lastIds.get(story)], 4),
  };
}

async function removeRow(story: Story): Promise<Action> {
  const { user, model } = story;
  const key = pickKey(story);
  const city = model.records[key];
  story.step(`The user double-clicks the button that removes ${city.name}`);
  const button = `${await cellOf(user, nameOf(story, key), 6)} button`;
  return {
    commit: () => user.doubleClick(button),
    apply: () => delete model.records[key],
    undo: () => undoing(story, () => insert(story, city)),
  };
}

/** Requires that the user is told of a fault, and then sends the changes again in one of the two ways. */
async function retry(story: Story, { fault }: Fate, { name }: Action, isUnsaved: boolean): Promise<void> {
  const { user, random } = story;
  if (fault === 'an expired session') {
    await story.told(fault, '#sign-in:state(open) button');
    story.step('The user signs in again');
    await user.click('#sign-in button');
    await user.waitFor('body:has(#sign-in:not(:state(open))):has(#push:state(connected))');
    await user.rest();
    story.hasColleague = false;
  }
  await story.told(fault);
  await story.check();
  if (name && isUnsaved && random.chance(0.4)) {
    story.step(`The user dismisses the notice, and enters and leaves the row of ${name}`);
    await user.dismissNotices();
    await user.click(await cellOf(user, name));
    await user.ask('frame');
    return leave(user);
  }
  story.step('The user double-clicks Try again');
  await user.doubleClick(RETRY);
}

/** Saves an action, perhaps with another behind it. Returns false if that has happened, which changes what Undo does. */
async function save(story: Story, action: Action): Promise<boolean> {
  const { user, random, model, network, scene } = story;
  const waiting = [action];
  let isAlone = true;
  let send = action.commit;
  let isApplied = false;
  for (const faults of [scene.faults, scene.faults, []]) {
    const fate = pickFate(random, faults);
    const rule = network.rule(scene.saves, fate);
    story.step('The table saves', fate);
    await send();
    await story.sent(rule);
    if (fate.held && isAlone && send === action.commit && random.chance(0.5)) {
      const shown: string[] = await user.ask('texts', NAMES);
      const other = Object.keys(model.records).findLast((key) => shown.includes(nameOf(story, key)));
      waiting.push(await rename(story, other, false));
      await waiting[1].commit();
      isAlone = false;
    }
    await story.finish();
    if (!fate.fault) break;
    if (reachesServer(fate)) {
      model.saves++;
      if (!isApplied) action.apply();
      isApplied = true;
    }
    send = () => retry(story, fate, action, !isApplied);
    // The table chooses which rows each further request has, so with two actions the next attempt succeeds.
    if (!isAlone) {
      await send();
      await user.waitFor('#cities:not(:has(.x-changed-cell, .x-new-row))');
      await story.finish();
      break;
    }
  }
  for (const each of waiting.slice(Number(isApplied))) each.apply();
  model.saves += waiting.length;
  await story.check();
  await showsModel(story, user);
  await user.dismissNotices();
  return isAlone;
}

export const grid: Scene = {
  path: '/',
  saves: /^POST \/office\/grid /,
  faults: FAULTS_WITHOUT_LOGIN,
  setUp: () => setUp(['name', 'country', 'population', 'latitude', 'version']),
  async play(story) {
    const { user, random } = story;
    await user.waitFor('body:has(#push:state(connected))');
    for (let left = random.between(1, 2); left > 0; left--) {
      const action = await random.pick([rename, rename, pasteNames, addRow, removeRow])(story);
      if (action && (await save(story, action)) && random.chance(0.5)) {
        story.step('The user presses Undo');
        await save(story, action.undo());
      }
      await showsModel(story, user);
    }
  },
};
