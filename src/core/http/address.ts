// Builds addresses from an author's text and from data. A value fills the place that the author gave it, and no other.
import { joinParts, type TextPart } from '../template/text-parts.js';

/** Matches an address that has got as far as its host, and captures the host so far. */
const IN_HOST = /^(?:[a-z][a-z\d+.-]*:)?[/\\]{2}([^/\\?#]*)$/i;
/** Matches text that a colon would turn into a scheme. */
const IN_SCHEME = /^([a-z][a-z\d+.-]*)?$/i;
/** Matches a segment that means the parent folder. A browser drops final spaces, and a servlet container drops `;…`. */
const PARENT = /^(\.|%2e){2}(;| *$)/i;

/** Returns true if following an address would run script. A browser skips blanks and control characters in a scheme. */
export const runsScript = (address: string): boolean =>
  /(^|;)(javascript|vbscript):|^data:(?!image\/|audio\/|video\/)/i.test(address.replace(/[\0- ]/g, ''));

const encode = (text: string, unsafe: RegExp): string => text.replace(unsafe, encodeURIComponent);

/** Keeps the folders of a value, but disarms each `..` that would leave the folder in which the value starts. */
function inPath(value: string, before: string, after: string): string {
  const segments = value.split('/');
  const head = before.split(/[/\\]/).at(-1)!;
  const tail = after.split(/[/\\?#]/, 1)[0]!;
  // An empty value between two of the author's dots would join them.
  if (!value) return head && tail && PARENT.test(head + tail) ? '%20' : '';
  let depth = 0;
  const confined = segments.map((segment, at) => {
    const whole = (at === 0 ? head : '') + segment + (at === segments.length - 1 ? tail : '');
    if (!PARENT.test(whole)) {
      if (whole === segment && /^[^.;]/.test(whole)) depth++;
      return segment;
    }
    // A browser reads `%2E` as a dot too, so the percent sign is encoded as well.
    if (depth === 0) return segment.replaceAll('.', '%252E');
    depth--;
    return segment;
  });
  return confined.join('/');
}

/**
 * Confines a value that stands in or directly after the host.
 *
 * @param host - What the author wrote of the host before the value.
 * @param rest - What the author wrote after the value.
 */
function inHost(value: string, host: string, rest: string): string {
  const isOpen = /(^|[.:@-])$/.test(host);
  // After a name that looks complete, `.png` is the end of a path, whereas `.example.com` is more of the host.
  const goesOn = (isOpen ? /^[\w.@-]/ : /^[\w-]*(\.[\w-]+){2}/).test(rest);
  if (goesOn) return encode(value, /[/:@]/g);
  if (isOpen) return host ? value.replace(/^[^/]*/, (name) => encode(name, /@/g)) : value;
  return value.replace(/^(?=[^/])/, '/');
}

/**
 * Returns the parts of an address with each value encoded for its place. In the query or the fragment a value is one
 * parameter. Elsewhere it cannot start either of them, climb out of the path before it, or change the scheme or the
 * host. A value that no literal text precedes is an address of its own, and is left as it is.
 *
 * @param isEncoded - Says that the values are percent-encoded already. None of them is then an address of its own.
 */
export function confineAddress(parts: readonly TextPart[], isEncoded = false): TextPart[] {
  let address = '';
  let written = '';
  let writtenHost = '';
  let followsValue = false;

  const confine = (value: string, later: readonly TextPart[]): string => {
    if (address.includes('?') || /[?#]/.test(written)) return isEncoded ? value : encode(value, /[^\w\P{ASCII}]/gu);
    // A browser drops tabs and line breaks, and reads a backslash as a slash.
    let text = isEncoded ? value : encode(value, /[?#%\\\p{Cc}]/gu);
    if (IN_SCHEME.test(address)) text = text.replace(/^[^/]*/, (first) => encode(first, /:/g));
    if (IN_HOST.test(address)) text = inHost(text, writtenHost, joinParts(later.filter(({ isData }) => !isData)));
    return inPath(text, address, joinParts(later));
  };

  return parts.map(({ text: given, isData }, at) => {
    const isConfined = isData && (isEncoded || written.trim() !== '');
    let text = isConfined ? confine(given, parts.slice(at + 1)) : given;
    followsValue ||= isConfined;
    // A second slash at the start would make a host of what follows.
    if (followsValue && address === '/') text = text.replace(/^\/+/, '');
    address = (address + text).trimStart();
    if (!isData) {
      written += text;
      writtenHost = (writtenHost + text).split(/[/\\]/).at(-1)!;
    }
    return { text, isData };
  });
}

/**
 * Confines each address of a list that is separated by spaces, as in `ping`, so that a value cannot add another.
 *
 * @param hasDescriptors - Says that the list is a `srcset`, in which a size and a comma follow each address.
 */
export function confineAddressList(parts: readonly TextPart[], hasDescriptors: boolean): TextPart[] {
  const list: TextPart[] = [];
  let address: TextPart[] = [];
  let inDescriptor = false;

  const endAddress = (): void => {
    const start = address.findIndex(({ isData }) => !isData);
    const confined = confineAddress(address).map(({ text, isData }, at) => ({
      text: isData && start >= 0 && at > start ? encode(text, /\s|,$/g) : text,
      isData,
    }));
    inDescriptor = hasDescriptors && /[^,]$/.test(joinParts(confined));
    list.push(...confined);
    address = [];
  };

  for (const { text, isData } of parts) {
    for (const token of isData ? [text] : text.split(/([\s,])/).filter(Boolean)) {
      const part = { text: token, isData };
      if (inDescriptor) {
        list.push(isData ? { text: encode(token, /[\s,/]/g), isData } : part);
        inDescriptor = isData || token !== ',';
      } else if (isData || token.trim()) address.push(part);
      else {
        endAddress();
        list.push(part);
      }
    }
  }
  endAddress();
  return list;
}
