// Elements whose names hide the members of a form or a document.

/** Every property name on the prototype chain of a class. */
export function memberNames({ prototype }) {
  const names = new Set();
  for (let each = prototype; each; each = Object.getPrototypeOf(each))
    for (const name of Object.getOwnPropertyNames(each)) names.add(name);
  return [...names];
}

/** Members that a form lacks, but that Facetry looks for on elements of any kind. */
const PROBED = `alt choices disowns displayedRowDatas form hasUpdated host isUpdatePending isVisible label location
  patchState refresh requestUpdate rowElements rowKey setCustomValidity showCentered updateComplete value`.split(/\s+/);

export const FORM_NAMES = [...new Set([...memberNames(HTMLFormElement), ...PROBED])];

/** Fields that have those names, and that neither show nor submit anything. */
export const fieldsNamed = (names, attribute = 'name') =>
  names.map((name) => `<input type="hidden" ${attribute}="${name}" disabled>`).join('');

/** Adds markup at the end of each form. */
export const inEachForm = (markup, added) => markup.replaceAll('</form>', `${added}</form>`);
