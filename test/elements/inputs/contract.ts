import { flatAncestry, focusedElement } from '../../../src/core/dom/dom.js';
import { $, click, expect, frame, mockServer, once, press, settled, show, until } from '../../support/page.js';

/** What the form submits under a name. */
export const sent = (name = 'f') => new FormData($('form')).getAll(name).map((each) => each.name ?? each);

/** What a request carried under a name. A file is given by its own name. */
export const received = async ({ body, headers }, name = 'f') =>
  (await new Response(body, { headers }).formData()).getAll(name).map((each) => each.name ?? each);

/** The element in a field that a screen reader announces. */
export const namedIn = (field) => $('.named', field.shadowRoot) ?? $('.control', field.shadowRoot);

export const hasFocus = (field) => flatAncestry(focusedElement()).includes(field);

/** Replaces the text of a focused field by typing, as a user does. */
export async function retype(text) {
  await press('Control+a', 'Backspace', ...[...text].map((key) => (key === '+' ? 'NumpadAdd' : key)));
}

/**
 * What every field must do. Restoring on Back takes a page of its own, and is in `test/e2e/fields.test.ts`.
 *
 * @param attributes, children - The rest of its markup.
 * @param first, second - Two values: `attribute` as written in the tag, `value` as the property gives it, `sent` as submitted.
 * @param edit - Makes a focused field go from `first` to `second` by the keyboard alone. The suite then leaves it, by Tab.
 * @param empty - What it submits with no value. With `null` it always has one.
 * @param property - The property that holds `value`.
 * @param enter - Whether Enter submits, as in a native input.
 * @param declarable - Whether markup can give it a value. If not, `first` is its being empty.
 */
