import { editPages } from '../../../demo/pages/edit.js';
import { cancel, editRecord, pickKey, tidy, type Editor } from '../editing.js';
import { ALL_FAULTS, pickFate } from '../fate.js';
import type { Scene, Setting, Story } from '../story.js';
import { submit } from '../submit.js';
import type { User } from '../user.js';

const ROW = /<tr data-key="(\d+)">\s*<td>(.*?)<\/td>\s*<td>.*?<\/td>\s*<td>(.*?)<\/td>/g;

function setUp(): Setting {
  const app = editPages();
  return {
    fetch: app.fetch,
    async read() {
      const rows = [...(await (await app.request('/edit')).text()).matchAll(ROW)];
      return Object.fromEntries(rows.map(([, key, name, population]) => [key, { name, population }]));
    },
  };
}

async function chooseEdit(user: User, key: string): Promise<void> {
  await user.click(`.x-body-row[data-key="${key}"] > td:first-child`, 'right');
  await user.click('x-context-menu:state(open) x-menu-item[value^=Edit]');
}

const editor: Editor = {
  field: '#name',
  button: '#editor x-command-button button',
  cancel: '#editor .actions > button',
  refusal: '.problem:not(:empty)',
  findsConflicts: false,
  async ask(story, key) {
    story.step(`The user chooses Edit for city ${key}`);
    await chooseEdit(story.user, key);
  },
  async open(story, key) {
    await editor.ask(story, key);
    await story.user.waitFor('#name');
    await story.user.rest();
  },
  async interfere(story, key) {
    const colleague = await story.colleague();
    const population = String(story.random.between(1, 999));
    story.step(`The colleague gives city ${key} the population ${population}`);
    await chooseEdit(colleague, key);
    await colleague.replace('#population', population);
    await colleague.click(editor.button);
    await colleague.waitFor('body:has(#editor:not(:state(open)))');
    story.model.records[key].population = population;
  },
};

/** Saves a population that only the server finds wrong, and perhaps moves on before the server has said so. */
async function makeMistake(story: Story): Promise<void> {
  const { user, random, model } = story;
  const key = pickKey(story);
  const text = model.typed();
  const fate = pickFate(random, []);
  await editor.open(story, key);
  story.step(`The user replaces the population with ${text}`);
  await user.replace('#population', text);
  await submit(story, editor, fate);
  if (fate.held && random.chance(0.6)) {
    await cancel(story, editor);
    await editor.ask(story, pickKey(story, key));
  }
  await story.finish();
  await story.check();
  await story.told('the refused save', editor.refusal);
  await tidy(story, editor);
}

export const edit: Scene = {
  path: '/edit',
  saves: /^POST \/edit/,
  faults: ALL_FAULTS,
  setUp,
  async play(story) {
    for (let left = story.random.between(1, 2); left > 0; left--)
      await (story.random.chance(0.2) ? makeMistake(story) : editRecord(story, editor));
  },
};
