import { backOffice } from '../../../demo/back-office/app.js';
import { cities } from '../../../demo/cities.js';
import { editRecord, pickKey, tidy, type Editor } from '../editing.js';
import { FAULTS_WITHOUT_LOGIN, pickFate, reachesServer } from '../fate.js';
import type { Scene, Setting, Story } from '../story.js';
import { submit } from '../submit.js';
import type { User } from '../user.js';
import { eventually } from '../violation.js';

/** They fill the table down to where the editor's buttons are, so that a stray click lands on a row. */
export const CITIES = cities.slice(0, 14);
const HOUR = 3_600_000;

/** @param fields - Those of a city's fields that the model knows. */
export function setUp(fields = ['name', 'country', 'population', 'latitude']): Setting {
  let time = 0;
  const app = backOffice({ cities: CITIES, now: () => time });
  return {
    fetch: app.fetch,
    expire: () => (time += HOUR),
    async read() {
      const [Cookie] = (await app.request('/')).headers.get('Set-Cookie').split(';');
      const { rows } = await (await app.request('/office/data/cities', { headers: { Cookie } })).json();
      return Object.fromEntries(
        rows.map((row) => [row.id, Object.fromEntries(fields.map((field) => [field, row[field]]))]),
      );
    },
  };
}

/** Waits until the table has as many rows as the model, and returns the selector of a city's first cell. */
async function cellOf({ model: { records } }: Story, user: User, key: string): Promise<string> {
  const keys = Object.keys(records).sort((a, b) => Number(records[b].population) - Number(records[a].population));
  const isCurrent = async () => (await user.ask('texts', '#cities .x-body-row'))?.length === keys.length;
  await eventually(isCurrent, 'stuck', 'the table does not list the cities of the database.');
  return `#cities :nth-child(${keys.indexOf(key) + 1} of .x-body-row) > td:first-child`;
}

/** Gives a command for a city, from its menu or from the toolbar. */
async function command(story: Story, key: string, name: 'Edit' | 'Delete', byMenu: boolean): Promise<void> {
  const { user } = story;
  const cell = await cellOf(story, user, key);
  const button = `#${name.toLowerCase()} > button`;
  story.step(`The user chooses ${name} for city ${key}, from the ${byMenu ? 'menu' : 'toolbar'}`);
  await user.click(cell, byMenu ? 'right' : 'left');
  await user.click(byMenu ? `x-context-menu:state(open) x-menu-item[value^=${name}]` : button);
}

const ask = (story: Story, key: string): Promise<void> => command(story, key, 'Edit', true);

/** Selects another city, and holds the replies that would bring the toolbar up to date after the next selection. */
async function slowToolbar(story: Story, key: string): Promise<void> {
  const other = pickKey(story, key);
  story.step(`The user selects city ${other}, and then the link becomes slow`);
  await story.user.click(await cellOf(story, story.user, other));
  await story.user.waitFor('#edit > button:enabled');
  await story.user.rest();
  story.network.rule(/^GET \/office\/actions/, { held: 'reply' });
}

const editor: Editor = {
  field: '#name',
  button: '#save button',
  cancel: '#cancel',
  refusal: '>>> #conflict, .x-toast[data-level=warn]',
  findsConflicts: true,
  ask,
  async open(story, key) {
    if (story.random.chance(0.25)) {
      await slowToolbar(story, key);
      await command(story, key, 'Edit', false);
    } else await ask(story, key);
    await story.finish();
    await story.user.waitFor('#name');
  },
  async interfere(story, key) {
    const colleague = await story.colleague();
    const latitude = story.random.between(1, 89);
    story.step(`The colleague gives city ${key} the latitude ${latitude}`);
    await colleague.click(await cellOf(story, colleague, key), 'right');
    await colleague.click('x-context-menu:state(open) x-menu-item[value^=Edit]');
    await colleague.waitFor('#name');
    await colleague.rest();
    await colleague.replace('#latitude', String(latitude));
    await colleague.click('#save button');
    await colleague.waitFor('body:has(#editor:not(:state(open)))');
    story.model.records[key].latitude = latitude;
  },
};

async function addCity(story: Story): Promise<void> {
  const { user, random, model } = story;
  const name = model.typed();
  // Each new city is smaller than the one before, so it comes last in the table.
  const population = 1000 - story.steps.length;
  story.step(`The user double-clicks New city, and types ${name}`);
  await user.doubleClick('#add button');
  await user.waitFor('#name');
  await user.rest();
  await user.replace('#name', name);
  await user.replace('#country', 'Peru');
  await user.replace('#population', String(population));

  const key = String(Math.max(...CITIES.map(({ id }) => id), ...Object.keys(model.records).map(Number)) + 1);
  for (const faults of [story.scene.faults, []]) {
    const fate = pickFate(random, faults);
    const exists = key in model.records;
    await submit(story, editor, fate);
    if (reachesServer(fate) && !exists) {
      model.records[key] = { name, country: 'Peru', population, latitude: null };
      model.saves++;
    }
    await story.finish();
    await story.check();
    await story.recover(fate);
    if (exists) await story.told('the city that exists already', 'x-form-field:has(#name) >>> .message');
    if (!fate.fault) break;
  }
  await tidy(story, editor);
}

async function deleteCity(story: Story): Promise<void> {
  const { user, random, model } = story;
  const key = random.pick(CITIES.map(({ id }) => String(id)).filter((id) => id in model.records));
  const fate = pickFate(random, story.scene.faults);
  const isHasty = random.chance(0.3);
  if (isHasty) await slowToolbar(story, key);
  await command(story, key, 'Delete', !isHasty);
  story.step('The user double-clicks Delete in the question', fate);
  const rule = story.network.rule(/^(DELETE|POST) \/office\/cities\/\d/, fate);
  await user.doubleClick('x-confirmation:state(open) >>> #ok');
  story.network.release();
  await story.sent(rule);
  await story.finish();

  // The toolbar still stood for the earlier city. Then the server may refuse, provided that the user is told.
  const isRefused = isHasty && key in (await story.setting.read(user));
  if (reachesServer(fate) && !isRefused) delete model.records[key];
  await story.check();
  await story.recover(fate);
  if (isRefused && !fate.fault) await story.told('the refused deletion', '>>> .x-toast[data-level=error]');
  await tidy(story, editor);
}

const editCity = (story: Story): Promise<void> => editRecord(story, editor);

export const office: Scene = {
  path: '/',
  saves: /^POST \/office\/cities /,
  faults: FAULTS_WITHOUT_LOGIN,
  setUp,
  async play(story) {
    await story.user.waitFor('body:has(#push:state(connected))');
    for (let left = story.random.between(1, 2); left > 0; left--)
      await story.random.pick([editCity, editCity, editCity, addCity, deleteCity])(story);
  },
};
