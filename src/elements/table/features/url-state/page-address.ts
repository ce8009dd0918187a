// Finds and replaces one table's parameters in the page's address. All other parameters keep their exact spelling.
import { isListParameter, type Parameter } from './address-format.js';

/** Encodes text for a query, but leaves the punctuation that is legal there readable. */
const encode = (text: string): string =>
  String(new URLSearchParams({ '': text }))
    .slice(1)
    .replace(/%(2C|2F|3A|40|28|29)/g, decodeURIComponent);

const piecesOf = (address: string): string[] => new URL(address).search.slice(1).split('&').filter(Boolean);

/** Returns the parameter in one `name=value` of a query, without its prefix, if it belongs to the table. */
function ownParameter(piece: string, prefix: string): Parameter | undefined {
  const [name = '', value = ''] = [...new URLSearchParams(piece)][0] ?? [];
  const ownName = name.slice(prefix.length);
  return name.startsWith(prefix) && isListParameter(ownName) ? [ownName, value] : undefined;
}

/** Returns the parameters of the table that has `prefix`, without that prefix. */
export const parametersIn = (address: string, prefix: string): Parameter[] =>
  piecesOf(address)
    .map((piece) => ownParameter(piece, prefix))
    .filter((parameter) => !!parameter);

/** Returns an address that has `parameters` in place of those that the table with `prefix` had in it. */
export function withParameters(address: string, prefix: string, parameters: readonly Parameter[]): string {
  const url = new URL(address);
  const others = piecesOf(address).filter((piece) => !ownParameter(piece, prefix));
  const own = parameters.map(([name, value]) => `${encode(prefix + name)}=${encode(value)}`);
  url.search = [...others, ...own].join('&');
  return url.href;
}
