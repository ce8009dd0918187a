import manifest from '../../custom-elements.json';
import { kebab } from '../../src/core/dom/names.js';
import { specOf } from '../../src/core/element/attributes.js';
import { sendFrom } from '../../src/elements/ajax/requesting.js';
import { $, expect, mockServer, press, reports, settled, show } from '../support/page.js';
import { isExempt } from './exempt-attributes.js';
import { SCENES } from './scenes.js';
import { cast, painted, tick } from './stage.js';

const thrown = [];
addEventListener('unhandledrejection', ({ reason }) => thrown.push(reason?.stack ?? reason));

/** Sends an element's request. Returns true if that fails because a part of the page is missing. */
async function send(element) {
  const server = mockServer();
  // The attribute `status` is looked up only in a page that has a status.
  const status = element.parentElement.appendChild(document.createElement('x-status'));
  const sent = sendFrom(element, { target: element }, { url: server.url, immediate: true, delay: 0 });
  await (await server.next()).reply('<p></p>');
  const { reason } = await sent;
  status.remove();
  return reason === 'missing-fragment';
}

const clickButton = (element) => element.closest('button').click();

/** The actions that bring a mistake to light, for the attributes that are read only when they are used. */
const USES = {
  render: send,
  execute: send,
  process: send,
  status: send,
  'clear-on-send': send,
  // A row's field may have any name, so this is a mistake only for a node that lacks that field.
  'x-tree row-key': async (tree) => {
    const other = tree.parentElement.appendChild(Object.assign(tree.cloneNode(), { value: [{ name: 'src' }] }));
    await settled();
    other.remove();
  },
  'x-status for': (status) => send($('x-ajax', status.closest('form'))),
  'x-component-control target': clickButton,
  'x-component-control operation': clickButton,
  'x-toggle-control target-panel': clickButton,
  'x-toggle-control target-item': clickButton,
  'x-drag-source drag-indicator': async (source) => {
    source.pickUp();
    await press('Escape');
  },
};

/** Waits for a report. A missing id is reported only after a pause, in which its element may still be rendered. */
async function isReported() {
  for (const end = Date.now() + 3000; Date.now() < end; await tick()) if (reports().length) return true;
  return false;
}

/** Writes nonsense into an attribute. Returns whether the element responds as it should. */
async function copesWithNonsense(element, { name, type }) {
  const tag = element.localName;
  const { property } = specOf(element, name);
  const mainName = kebab(property);
  // An element reports each problem only once, so the text differs between an attribute and its aliases.
  for (const nonsense of [`]](${name}`, `#{]](${name}`]) {
    element.setAttribute(name, nonsense);
    await settled();
  }
  if (reports().length) return true;
  // As in HTML, a boolean attribute that is present is true, whatever its text.
  if (/^boolean/.test(type?.text) || element[property] === true) return true;
  if (isExempt(tag, mainName)) return true;
  const use = USES[`${tag} ${mainName}`] ?? USES[mainName];
  return (await use?.(element)) || isReported();
}

for (const { tagName, attributes } of manifest.modules.flatMap(({ declarations }) => declarations)) {
  it(`<${tagName}> tells of nonsense in each attribute, and throws nothing`, async () => {
    const scene = cast(Object.values(SCENES).find(({ markup }) => new RegExp(`<${tagName}[ >]`).test(markup)));
    const box = await show(`<div>${scene.markup}</div>`);
    await scene.shown(box);
    const element = $(tagName, box);
    const silent = [];
    // An attribute without a property is the platform's own.
    for (const attribute of attributes.filter(({ fieldName }) => fieldName)) {
      const { name } = attribute;
      const before = element.getAttribute(name);
      if (!(await copesWithNonsense(element, attribute))) silent.push(name);
      if (before === null) element.removeAttribute(name);
      else element.setAttribute(name, before);
      await settled();
      // What follows from one attribute must not count as a report about the next.
      reports();
    }
    box.remove();
    await painted();
    reports();
    expect({ silent, thrown: thrown.splice(0) }).to.eql({ silent: [], thrown: [] });
  });
}
