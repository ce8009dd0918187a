import { $, boxOf, click, expect, frame, record, settled, show, until } from '../../support/popups.js';

const TEXT = '<b id="in">Inside</b>';
const ITEM = '<x-menu-item id="in" value="Inside" keep-open></x-menu-item>';
const CONTENT = {
  'x-popup-layer': TEXT,
  'x-window': TEXT,
  'x-modal-panel': TEXT,
  'x-popup-panel': TEXT,
  'x-confirmation': '<b id="in" slot="message">Inside</b>',
  'x-tooltip': TEXT,
  'x-popup-menu': ITEM,
  'x-context-menu': ITEM,
};

for (const [tag, content] of Object.entries(CONTENT)) {
  describe(`${tag}, in a button in a transformed box that clips`, () => {
    it('is drawn outside the box, and keeps its clicks and its events from what is around it', async () => {
      const form = await show(
        `<form><button>Go<${tag} id="p">${content}</${tag}></button></form>`,
        'form{transform:scale(1);overflow:hidden;width:40px;height:20px}',
      );
      form.addEventListener('submit', (event) => event.preventDefault());
      const own = record($('#p'), 'show hide');
      const outer = [record($('button'), 'click'), record(form, 'beforeshow show beforehide hide submit')];
      $('#p').show();
      await settled();
      await frame();
      const { x, y, width, height } = boxOf('#in');
      const [across, down] = [x + width / 2, y + height / 2];
      expect(across > boxOf(form).right || down > boxOf(form).bottom).to.be.true;
      expect(document.elementFromPoint(across, down)).to.equal($('#in'));
      await click('#in');
      $('#p').hide();
      await until(() => own.length === 2);
      expect([own, outer.flat()]).to.eql([['show', 'hide'], []]);
    });
  });
}
