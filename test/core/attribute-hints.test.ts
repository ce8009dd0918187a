import { specsOf } from '../../src/core/element/attributes.js';
import { SYNONYMS } from '../../src/core/element/hints/mistakes.js';
import * as elements from '../../src/elements/index.js';
import { expect, reports, show, until } from '../support/page.js';

/** Shows markup with one known mistake after it, and returns the warnings that come before that one. */
async function warningsFor(markup) {
  await show(`${markup}<x-panel id="last" heading="End"></x-panel>`);
  const lines = [];
  await until(() => lines.push(...reports()) && lines.at(-1).includes('id="last"'));
  return lines.slice(0, -1);
}

describe('an attribute that a tag lacks', () => {
  for (const [markup, warning] of [
    ['<x-data-table per-page="20"></x-data-table>', '<x-data-table>: it has no attribute per-page. Use page-size.'],
    ['<x-data-table perPage="20"></x-data-table>', 'perpage. Use page-size.'],
    ['<x-data-table page_size="20"></x-data-table>', 'page_size. Use page-size.'],
    ['<x-data-table filtrable></x-data-table>', 'filtrable. Use filterable.'],
    ['<x-data-table selectable></x-data-table>', '<x-multiple-row-selection> inside it.'],
    ['<x-data-table><x-column field="a" label="A"></x-column></x-data-table>', 'label. Use header.'],
    ['<x-select><x-select-item value="a"></x-select-item></x-select>', 'value. Use item-value.'],
    ['<x-modal-panel title="Edit"></x-modal-panel>', 'title. Use header.'],
    ['<button>Go</button><x-ajax target="list"></x-ajax>', 'target. Use render.'],
    ['<x-spinner decimals="2"></x-spinner>', 'decimals. Use fraction-digits.'],
    ['<x-input-text requried></x-input-text>', 'requried. Use required.'],
  ]) {
    it(`gives a warning that names the right one: ${markup}`, async () => {
      expect((await warningsFor(markup)).filter((line) => line.includes(warning))).to.have.length(1);
    });
  }

  it("gives no warning if it is HTML's or another library's", async () => {
    const markup = `<x-input-text title="Hint" form="f" inputmode="tel" autofocus="false" hx-get="/a" x-model="a" :value="a"
      formcontrolname="a" wire:model="a" ajax-preserve id="kept"></x-input-text>`;
    expect(await warningsFor(markup)).to.eql([]);
  });

  it('gives no warning if the tag reads it after all', async () => {
    const markup = `<x-data-table><x-column field="a" pattern="[a-z]+" title="Use letters."></x-column>
      <x-collapsible-sub-table label="Lines" sortable="false"></x-collapsible-sub-table></x-data-table>`;
    expect(await warningsFor(markup)).to.eql([]);
  });

  it('gives no warning beside the right one', async () => {
    const markup = `<x-panel title="Tip" header="Orders"></x-panel><x-panel title="Tip"><b slot="header">Orders</b></x-panel>`;
    expect(await warningsFor(markup)).to.eql([]);
  });

  it('is only ever replaced by an attribute that some tag has', () => {
    const declared = new Set(
      Object.values(elements).flatMap((each) => specsOf(each).flatMap((spec) => spec.attributes)),
    );
    expect(SYNONYMS.flatMap(([, meant]) => meant.split(' ')).filter((name) => !declared.has(name))).to.eql([]);
  });
});
