import { signUpPages } from '../../../demo/pages/sign-up.js';
import { FAULTS_WITHOUT_LOGIN, pickFate, reachesServer } from '../fate.js';
import { listed } from '../model.js';
import type { Scene, Setting, Story } from '../story.js';
import { submit } from '../submit.js';
import type { User } from '../user.js';

const FORM = { field: '#again', button: '#sign-up > button' };

function setUp(): Setting {
  const taken = new Set<string>();
  return {
    fetch: signUpPages(taken).fetch,
    read: async () => listed([...taken].map((name) => name.toUpperCase())),
  };
}

async function fill(user: User, name: string, email: string): Promise<void> {
  await user.replace('#name', name);
  await user.replace('#email', `${email}@example.org`);
  await user.replace('#password', 'long enough');
  await user.replace('#again', 'long enough');
  await user.click('#terms');
}

async function takeName(story: Story, name: string): Promise<void> {
  const colleague = await story.colleague();
  story.step(`The colleague signs up as ${name}`);
  await fill(colleague, name, 'colleague');
  await colleague.click(FORM.button);
  await colleague.waitFor('.content > a');
  story.model.records[name] = { text: name };
}

async function play(story: Story): Promise<void> {
  const { user, random, model } = story;
  let name = model.typed();
  story.step(`The user fills in the form as ${name}`);
  await fill(user, name, model.typed());

  for (let attempt = 1; ; attempt++) {
    const fate = pickFate(random, attempt < 3 ? story.scene.faults : []);
    await submit(story, FORM, fate);
    if (fate.held === 'request' && attempt === 1 && random.chance(0.4)) await takeName(story, name);
    const isTaken = name in model.records;
    if (reachesServer(fate) && !isTaken) {
      model.records[name] = { text: name };
      model.saves++;
    }
    if (!fate.fault && !isTaken) break;

    if (fate.held && random.chance(0.5)) {
      const more = model.typed();
      story.step(`The user types on: ${more}`);
      await user.replace('#email', `${more}${await user.ask('texts', '#email')}`);
    }
    await story.finish();
    await story.check();
    await story.recover(fate);
    if (!fate.fault) await story.told('the name that is taken', '#name[aria-invalid=true]');
    if (name in model.records) {
      name = model.typed();
      story.step(`The user replaces the name with ${name}`);
      await user.replace('#name', name);
    }
  }

  // The demo keeps only the name, and the other fields are left behind with the page.
  model.discard();
  await story.finish();
  await story.check();
  await user.waitFor('.content > a');
}

export const signUp: Scene = { path: '/sign-up', saves: /^POST \/sign-up /, faults: FAULTS_WITHOUT_LOGIN, setUp, play };
