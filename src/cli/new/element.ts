import { camel } from '../../core/dom/names.js';
import { UsageError } from '../command.js';
import { templateFiles } from './template.js';

/** The names that HTML keeps for SVG and MathML. */
const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

/** Returns the files of a new element, by name. */
export function elementFiles(tag: string): Map<string, string> {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)+$/.test(tag)) {
    throw new UsageError(`"${tag}" is no tag. Use lower-case letters and digits with a hyphen, as in acme-rating.`);
  }
  if (RESERVED.test(tag)) throw new UsageError(`HTML does not let an element be named ${tag}.`);
  if (tag.startsWith('x-')) {
    throw new UsageError(
      `Names that start with x- are Facetry's. Use a prefix of your own, as in acme${tag.slice(1)}.`,
    );
  }
  const className = camel(`-${tag}`).replace(/^FacetryElement$/, 'Own$&');
  return templateFiles('element', { 'my-element': tag, MyElement: className });
}
