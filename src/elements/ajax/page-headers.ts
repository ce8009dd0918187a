import { report } from '../../core/element/report.js';
import { dataOf } from '../../core/template/expression/interpolate.js';

/** Returns why a header cannot be sent, if it cannot. */
function problemWith(name: string, value: unknown): string | undefined {
  if (/^content-type$/i.test(name)) return 'the body of a request decides its type';
  if (typeof value === 'object') return 'its value must be text';
  try {
    new Headers([[name, String(value)]]);
    return undefined;
  } catch {
    return 'a header may hold only Latin-1 characters on one line, and its name no space or colon';
  }
}

/** Reads the attribute `headers`. A header that cannot be sent is reported and left out, and `null` leaves one out. */
export function headersOf(owner: Element, setting: unknown): Record<string, string> {
  const given = dataOf(owner, 'headers', setting) ?? {};
  if (typeof given !== 'object' || Array.isArray(given)) {
    report(owner, 'headers must be a JSON object, such as {"X-Requested-With": "XMLHttpRequest"}.');
    return {};
  }
  const headers: Record<string, string> = {};
  for (const [name, value] of Object.entries(given)) {
    if (value == null) continue;
    const problem = problemWith(name, value);
    if (problem) report(owner, `the header "${name}" is not sent: ${problem}.`);
    else headers[name] = String(value);
  }
  return headers;
}
