import { messageOf, report } from '../../../../../core/element/report.js';
import { dataOf } from '../../../../../core/template/expression/interpolate.js';
import type { FilterEditor } from '../../../api/filter.js';

/** Reads the value that an author gave a filter. A malformed one is reported, and gives nothing. */
export function readDeclared<Value extends object>(
  owner: Element,
  attribute: string,
  editor: FilterEditor<Value>,
  input: unknown,
): Value | undefined {
  try {
    return editor.read(dataOf(owner, attribute, input));
  } catch (error) {
    report(owner, `${attribute} is ignored. ${messageOf(error)}`);
    return undefined;
  }
}
