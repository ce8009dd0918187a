// What the page around a widget may do to it: copy it, morph it, translate it, or move it into a frame.
import { Idiomorph } from 'idiomorph';
// A package that is named by its path is bundled with the test, which keeps its default export.
import morphdom from '../../node_modules/morphdom/dist/morphdom-esm.js';
import { $$, expect, show } from '../support/page.js';
import { SCENES } from './scenes.js';
import { cast, eventually, seenIn, tick, translate, usualView } from './stage.js';

/** Each changes the page around a scene that has been drawn in `box`, and gives the element that then holds it. */
const SITUATIONS = {
  'as a clone'(box) {
    const copy = box.cloneNode(true);
    box.replaceWith(copy);
    return copy;
  },

  'as a copy of its HTML'(box) {
    // The tests' policy refuses style attributes in markup, and a page that copies HTML has to allow them.
    box.innerHTML = box.innerHTML.replace(/ style="/g, ' data-style="');
    for (const element of $$('[data-style]', box)) {
      element.style.cssText = element.dataset.style;
      delete element.dataset.style;
    }
    return box;
  },

  'as a copy without comments'(box) {
    const copy = box.cloneNode(true);
    const comments = document.createNodeIterator(copy, NodeFilter.SHOW_COMMENT);
    for (let comment; (comment = comments.nextNode());) comment.remove();
    box.replaceWith(copy);
    return copy;
  },

  'after Idiomorph has morphed it'(box, { markup }) {
    Idiomorph.morph(box, markup, { morphStyle: 'innerHTML' });
    return box;
  },

  'after morphdom has morphed it'(box, { markup }) {
    morphdom(box, `<div>${markup}</div>`, { childrenOnly: true });
    return box;
  },

  async 'after its text nodes were swapped'(box) {
    translate(box);
    await tick();
    return box;
  },
};

const LOOKS = ['display', 'color', 'backgroundColor', 'borderTopWidth', 'paddingLeft', 'fontSize'];

const elementsIn = (root) =>
  $$('*', root).flatMap((each) => [each, ...(each.shadowRoot ? elementsIn(each.shadowRoot) : [])]);

/** How each visible element is styled. */
const looksOf = (box) =>
  elementsIn(box)
    .filter((element) => element.checkVisibility())
    .map((element) => `${element.localName} ${LOOKS.map((name) => getComputedStyle(element)[name])}`);

async function drawn(scene) {
  const box = Object.assign(await show('<div></div>'), { innerHTML: scene.markup });
  await scene.ready(box);
  return box;
}

for (const [name, definition] of Object.entries(SCENES)) {
  describe(`the scene "${name}"`, () => {
    for (const [situation, change] of Object.entries(SITUATIONS)) {
      it(`shows and acts ${situation}`, async () => {
        const usual = await usualView(definition);
        const scene = cast(definition);
        const box = await change(await drawn(scene), scene);
        // An element that has not noticed the change yet would still show what it did before.
        await tick();
        await eventually(() => expect(seenIn(box, true)).to.equal(usual));
        await scene.use(box);
      });
    }

    it('looks the same in a frame, and back in the page', async () => {
      const box = await drawn(cast(definition));
      const usual = looksOf(box);
      const { parentNode, offsetWidth } = box;
      const frame = Object.assign(document.createElement('iframe'), {
        width: offsetWidth,
        height: innerHeight,
        src: '/test/contract/frame.html',
      });
      await new Promise((resolve) => parentNode.appendChild(frame).addEventListener('load', resolve));
      frame.contentDocument.body.append(box);
      await eventually(() => expect(looksOf(box)).to.eql(usual));
      parentNode.append(box);
      await eventually(() => expect(looksOf(box)).to.eql(usual));
    });
  });
}
