import manifest from '../../custom-elements.json';
import { $, expect, reports, settled, show } from '../support/page.js';
import { SCENES } from './scenes.js';
import { cast, painted } from './stage.js';

/** Any text may be meant in these, or only their use can tell, which has its tests with each family. */
const ANY_TEXT = new RegExp(
  `^(${[
    '(.+-)?(text|label|header|footer|message|prefix|preposition|name|value|field)|title|summary|details?|hint|alt|tokens',
    '(.+-)?(url|icon)|url|src|href|image|icon-.+|item-separator|view-id|basename|message-bundle|server-function|address',
    '(.+-)?(ids?|keys?|var|event|class|classes|types)|type|var-status|csrf-.+|autocomplete|expression|groups|base-skin|outcomes',
    'for|target(-panel|-item)?|render|execute|process|clear-on-send|focus-target|containment|drag-indicator|selection|sort-priority|columns-order',
    'action|listener|status|queue|operation|assign-to|mime-type|sorting-comparator',
  ].join('|')})$`,
);

const thrown = [];
addEventListener('unhandledrejection', ({ reason }) => thrown.push(reason?.stack ?? reason));

for (const { tagName, attributes } of manifest.modules.flatMap(({ declarations }) => declarations)) {
  it(`<${tagName}> tells of nonsense in each attribute, and throws nothing`, async () => {
    const scene = cast(Object.values(SCENES).find(({ markup }) => new RegExp(`<${tagName}[ >]`).test(markup)));
    const box = await show(`<div>${scene.markup}</div>`);
    await scene.shown(box);
    const element = $(tagName, box);
    const silent = [];
    for (const { name, fieldName, description, type } of attributes) {
      // Those with no property are the platform's own.
      if (!fieldName || description?.startsWith('The same as')) continue;
      const before = element.getAttribute(name);
      for (const nonsense of [']](', '#{]](']) {
        element.setAttribute(name, nonsense);
        await settled();
      }
      // As in HTML, an attribute that is present is true.
      if (!reports().length && !/^boolean/.test(type?.text) && element[fieldName] !== true && !ANY_TEXT.test(name))
        silent.push(name);
      if (before === null) element.removeAttribute(name);
      else element.setAttribute(name, before);
      await settled();
    }
    box.remove();
    await painted();
    reports();
    expect({ silent, thrown: thrown.splice(0) }).to.eql({ silent: [], thrown: [] });
  });
}
