import { resetFormValidation } from '../../../src/index.js';
import { boxOf, inside, moveTo } from '../../support/popups.js';
import {
  $,
  $$,
  click,
  description,
  expect,
  form,
  frame,
  icons,
  iconWords,
  lines,
  mockServer,
  notice,
  press,
  reports,
  submit,
  textOf,
  type,
  until,
} from './support.js';

const FIELD = '<label for="f">Mail</label><input id="f" name="mail" value="a">';
const RULES = `<x-validate-email summary="Bad" detail="It needs an @."></x-validate-email><x-validate-length minimum="3" summary="Short."></x-validate-length>`;

describe('x-message and x-messages', () => {
  it('show the first message of a field, or all, as far as summary and detail are wanted', async () => {
    await form(`${FIELD}${RULES}<x-message id="a" for="f" summary-style="color:rgb(1, 2, 3)" detail-class="more" icon-style="display:none"></x-message>
      <x-message id="b" for="f" show-summary="false"></x-message><x-messages id="c" for="mail" show-detail="false"></x-messages>`);
    expect([$('#a').matches(':state(empty)'), $('#a').offsetHeight]).to.eql([true, 0]);
    await submit();
    expect([lines('#a'), lines('#b'), lines('#c'), icons()]).to.eql([
      ['Bad It needs an @.'],
      ['It needs an @.'],
      ['Bad', 'Short.'],
      [],
    ]);
    expect([
      inside('#a', '[part~=summary]').style.color,
      textOf(inside('#a', '[part~=more]')),
      inside('#a', '[part~=icon]').checkVisibility(),
    ]).to.eql(['rgb(1, 2, 3)', 'It needs an @.', false]);
    await expect($('form')).to.be.accessible();
    await press('End', '@');
    expect(lines('#c')).to.eql(['Bad', 'Short.']);
    await press('b');
    expect([lines('#a'), lines('#c'), $('#f').getAttributeNames()]).to.eql([[], [], ['id', 'name', 'value']]);
  });

  it('are tied to the field, beside the author’s own description', async () => {
    await form('<p id="hint">Hint.</p><input id="f" required aria-describedby="hint"><x-message for="f"></x-message>');
    await submit();
    expect([description(), $('#f').ariaInvalid]).to.eql(['Fill in this field. Hint.', 'true']);
    await press('a');
    expect($('#f').getAttribute('aria-describedby')).to.equal('hint');
  });

  it('without for list their form’s messages, each leading to its field', async () => {
    await form(
      `<x-messages id="all"></x-messages><x-messages id="global" global-only>Down for upkeep.</x-messages>${FIELD}${RULES}<label>Name <input id="g" required></label>`,
    );
    await submit();
    expect([lines('#all'), lines('#global'), icons()]).to.eql([
      ['Mail: Bad It needs an @.', 'Mail: Short.', 'Name: Fill in this field.'],
      ['Down for upkeep.'],
      [],
    ]);
    await click($$('button', $('#all').shadowRoot).at(-1));
    expect(document.activeElement.id).to.equal('g');
    await expect($('form')).to.be.accessible();
  });

  it('take over what one of our fields would say under itself', async () => {
    await form('<x-input-text id="f" type="email" label="Mail"></x-input-text><x-message for="f"></x-message>');
    await type('#f', 'a');
    await press('Tab');
    expect([lines().length, textOf(inside('#f', '.error')), $('#f').matches(':state(user-invalid)')]).to.eql([
      1,
      '',
      true,
    ]);
  });

  it('leave one of our fields looking valid until the user is told why it is not', async () => {
    await form('<x-input-text id="f" label="Mail"><x-validate-email></x-validate-email></x-input-text>');
    await type('#f', 'a');
    await press('Tab');
    expect([$('#f').validity.valid, $('#f').matches(':state(user-invalid)')]).to.eql([false, false]);
  });

  it('name a for that matches nothing', async () => {
    await form('<x-message for="nowhere"></x-message>');
    await until(() => reports().join().includes('<x-message>: no field has the id or the name "nowhere"'));
  });
});