export function fieldContract(
  tag,
  {
    attributes = '',
    children = '',
    first,
    second,
    edit,
    empty = [''],
    property = 'value',
    enter = true,
    declarable = true,
    title = tag,
  },
) {
  const markup = (more = first.attribute, id = 'id="f"') =>
    `<${tag} ${id} name="f" ${attributes} ${more}>${children}</${tag}>`;
  const inForm = async (more, after = '', form = '') => {
    await show(
      `<form ${form}><label for="f">Price</label>${markup(more)}<button id="next" type="button">Next</button>${after}</form>`,
    );
    await frame();
    return $('#f');
  };
  // A combobox looks typed text up in slices, which on a busy machine take more than one task.
  const leave = () => ($('#next').focus(), frame().then(settled));
  const editIn = async (field) => (field.focus(), await settled(), await edit(field));
  const holds = (field, { value, sent: entries }) => expect([field[property], sent()]).to.eql([value, entries]);

  describe(`${title}, as every field`, () => {
    if (declarable)
      it('takes its value from the attribute, and again when that changes', async () => {
        const field = await inForm();
        holds(field, first);
        const stage = Object.assign(document.createElement('template'), { innerHTML: markup(second.attribute) });
        const next = stage.content.firstChild;
        for (const name of field.getAttributeNames()) if (!next.hasAttribute(name)) field.removeAttribute(name);
        for (const { name, value } of next.attributes) field.setAttribute(name, value);
        holds(field, second);
      });

    it('takes its value from the property at once, with no event and no change of its attributes', async () => {
      const field = await inForm();
      const before = field.cloneNode().outerHTML;
      for (const type of ['input', 'change']) field.addEventListener(type, () => expect.fail(`It fired ${type}`));
      field[property] = second.value;
      holds(field, second);
      field.setValue(first.value);
      expect([field.getValue(), sent()]).to.eql([first.value, first.sent]);
      await settled();
      expect(field.cloneNode().outerHTML).to.equal(before);
    });

    it('has its new value when input and then change bubble, and change comes once', async () => {
      const field = await inForm();
      const heard = [];
      for (const type of ['input', 'change'])
        $('form').addEventListener(type, ({ target }) => heard.push([type, target === field, field[property]]));
      await editIn(field);
      await leave();
      holds(field, second);
      expect(heard.slice(-2)).to.eql([
        ['input', true, second.value],
        ['change', true, second.value],
      ]);
      expect(heard.filter(([type]) => type === 'change')).to.have.length(1);
    });

    it('lets a framework write the value back at every input', async () => {
      const field = await inForm();
      field.addEventListener('input', () => (field[property] = structuredClone(field[property])));
      let changes = 0;
      field.addEventListener('change', () => changes++);
      await editIn(field);
      await leave();
      holds(field, second);
      expect(changes).to.equal(1);
    });

    it('goes back to its markup on reset, which leaves the buttons alone', async () => {
      const field = await inForm(undefined, '<x-command-button name="op" value="save">Save</x-command-button>');
      await editIn(field);
      $('form').reset();
      await settled();
      await leave();
      holds(field, first);
      expect($('x-command-button button').value).to.equal('save');
    });

    it('is out of the form and of reach while it, or its fieldset, is disabled', async () => {
      await show(
        `<form><button id="before" type="button">Before</button><fieldset disabled>${markup()}</fieldset><button id="next" type="button">Next</button></form>`,
      );
      const field = $('#f');
      const isOff = async () => {
        await settled();
        $('#before').focus();
        await press('Tab');
        return [!sent().length, document.activeElement === $('#next')];
      };
      expect(await isOff()).to.eql([true, true]);
      $('fieldset').disabled = false;
      expect(await isOff()).to.eql([false, false]);
      field.disabled = true;
      expect(await isOff()).to.eql([true, true]);
      field.setAttribute('disabled', 'false');
      expect(await isOff()).to.eql([false, false]);
    });

    it('is submitted but cannot be changed while it is read-only', async () => {
      const field = await inForm(`${first.attribute} readonly`);
      await editIn(field);
      await leave();
      holds(field, first);
    });

    it('is validated although it has readonly="false"', async () => {
      const field = await inForm(`${first.attribute} readonly="false"`);
      expect([field.hasAttribute('readonly'), field.willValidate]).to.eql([false, true]);
    });

    it('is focused and named by its label, or else by its attribute', async () => {
      const field = await inForm(`${first.attribute} label="Cost"`);
      expect(namedIn(field).ariaLabel).to.match(/^Price/);
      await click('label');
      expect(hasFocus(field)).to.be.true;
      await press('Escape');
      await show(markup(`${first.attribute} label="Cost"`));
      expect(namedIn($('#f')).ariaLabel).to.match(/^Cost/);
      await show(`<label>Sum ${markup()}</label>`);
      expect(namedIn($('#f')).ariaLabel).to.match(/^Sum/);
    });

    it('passes axe', async () => {
      await inForm();
      await expect($('form')).to.be.accessible();
    });

    it(enter ? 'presses the default button on Enter' : 'leaves the form alone on Enter', async () => {
      const field = await inForm(undefined, '<button id="save">Save</button><button>Other</button>');
      const submitters = [];
      $('form').addEventListener('submit', (event) => (event.preventDefault(), submitters.push(event.submitter.id)));
      field.focus();
      await press('Enter');
      if (enter) await until(() => submitters.length);
      await frame();
      await frame();
      expect(submitters).to.eql(enter ? ['save'] : []);
    });

    if (empty) {
      it('is invalid while it is required and empty, and gets the focus on a submit', async () => {
        const field = await inForm('required required-message="Say."', '<button id="save">Save</button>');
        $('form').addEventListener('submit', (event) => (event.preventDefault(), expect.fail('It was submitted')));
        expect([sent(), field.validity.valueMissing, field.validationMessage]).to.eql([empty, true, 'Say.']);
        expect(field.matches(':state(user-invalid)')).to.be.false;
        await click('#save');
        expect([hasFocus(field), field.matches(':state(user-invalid)'), namedIn(field).ariaInvalid]).to.eql([
          true,
          true,
          'true',
        ]);
        field[property] = (declarable ? first : second).value;
        expect([$('form').checkValidity(), field.checkValidity(), field.reportValidity()]).to.eql([true, true, true]);
      });
    }

    it('takes a custom error, and knows its form', async () => {
      const field = await inForm();
      field.setCustomValidity('No.');
      expect([field.form === $('form'), $('form').checkValidity(), field.validationMessage]).to.eql([
        true,
        false,
        'No.',
      ]);
      field.setCustomValidity('');
      expect(field.validity.valid).to.be.true;
    });

    it('takes a rule, whose message describes it and goes when the value is mended', async () => {
      const field = await inForm(second.attribute, '<x-message for="f"></x-message><button id="save">Save</button>');
      $('form').addEventListener('submit', (event) => event.preventDefault());
      // A box that is not ticked is empty, which only a required rule refuses.
      field[property] = second.value === false ? first.value : second.value;
      const rule = Object.assign(document.createElement('x-validate-custom'), { clientFunction: () => 'Not that.' });
      field.append(rule);
      await settled();
      await click('#save');
      const described = () =>
        namedIn(field)
          .ariaDescribedByElements?.map(({ textContent }) => textContent)
          .join() ?? '';
      expect([hasFocus(field), described(), namedIn(field).ariaInvalid]).to.eql([true, 'Not that.', 'true']);
      rule.clientFunction = () => true;
      await until(() => field.validity.valid && !described() && !field.matches(':state(user-invalid)'));
    });

    describe('when it is re-rendered while focused', () => {
      /** Sends a request that re-renders the field. Returns the function that answers with its new attributes. */
      const request = async (server, execute) => {
        Object.assign($('x-ajax'), { url: server.url, execute, render: 'box' });
        const done = $('x-ajax').run();
        const { reply, ...got } = await server.next();
        const answer = async (more) => (
          await reply(`<div id="box">${markup(more)}</div>`),
          await done,
          await settled()
        );
        return Object.assign(answer, { fields: await received(got) });
      };
      const page = async () => {
        await show(
          `<form><div id="box">${markup()}</div><button id="next" type="button">Next</button><x-ajax standalone></x-ajax></form>`,
        );
        await frame();
        return [$('#f'), mockServer()];
      };

      it('keeps what was entered after the request left', async () => {
        const [field, server] = await page();
        const answer = await request(server, 'f');
        await editIn(field);
        await answer(`${first.attribute} class="new"`);
        expect([$('.new') === field, hasFocus(field)]).to.eql([true, true]);
        await leave();
        holds(field, second);
      });

      it('takes the server’s value if it was sent, also from equal markup', async () => {
        const [field, server] = await page();
        await editIn(field);
        await leave();
        field.focus();
        const answer = await request(server, 'f');
        await answer(first.attribute);
        expect([answer.fields, hasFocus(field)]).to.eql([second.sent, true]);
        await leave();
        holds(field, first);
      });

      it('changes only if the server changed it, if it was not sent', async () => {
        const [field, server] = await page();
        await editIn(field);
        await (
          await request(server, '@none')
        )(`${first.attribute} class="new"`);
        await leave();
        holds(field, second);
        if (!declarable) return;
        field[property] = first.value;
        await (
          await request(server, '@none')
        )(second.attribute);
        holds(field, second);
      });
    });

    it('sends its change through an x-ajax inside it', async () => {
      const server = mockServer();
      const field = await inForm();
      field.insertAdjacentHTML('beforeend', `<x-ajax url="${server.url}"></x-ajax>`);
      await editIn(field);
      const done = once($('x-ajax'), 'complete');
      await leave();
      const { reply, ...got } = await server.next();
      await reply('', { status: 204 });
      await done;
      expect(await received(got)).to.eql(second.sent);
    });

    it('works in a table cell, and keeps its edit while its row is on another page', async () => {
      const table = (
        await show(
          `<form><x-data-table id="t" row-key="id" page-size="1" value='[{"id":1},{"id":2}]'>
          <x-single-row-selection></x-single-row-selection>
          <x-column header="Price"><template>${markup(`${first.attribute} label="Price"`)}</template></x-column>
        </x-data-table><button id="next" type="button">Next</button></form>`,
        )
      ).firstChild;
      await until(() => $(`td ${tag}`)?.hasUpdated);
      await frame();
      const field = $(`td ${tag}`);
      field.closest('td').focus();
      await press('F2');
      await until(() => hasFocus(field));
      await edit(field);
      await leave();
      expect([table.pageIndex, field[property]]).to.eql([0, second.value]);
      table.pageIndex = 1;
      await until(() => sent().length === first.sent.length + second.sent.length);
      table.pageIndex = 0;
      await until(() => field.checkVisibility());
      holds(field, second);
    });
  });
}
