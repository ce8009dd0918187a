// Writes text and names in the forms that a workbook allows.

/** Excel refuses a workbook that has a longer text in a cell. */
const MAX_TEXT = 32_767;
const MAX_SHEET_NAME = 31;

export const XML_START = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]!);

/** Shortens text to a length, without cutting a surrogate pair in two. */
const cut = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');

/** Matches the characters that XML cannot hold or would change, and an underscore that would start an escape. */
const NEEDS_ESCAPE = /[\0-\b\v-\x1f\ufffe\uffff]|_(?=x[\da-f]{4})/gi; // eslint-disable-line no-control-regex
const NEEDS_CARE = /[\0-\x1f&<>"_\ud800-\uffff]|^ | $/; // eslint-disable-line no-control-regex

const escapeCharacter = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Returns the `<t>` element that holds a cell's text. */
export function textElement(text: string): string {
  const fitting = text.length > MAX_TEXT ? `${cut(text, MAX_TEXT - 1)}…` : text;
  if (!NEEDS_CARE.test(fitting)) return `<t>${fitting}</t>`;
  const escaped = fitting.replace(/\p{Cs}/gu, '\ufffd').replace(NEEDS_ESCAPE, escapeCharacter);
  return `<t xml:space="preserve">${escapeXml(escaped)}</t>`;
}

/** Returns a name that Excel accepts for a sheet. The sheets after the first get their number. */
export function sheetName(wanted: string, number: number): string {
  const suffix = number > 1 ? ` (${number})` : '';
  const allowed = wanted.replace(/[\s\p{Cc}\p{Cs}\ufffe\uffff:\\/?*[\]]+|_(?=x[\da-f]{4}_)/giu, ' ');
  const name = cut(allowed.replace(/^[ ']+/, ''), MAX_SHEET_NAME - suffix.length).replace(/[ ']+$/, '');
  // Excel keeps the name "History" for itself.
  return (/^history$/i.test(name) ? `${name}_` : name || 'Sheet1') + suffix;
}