describe('the server’s messages', () => {
  const page = async (content) => {
    const server = mockServer();
    await form(`${content}<x-command-button url="${server.url}">Save</x-command-button>`);
    return async (reply, status = 422) => {
      await click('x-command-button');
      await server.answer(reply, { status }, $('x-command-button'));
      await frame();
    };
  };
  const kit = (content = '') => `<x-messages id="mail-messages" for="mail" ajax-rendered>${content}</x-messages>`;
  const TWO =
    '<x-message level="warn"><span class="x-summary">Odd.</span></x-message><br><x-message level="error"><span class="x-summary">Taken</span> <span class="x-detail">By Ada.</span></x-message>';

  it('give their field the focus where the focus-target of the request is not in the page', async () => {
    const answer = await page(`${FIELD}${kit()}`);
    $('x-command-button').focusTarget = 'conflict';
    await answer(kit(TWO));
    expect(document.activeElement.id).to.equal('f');
  });

  it('show in a 422, mark and focus the field in its closed tab, go with the next key, and come back', async () => {
    const answer = await page(
      `<x-tab-panel><x-tab header="A">a</x-tab><x-tab header="B">${FIELD}${kit()}</x-tab></x-tab-panel>`,
    );
    for (const key of 'bc') {
      await answer(kit(TWO));
      expect([lines(), description(), $('#f').ariaInvalid, document.activeElement.id]).to.eql([
        ['Odd.', 'Taken By Ada.'],
        'Taken: By Ada. Odd.',
        'true',
        'f',
      ]);
      expect($('form').checkValidity()).to.be.true;
      await press(key);
      await frame();
      expect([lines(), description()]).to.eql([[], '']);
    }
  });

  it('are re-rendered without being named, unless ajax-rendered is false, and keep their markup', async () => {
    const both = (content) =>
      `<x-message id="m" for="f">${content}</x-message><x-message id="n" for="f" ajax-rendered="false">${content}</x-message>`;
    const answer = await page(FIELD + both(''));
    await answer(both('Taken. <a href="/login">Log in?</a>'));
    expect([lines('#m'), lines('#n'), $('#m a').checkVisibility()]).to.eql([['Taken. Log in?'], [], true]);
    await answer(both(''), 200);
    expect([lines('#m'), description()]).to.eql([[], '']);
  });

  it('reach a tag that has no id, by its for', async () => {
    const answer = await page(`${FIELD}<x-message for="f"></x-message>`);
    await answer('<!doctype html><x-message for="f">Taken.</x-message>');
    expect(lines()).to.eql(['Taken.']);
    await answer('<!doctype html><x-message for="f"></x-message>', 200);
    expect(lines()).to.eql([]);
  });

  it('of the level info do not make the field invalid', async () => {
    await form(`${FIELD}<x-message for="f" level="info">We never share it.</x-message>`);
    expect([description(), $('#f').ariaInvalid, inside('x-message', '[role=img]').ariaLabel]).to.eql([
      'We never share it.',
      null,
      'Note',
    ]);
  });

  it('with no place in the page get the floating icon or, if they are about no field, a notice', async () => {
    const reply = `${kit(TWO)}<x-messages id="messages" global-only><x-message>Closed today.</x-message></x-messages>`;
    let answer = await page(`${FIELD}<x-client-validation-support></x-client-validation-support>`);
    await answer(reply);
    expect([textOf(iconWords()), notice()]).to.eql(['Taken: By Ada. Odd.', 'Closed today.']);
    answer = await page(
      `${FIELD}<x-client-validation-support use-default-server-validation-presentation="false"></x-client-validation-support>`,
    );
    await answer(kit(TWO));
    expect([icons(), $('#f').ariaInvalid]).to.eql([[], 'true']);
  });
});

