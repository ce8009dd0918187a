import { escapeXml, MAIN_NAMESPACE, XML_START } from './xml-text.js';

export interface CellStyle {
  /** The code of the number format. */
  code?: string;
  bold?: boolean;
  /** Gives the cell the fill and the line of a header. */
  header?: boolean;
  align?: 'left' | 'center' | 'right';
  indent?: number;
  wrap?: boolean;
  /** Keeps the cell text when the user edits it, as a typed apostrophe does. */
  quoted?: boolean;
}

/** The ids below this one belong to the built-in formats. */
const FIRST_FORMAT_ID = 164;

const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';

/** Excel requires the first two fills. */
const FIXED_LISTS =
  `<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>` +
  '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFF2F2F2"/></patternFill></fill></fills>' +
  '<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>' +
  '<border><left/><right/><top/><bottom style="thin"><color auto="1"/></bottom><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';

/** Returns the place of an item in a list, and adds the item if it is new. */
function placeIn(list: Map<string, number>, item: string): number {
  if (!list.has(item)) list.set(item, list.size);
  return list.get(item)!;
}

/** Collects the styles that a workbook's cells use. */
export class Styles {
  readonly #codes = new Map<string, number>();
  readonly #styles = new Map<string, number>();

  constructor() {
    this.attributeOf({});
  }

  /** Returns the attribute that gives a cell a style, with a space before it. The default style needs none. */
  attributeOf({ code = 'General', bold, header, align, indent, wrap, quoted }: CellStyle): string {
    const format = code === 'General' ? 0 : FIRST_FORMAT_ID + placeIn(this.#codes, code);
    const alignment = [
      align && ` horizontal="${align}"`,
      indent && ` indent="${indent}"`,
      wrap && ' wrapText="1"',
    ].filter(Boolean);
    const xml =
      `<xf numFmtId="${format}" fontId="${bold ? 1 : 0}" fillId="${header ? 2 : 0}" borderId="${header ? 1 : 0}" xfId="0"` +
      `${quoted ? ' quotePrefix="1"' : ''} applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1"` +
      (alignment.length ? ` applyAlignment="1"><alignment${alignment.join('')}/></xf>` : '/>');
    const place = placeIn(this.#styles, xml);
    return place ? ` s="${place}"` : '';
  }

  toXml(): string {
    const formats = [...this.#codes].map(
      ([code, place]) => `<numFmt numFmtId="${FIRST_FORMAT_ID + place}" formatCode="${escapeXml(code)}"/>`,
    );
    return (
      `${XML_START}<styleSheet xmlns="${MAIN_NAMESPACE}">` +
      (formats.length ? `<numFmts count="${formats.length}">${formats.join('')}</numFmts>` : '') +
      `${FIXED_LISTS}<cellXfs count="${this.#styles.size}">${[...this.#styles.keys()].join('')}</cellXfs>` +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    );
  }
}
