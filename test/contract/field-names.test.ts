// The name of a field hides the form's member of that name. No name may change what any element does.
import { native } from '../../src/core/dom/native.js';
import { fieldsNamed, FORM_NAMES, inEachForm, memberNames } from '../support/names.js';
import { $, expect, frame, show } from '../support/page.js';
import { SCENES } from './scenes.js';
import { cast, eventually, seenIn, usualView } from './stage.js';

const ALL_FIELDS = fieldsNamed(FORM_NAMES);
const boxWith = async (markup) => Object.assign(await show('<div></div>'), { innerHTML: markup });

// A scene's buttons become submit buttons once a form is put around them.
window.addEventListener('submit', (event) => event.preventDefault());

describe('a German number in a form', () => {
  async function submitted(fields) {
    const form = await show(
      `<form lang="de"><x-input-number-spinner name="n" step="0.01"></x-input-number-spinner>${fields}</form>`,
    );
    const input = $('input', $('x-input-number-spinner').shadowRoot);
    input.value = '1,250';
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    return new FormData(form).get('n');
  }

  it('is read as German beside a field of any name', async () => {
    const misread = [];
    for (const name of FORM_NAMES) if ((await submitted(fieldsNamed([name]))) !== '1.25') misread.push(name);
    expect(misread).to.eql([]);
  });

  it('is read as German beside fields with those ids', async () => {
    expect(await submitted(fieldsNamed(FORM_NAMES, 'id'))).to.equal('1.25');
  });

  it('is read as German beside two fields of each name', async () => {
    expect(await submitted(ALL_FIELDS + ALL_FIELDS)).to.equal('1.25');
  });
});

/** Scenes in which a form is the child, the target or the template of a tag. */
const FORM = '<form id="f"><b>Inside</b><input name="q" aria-label="Q"></form>';
const AROUND_FORMS = {
  'a form in a loop': {
    markup: `<x-for-each items="[1,2]" var="n"><template><form id="f" title="#{n}" action="/a/#{n}" rendered="#{n > 1}"><b>No. #{n}</b></form></template></x-for-each>`,
    shows: /^No. 2$/,
    use: ({ find, holds }) => holds(() => native(find('form')).getAttribute('action') === '/a/2'),
  },
  'a form in a cell': {
    markup: `<x-data-table value='[{"id":1}]' label="T"><x-column header="H"><template>${FORM}</template></x-column><x-single-row-selection></x-single-row-selection></x-data-table>`,
    shows: /Inside/,
    use: ({ press }) => press('form b'),
  },
  'a form in a tree node': {
    markup: `<x-tree label="T"><x-tree-node>${FORM}</x-tree-node></x-tree>`,
    shows: /Inside/,
    use: ({ press }) => press('form b'),
  },
  'a form in panels': {
    markup: `<x-tab-panel><x-tab header="One">${FORM}</x-tab></x-tab-panel><x-collapsible-panel header="Two">${FORM}</x-collapsible-panel>`,
    shows: /One.*Inside.*Two.*Inside/,
  },
  'a form in a toolbar': { markup: `<x-toolbar label="T">${FORM}</x-toolbar>`, shows: /Inside/ },
  'a form in a window': {
    markup: `<button>Open<x-component-control target="w" operation="show"></x-component-control></button><x-window id="w" header="W">${FORM}</x-window>`,
    shows: /Open/,
    async use({ press, sees, holds, find, keys }) {
      await press('button');
      await sees(/Inside/);
      await holds(() => find('[name=q]').matches(':focus'));
      await keys('Tab');
      find('#w').hide();
      await holds(() => !find('#w').isVisible());
    },
  },
  'a form with a menu and a tooltip': {
    markup: `${FORM}<x-tooltip for="f">Tip</x-tooltip><x-popup-menu for="f" event="click"><x-menu-item value="Item"></x-menu-item></x-popup-menu>`,
    shows: /Inside/,
    async use({ press, sees, keys }) {
      await press('form');
      await sees(/Item/);
      await keys('Escape');
    },
  },
  'a form that is dragged, and one that takes drops': {
    markup: `<form><x-drag-source type="a"></x-drag-source>Source</form><form><x-drop-target accepted-types="a"></x-drop-target>Target</form>`,
    shows: /Source.*Target/,
    async use({ find, keys, holds }) {
      let dropped = false;
      find('x-drop-target').addEventListener('drop', () => (dropped = true));
      find('x-drag-source').pickUp();
      await keys('ArrowDown', 'Enter');
      await holds(() => dropped);
    },
  },
  'a form that gets the focus': {
    markup: `${FORM}<x-focus focused-component-id="f" auto-save-focus="false"></x-focus><x-scroll-position for="f" value="0"></x-scroll-position>`,
    shows: /Inside/,
    use: ({ find, holds }) => holds(() => find('[name=q]').matches(':focus')),
  },
  'a form with a floating icon': {
    markup: `<form><x-client-validation-support><x-floating-icon-message></x-floating-icon-message></x-client-validation-support><input name="q" aria-label="Q" required><button>Save</button></form>`,
    shows: /Save/,
    async use({ press, holds }) {
      await press('button');
      await holds(() => $('.x-floating-icon')?.style.left);
    },
  },
};

/** Lit and Floating UI read these from the document themselves. See docs/security.md. */
const OF_LIBRARIES = /^(create(Comment|Element|TextNode|TreeWalker)|importNode|defaultView|documentElement)$/;
const DOCUMENT_NAMES = memberNames(HTMLDocument).filter((name) => !OF_LIBRARIES.test(name));

/** ProseMirror reads these too, on a page that has an editor. See docs/editor.md. */
const OF_EDITOR =
  /^((add|remove)EventListener|activeElement|body|create(Event|Range)|execCommand|getSelection|implementation|\w+FromPoint)$/;

const images = document.createElement('div');
images.hidden = true;

for (const [name, definition] of Object.entries({ ...SCENES, ...AROUND_FORMS })) {
  describe(`the scene "${name}"`, () => {
    const markup = definition.markup.includes('<form') ? definition.markup : `<form>${definition.markup}</form>`;
    const inForm = { ...definition, markup };
    afterEach(() => images.remove());

    async function play(markup) {
      const usual = await usualView(inForm);
      const scene = cast({ ...definition, markup });
      const box = await boxWith(scene.markup);
      await eventually(() => expect(seenIn(box, true)).to.equal(usual));
      await scene.use(box);
      await frame();
    }

    it('shows and acts with ordinary names', () => play(markup));

    it('does the same with a field for each member of a form', () => play(inEachForm(markup, ALL_FIELDS)));

    it('does the same with an image for each member of the document', async () => {
      const names = DOCUMENT_NAMES.filter((each) => !(markup.includes('<x-editor') && OF_EDITOR.test(each)));
      images.innerHTML = names.map((each) => `<img name="${each}" alt="">`).join('');
      document.body.append(images);
      await play(markup);
    });
  });
}
