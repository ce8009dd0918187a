import {
  $,
  active,
  boxOf,
  click,
  expect,
  focused,
  frame,
  FRUIT,
  inForm,
  inside,
  isOpen,
  option,
  press,
  record,
  retype,
  sent,
  settled,
  show,
  textOf,
} from './combobox-support.js';
import { fieldContract } from './contract.js';

const first = { attribute: 'value="a"', value: 'a', sent: ['a'] };
const second = { attribute: 'value="b"', value: 'b', sent: ['b'] };
fieldContract('x-inplace-input', { first, second, enter: false, edit: async () => (await press('F2'), retype('b')) });
fieldContract('x-inplace-select', {
  first,
  second,
  enter: false,
  children: FRUIT,
  edit: () => press('F2', 'b', 'Enter'),
});

const label = () => inside('#f', '.label');

describe('x-inplace-input', () => {
  it('saves on Enter and cancels on Escape, and has its old value until then', async () => {
    const field = await inForm(
      'x-inplace-input',
      'default-label="Name it" input-width="90" label-style="color:red" changed-style="color:blue"',
    );
    const heard = record($('form'), 'input change');
    expect([textOf(label()), label().style.color]).to.eql(['Name it', 'red']);
    await press('Enter', 'a');
    expect([field.isEditState(), sent(), heard, boxOf(inside(field, '.box')).width]).to.eql([true, [''], [], 90]);
    await expect($('form')).to.be.accessible();
    await press('Enter');
    expect([sent(), heard, focused(), label().style.color]).to.eql([['a'], ['input', 'change'], 'Fruit: a', 'blue']);
    await press('Space', 'z', 'Escape');
    await frame();
    expect([field.isEditState(), focused(), heard.length, field.submits]).to.eql([false, 'Fruit: a', 2, []]);
  });

  it('has buttons with show-controls, and cancels when left if save-on-blur is false', async () => {
    await show(
      '<label>Name <x-inplace-input id="f" value="a" show-controls save-on-blur="false"></x-inplace-input></label><button>Next</button>',
    );
    for (const [end, value] of [
      [() => click('button'), 'a'],
      [() => click(inside('#f', '[part=cancel]')), 'a'],
      [() => press('Tab', 'Tab', 'Enter'), 'a'],
      [() => click(inside('#f', '[part=save]')), 'b'],
    ]) {
      await click(label());
      await press('b');
      await end();
      expect([$('#f').value, $('#f').isEditState()]).to.eql([value, false]);
    }
  });

  it('starts on its edit-event, and is driven from script', async () => {
    const field = await inForm('x-inplace-input', 'value="a" edit-event="dblclick"');
    await click(label());
    expect(field.isEditState()).to.be.false;
    label().dispatchEvent(new MouseEvent('dblclick'));
    await press('b');
    field.cancel();
    field.edit();
    await press('End', 'c');
    field.save();
    await settled();
    expect([field.value, textOf(label())]).to.eql(['ac', 'ac']);
  });
});

describe('x-inplace-select', () => {
  it('opens on a click and saves the choice', async () => {
    const field = await inForm('x-inplace-select', 'value="a"', FRUIT);
    await click(label());
    expect(active()).to.equal('Apple');
    await expect($('form')).to.be.accessible();
    await click(option('Banana'));
    expect([sent(), field.isEditState(), focused()]).to.eql([['b'], false, 'Fruit: Banana']);
    await press('Enter', 'Home', 'Escape');
    expect([sent(), field.isEditState(), isOpen()]).to.eql([['b'], false, false]);
    await press('Enter', 'Home', 'Tab');
    expect([sent(), document.activeElement.id]).to.eql([['a'], 'save']);
  });

  it('waits for Enter if save-on-select is false, and for a key if open-on-edit is', async () => {
    const field = await inForm('x-inplace-select', 'value="a" open-on-edit="false" save-on-select="false"', FRUIT);
    await press('Enter');
    expect([field.isEditState(), isOpen()]).to.eql([true, false]);
    await press('End', 'Enter');
    expect([field.value, textOf(inside(field, '.shown'))]).to.eql(['a', 'Éclair']);
    await press('Enter');
    expect([field.value, field.isEditState()]).to.eql(['e', false]);
    field.showPopup();
    await settled();
    expect([field.isEditState(), active()]).to.eql([true, 'Éclair']);
    field.hidePopup();
    expect(isOpen()).to.be.false;
  });
});