describe('the floating icon', () => {
  const ROW = `<p id="row">${FIELD}${RULES}<select id="s" required aria-label="S"><option></select><i id="after">after</i></p>`;
  const CSS = '#row{margin:80px}';

  it('is the default, moves nothing, and shows its words under the focus or the pointer', async () => {
    await form(ROW, { css: CSS });
    const boxes = () => JSON.stringify(['#f', '#s', '#after', '#go'].map(boxOf));
    const before = boxes();
    await submit();
    const [icon, field] = [boxOf(icons()[0]), boxOf('#f')];
    expect([boxes(), icons().length, $('#row').children.length]).to.eql([before, 2, 6]);
    expect([
      icon.left < field.right && field.right < icon.right,
      icon.top < field.top && field.top < icon.bottom,
    ]).to.eql([true, true]);
    const seen = () => icons().map((each) => iconWords(each).checkVisibility());
    expect([seen(), textOf(iconWords())]).to.eql([[true, false], 'Bad: It needs an @. Short.']);
    $('#go').focus();
    await moveTo('#s');
    await until(() => String(seen()) === 'false,true');
  });

  it('follows its field, and hides with it', async () => {
    await form(ROW, { css: CSS });
    await submit();
    const { x } = boxOf(icons()[0]);
    $('#row').style.marginLeft = '120px';
    await until(() => boxOf(icons()[0]).x === x + 40);
    $('#row').hidden = true;
    await until(() => !icons().length);
    $('#row').hidden = false;
    await until(() => icons().length === 2);
  });

  it('stays away when script moves the focus and then takes the messages away', async () => {
    await form(ROW, { css: CSS });
    await submit();
    $('#s').focus();
    resetFormValidation('form');
    await frame();
    expect(icons().length).to.equal(0);
  });

  it('is set by its tag, whose style and class the field takes', async () => {
    await form(ROW, { css: CSS });
    await submit();
    const usual = boxOf(icons()[0]);
    const image = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E';
    await form(
      `${ROW}<x-floating-icon-message for="f" class="mine" show-summary="false" image-url="${image}" horizontal-offset="10" vertical-offset="-5"></x-floating-icon-message>
      <x-floating-icon-message for="s" class="mine" no-image no-style show-detail="false"></x-floating-icon-message>`,
      { css: CSS },
    );
    $('x-floating-icon-message').style.color = 'red';
    await submit();
    const { x, y } = boxOf(icons()[0]);
    expect([
      Math.round(x - usual.x),
      Math.round(y - usual.y),
      inside(icons()[0], 'img').src,
      textOf(iconWords()),
    ]).to.eql([10, -5, image, 'It needs an @. Short.']);
    expect([$('#f').className, $('#f').style.color, $('#s').className, inside(icons()[1], '.icon')]).to.eql([
      'x-invalid mine',
      'red',
      '',
      null,
    ]);
    await press('End', '@', 'b');
    expect($('#f').getAttributeNames()).to.eql(['id', 'name', 'value']);
  });

  it('takes its pattern from the support tag, which can also leave it to the browser', async () => {
    await form(
      `${ROW}<x-client-validation-support><x-floating-icon-message class="mine"></x-floating-icon-message></x-client-validation-support>`,
    );
    await submit();
    expect($$('.mine.x-invalid')).to.have.length(2);
    await form(
      `${ROW}<x-client-validation-support use-default-client-validation-presentation="false"></x-client-validation-support>`,
    );
    let reported = 0;
    $('#f').reportValidity = () => reported++;
    expect([await submit(), icons(), reported]).to.eql([false, [], 1]);
  });

  it('is inside the modal panel that holds its field', async () => {
    await form(`<x-modal-panel open header="Edit">${FIELD}${RULES}<button id="save">Save</button></x-modal-panel>`);
    await click('#save');
    await until(() => inside('x-modal-panel', '.x-floating-icon')?.checkVisibility());
  });
});

describe('a message bundle', () => {
  it('gives the originals’ keys their texts, in the page’s language, with Java’s quoting', async () => {
    const server = mockServer();
    const files = {
      'texts.properties': `org.openfaces.EMailValidatorMessage = Base
org.openfaces.EMailValidatorMessage_detail = ''{0}'': not the \\{1\\} mail, '{0}'
javax.faces.validator.LengthValidator.MINIMUM={1}: under {0}
org.openfaces.EqualValidatorMessage_detail = ''{0}'' must equal ''{1}''`,
      'texts_it.properties':
        'org.openfaces.EMailValidatorMessage: Non \\u00e8 valida\r\njakarta.faces.component.UIInput.REQUIRED {0} manca',
    };
    await form(
      `<x-client-validation-support message-bundle="${server.url}/texts"></x-client-validation-support>${FIELD}
      <x-validate-email><x-message-param value="first user's"></x-message-param></x-validate-email><x-validate-length minimum="3"></x-validate-length>
      <x-validate-equal for="g"></x-validate-equal><x-messages for="f"></x-messages><input id="g" aria-label="Name" required>`,
      { attributes: 'lang="it-CH"' },
    );
    await submit();
    for (let file = 0; file < 3; file++) {
      const { url, reply } = await server.next();
      const text = files[url.split('/').at(-1)];
      await reply(text, { status: text ? 200 : 404 });
    }
    await until(() => description('#g') === 'Name manca');
    await frame();
    expect(lines()).to.eql([
      "Non è valida 'Mail': not the first user's mail, {0}",
      'Mail: under 3',
      "'Mail' must equal 'Name'",
    ]);
  });

  it('that is missing is named, and the built-in texts apply', async () => {
    await form(
      '<x-client-validation-support message-bundle="/none.properties"></x-client-validation-support><input id="f" required>',
    );
    await until(() => reports().join().includes('There is none of /none.properties, /none_en.properties'));
    expect([await submit(), description()]).to.eql([false, 'Fill in this field.']);
  });
});
