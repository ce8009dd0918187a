import manifest from '../../custom-elements.json';
import { specOf } from '../../src/core/element/attributes.js';
import { request } from '../../src/index.js';
import { $, $$, expect, mockServer, show } from '../support/page.js';
import { SCENES } from './scenes.js';
import { cast, eventually, seenIn, tick, usualView } from './stage.js';

const refused = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => refused.push(violatedDirective));

const empty = (attributes = '') => show(`<div ${attributes}></div>`);

async function plain(markup, attributes) {
  return Object.assign(await empty(attributes), { innerHTML: markup });
}

/** Nodes that no class has touched: those of a template are never upgraded. */
const inert = (markup) => Object.assign(document.createElement('template'), { innerHTML: markup }).content;

async function appendOneByOne(parent, nodes) {
  for (const node of nodes) {
    const copy = parent.appendChild(document.importNode(node, node instanceof HTMLTemplateElement));
    if (node instanceof Element) await tick();
    await appendOneByOne(copy, node.childNodes);
  }
}

/** Each puts a scene on the page in its own way, and gives the element that holds it. */
const SITUATIONS = {
  async 'configured by properties before it is defined'({ markup }) {
    const content = inert(markup);
    for (const element of $$('*', content).filter(({ localName }) => customElements.get(localName))) {
      const defined = document.createElement(element.localName);
      for (const { name, value } of [...element.attributes]) {
        const { property, evaluated } = specOf(defined, name) ?? {};
        // In a property that takes text, an expression stays text.
        if (!property || (value.includes('#{') && !evaluated)) continue;
        element.removeAttribute(name);
        element[property] = value;
      }
    }
    const box = await empty();
    box.append(content);
    return box;
  },

  async 'with children that come late'({ markup }) {
    const box = await empty();
    await appendOneByOne(box, inert(markup).childNodes);
    return box;
  },

  async moved(scene) {
    const box = await plain(scene.markup);
    await scene.ready(box);
    box.parentNode.appendChild(document.createElement('section')).append(box);
    return box;
  },

  async 'taken off the page and put back later'(scene) {
    const box = await plain(scene.markup);
    await scene.ready(box);
    const { parentNode } = box;
    box.remove();
    await tick();
    return parentNode.appendChild(box);
  },

  async 're-rendered'(scene) {
    const box = await plain(scene.markup, 'id="box"');
    await scene.ready(box);
    const before = [...box.children];
    const server = mockServer();
    const done = request(document.body, { url: server.url, render: 'box', execute: '@none' });
    await (await server.next()).reply(`<div id="box" title="New">${scene.markup}</div>`);
    expect([(await done).outcome, box.title]).to.eql(['success', 'New']);
    expect(before.filter(({ isConnected }) => !isConnected)).to.eql([]);
    return box;
  },

  async 'in a shadow root'({ markup }) {
    const root = (await empty()).attachShadow({ mode: 'open' });
    root.innerHTML = `<div>${markup}</div>`;
    return root.firstChild;
  },

  async 'in a cell of a table'({ markup }) {
    await show(
      `<x-data-table value='[{}]' label="Outer"><x-column header="Scene"><template><div class="box">${markup}</div></template></x-column></x-data-table>`,
    );
    return eventually(() => $('td .box') ?? expect.fail('The cell is not drawn.'));
  },

  'from right to left': ({ markup }) => plain(markup, 'dir="rtl"'),
};

it('has a scene for every tag of the manifest', () => {
  const all = Object.values(SCENES).map(({ markup }) => markup);
  const tags = manifest.modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
  expect(tags.filter((tag) => !new RegExp(`<${tag}[ >]`).test(all))).to.eql([]);
});

for (const [name, definition] of Object.entries(SCENES)) {
  describe(`the scene "${name}"`, () => {
    it('shows and acts, and the policy refuses nothing', async () => {
      const scene = cast(definition);
      const box = await plain(scene.markup);
      await scene.ready(box);
      await scene.use(box);
      expect(refused.splice(0)).to.eql([]);
    });

    for (const [situation, arrange] of Object.entries(SITUATIONS)) {
      it(`does the same ${situation}`, async () => {
        const usual = await usualView(definition);
        const scene = cast(definition);
        const box = await arrange(scene);
        await eventually(() => expect(seenIn(box, true)).to.equal(usual));
        await scene.use(box);
      });
    }
  });
}
