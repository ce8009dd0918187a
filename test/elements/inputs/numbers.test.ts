import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { boxOf, clickAt, dragBy, inside, moveTo } from '../../support/popups.js';
import {
  $,
  $$,
  click,
  expect,
  frame,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { fieldContract, hasFocus, retype, sent } from './contract.js';

const values = {
  first: { attribute: 'value="1"', value: 1, sent: ['1'] },
  second: { attribute: 'value="2.5"', value: 2.5, sent: ['2.5'] },
};
fieldContract('x-input-number-spinner', { ...values, edit: () => retype('2.5') });
const stepped = { ...values, attributes: 'min="1" step="1.5"', edit: () => press('ArrowUp') };
fieldContract('x-spinner', stepped);
fieldContract('x-input-number-slider', stepped);

const inForm = async (tag, attributes) =>
  (
    await show(
      `<form><${tag} name="f" label="Sum" ${attributes}></${tag}><button type="button">Next</button></form>`,
      'form{padding:50px}',
    )
  ).firstChild;
const buttons = (field) => $$('.step', field.shadowRoot);
const shown = (field) => inside(field, 'input').value;
const error = (field) => textOf(inside(field, '.error'));

/** The value after each key. */
async function valuesAfter(field, ...keys) {
  const seen = [];
  field.focus();
  for (const key of keys) seen.push((await press(key), field.value));
  return seen;
}

describe('x-input-number-spinner', () => {
  const spinner = (attributes = '') => inForm('x-input-number-spinner', attributes);

  it('is a spin button, key by key', async () => {
    const field = await spinner('value="5" min-value="0" max-value="20"');
    const keys = [
      'ArrowUp',
      'ArrowDown',
      'PageUp',
      'PageUp',
      'PageDown',
      'Home',
      'ArrowDown',
      'End',
      'Shift+Home',
      'ArrowLeft',
    ];
    expect(await valuesAfter(field, ...keys)).to.eql([6, 5, 15, 20, 10, 0, 0, 20, 20, 20]);
    const { role, ariaValueNow, ariaValueMin, ariaValueMax, ariaValueText } = inside(field, 'input');
    expect([role, ariaValueNow, ariaValueMin, ariaValueMax, ariaValueText]).to.eql([
      'spinbutton',
      '20',
      '0',
      '20',
      '20',
    ]);
    expect(buttons(field).map(({ ariaDisabled }) => ariaDisabled)).to.eql(['false', 'true']);
    await press('Tab');
    expect(hasFocus(field)).to.be.false;
  });

  it('leaves Home to the caret while the user types, and steps from what was typed', async () => {
    const field = await spinner('min="0" max="99"');
    expect(await valuesAfter(field, '5', 'Home', '1', 'ArrowUp')).to.eql([5, 5, 15, 16]);
    expect(shown(field)).to.equal('16');
  });

  it('steps in exact decimals, and submits no exponent', async () => {
    const field = await spinner('step="0.1" prompt-text="Kilos"');
    expect([field.value, sent(), inside(field, 'input').placeholder]).to.eql([null, [''], 'Kilos']);
    await valuesAfter(field, 'ArrowUp', 'ArrowUp', 'ArrowUp');
    expect([shown(field), sent()]).to.eql(['0.3', ['0.3']]);
    field.value = 1e-7;
    expect(sent()).to.eql(['0.0000001']);
    field.value = '';
    expect(field.value).to.be.null;
  });

  it('shows and reads its locale, or the language around it', async () => {
    const field = await spinner('locale="de_DE" value="1234.5"');
    expect(shown(field)).to.equal('1.234,5');
    field.focus();
    await retype('1.5');
    await press('Tab');
    expect([shown(field), sent()]).to.eql(['1,5', ['1.5']]);
    $('form').lang = 'ar-EG';
    field.removeAttribute('locale');
    await settled();
    expect([shown(field), sent()]).to.eql(['١٫٥', ['1.5']]);
  });

  it('keeps text that it cannot read, says what it expects, and submits nothing for it', async () => {
    const field = await spinner('value="7" locale="de"');
    field.focus();
    await retype('1,2,3');
    await press('ArrowUp');
    await click(buttons(field)[1]);
    await press('Tab');
    expect([shown(field), field.value, sent(), field.validity.badInput]).to.eql(['1,2,3', null, [], true]);
    expect(error(field)).to.equal('Enter a number, such as 1.234,5.');
    await expect(field).to.be.accessible();
  });

  it('does not clamp what is out of range, but says so, until a step brings it back', async () => {
    const field = await spinner('min="1" max="12"');
    await type(field, '99');
    await press('Tab');
    expect([sent(), field.validity.rangeOverflow, error(field)]).to.eql([['99'], true, 'Enter a number from 1 to 12.']);
    expect(await valuesAfter(field, 'ArrowUp', 'ArrowDown')).to.eql([99, 12]);
    expect(error(field)).to.equal('');
    Object.assign(field, { max: null, value: 0 });
    expect([field.validity.rangeUnderflow, field.validationMessage]).to.eql([true, 'Enter 1 or more.']);
  });

  it('repeats while a button or a key is held, and fires change once at the end', async () => {
    const field = await spinner('value="0" max="3"');
    const heard = record(field, 'input change');
    await moveTo(buttons(field)[1]);
    await sendMouse({ type: 'down' });
    await until(() => field.value === 3);
    await sendMouse({ type: 'up' });
    expect([heard.splice(0), hasFocus(field)]).to.eql([['input', 'input', 'input', 'change'], true]);
    for (const action of ['down', 'down', 'up']) await sendKeys({ [action]: 'ArrowDown' });
    expect([heard, field.value]).to.eql([['input', 'input', 'change'], 1]);
  });

  it('makes one step for a click, also for that of a screen reader, and silent ones from script', async () => {
    const field = await spinner('value="0"');
    const heard = record(field, 'change');
    await click(buttons(field)[0]);
    buttons(field)[0].click();
    expect(field.value).to.equal(-2);
    field.increase();
    expect(field.value).to.equal(-1);
    field.decrease();
    expect([field.value, heard.length]).to.eql([-2, 2]);
  });

  it('goes round if it is cycled, and takes no text unless typing is allowed', async () => {
    const field = await spinner(
      'value="23" min="0" max="23" cycled enableManualInput="false" button-alignment="left" input-size="2"',
    );
    expect(await valuesAfter(field, 'ArrowUp', '7', 'ArrowDown')).to.eql([0, 0, 23]);
    expect([field.typingAllowed, inside(field, 'input').size]).to.eql([false, 2]);
    expect(boxOf(buttons(field)[1]).x).to.be.below(boxOf(inside(field, 'input')).x);
  });

  it('asks for a keypad that has the keys for its values', async () => {
    const modes = [];
    for (const each of ['min="0"', 'min="0" step="0.5"', ''])
      modes.push(inside(await spinner(each), 'input').inputMode);
    expect(modes).to.eql(['numeric', 'decimal', 'text']);
  });

  it('shows a percentage, and tells its author of settings that make no sense', async () => {
    const field = await spinner(`value="0.125" format-options='{"style":"percent","maximumFractionDigits":0}'`);
    expect(shown(field)).to.equal('12.5%');
    Object.assign(field, { formatOptions: { style: 'currency' }, step: 0, min: 2, max: 1, value: '1,5' });
    await settled();
    const said = reports().join('\n');
    for (const each of [/maximumFractionDigits/, /plain number\. .*currency/i, /above 0/, /Swap/, /value="1,5"/])
      expect(said).to.match(each);
  });
});

describe('x-input-number-slider', () => {
  const slider = (attributes = '') => inForm('x-input-number-slider', attributes);
  const handleOf = (field) => inside(field, '[role=slider]');
  const tooltip = (field) => textOf(inside(field, ':popover-open'));
  /** The pixels that the handle can travel. */
  const travel = (field, size = 'width') => boxOf(inside(field, '.rail'))[size] - boxOf(handleOf(field))[size];

  it('is a slider, key by key', async () => {
    const field = await slider('value="50"');
    const keys = ['ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'ArrowLeft', 'End'];
    expect(await valuesAfter(field, ...keys)).to.eql([51, 52, 51, 50, 60, 50, 0, 0, 100]);
    const { ariaValueNow, ariaValueMin, ariaValueMax, ariaOrientation } = handleOf(field);
    expect([ariaValueNow, ariaValueMin, ariaValueMax, ariaOrientation, shown(field)]).to.eql([
      '100',
      '0',
      '100',
      'horizontal',
      '100',
    ]);
  });

  it('follows a drag with a tooltip, and fires change when it is let go', async () => {
    const field = await slider('value="0.2" max="1" step="0.1"');
    const heard = record(field, 'change');
    await dragBy(handleOf(field), travel(field) / 2, 30, () => expect([tooltip(field), heard]).to.eql(['0.7', []]));
    expect([sent(), heard, tooltip(field), hasFocus(field)]).to.eql([['0.7'], ['change'], undefined, true]);
  });

  it('takes a drag back on Escape, and stays put while it is read-only', async () => {
    const field = await slider('value="20" show-tooltip="false"');
    const heard = record(field, 'change');
    await dragBy(handleOf(field), 60, 0, async () => {
      expect([field.value > 20, tooltip(field)]).to.eql([true, undefined]);
      await press('Escape');
    });
    field.readonly = true;
    await dragBy(handleOf(field), 60, 0);
    expect([field.value, heard]).to.eql([20, []]);
  });

  it('goes to where the track is pressed, and to an end that lies between steps', async () => {
    const field = await slider('max="10" step="3" handle-type="bar"');
    const heard = record(field, 'change');
    expect(handleOf(field).ariaValueText).to.equal('No value');
    const { x, y, width } = boxOf(inside(field, '.track'));
    await clickAt([x + width * 0.62, y]);
    expect(field.value).to.equal(6);
    await clickAt([x + width - 2, y]);
    expect([field.value, heard.length]).to.eql([10, 2]);
  });

  it('runs from the right in right-to-left text, and upwards when it is vertical', async () => {
    const field = await slider('value="0" step="10" dir="rtl"');
    await dragBy(handleOf(field), -travel(field) * 0.3, 0);
    expect(await valuesAfter(field, 'ArrowLeft', 'ArrowUp', 'ArrowRight')).to.eql([40, 50, 40]);
    field.orientation = 'vertical';
    await frame();
    await dragBy(handleOf(field), 0, -travel(field, 'height') * 0.3);
    expect([field.value, handleOf(field).ariaOrientation]).to.eql([70, 'vertical']);
  });

  it('takes a typed number, and sends the user to text that it cannot read', async () => {
    const field = await slider('value="1" input-position="left"');
    const input = inside(field, 'input');
    expect(boxOf(input).x).to.be.below(boxOf(handleOf(field)).x);
    input.focus();
    await retype('120');
    await press('Tab');
    expect([field.value, handleOf(field).ariaValueNow, error(field)]).to.eql([
      120,
      '100',
      'Enter a number from 0 to 100.',
    ]);
    await type(input, 'x');
    $('button').focus();
    await settled();
    $('form').reportValidity();
    expect([field.shadowRoot.activeElement === input, input.ariaInvalid, input.ariaLabel]).to.eql([
      true,
      'true',
      'Sum',
    ]);
  });

  it('shows arrows, limits and the box as it is told', async () => {
    const field = await slider('value="5" show-arrows show-input="false" show-boundary-values="false"');
    await click(buttons(field)[1]);
    await press('ArrowUp');
    expect([tooltip(field), inside(field, 'input'), inside(field, '.bounds')]).to.eql(['7', null, null]);
    await expect(field).to.be.accessible();
    await press('Tab');
    expect(tooltip(field)).to.be.undefined;
  });
});
