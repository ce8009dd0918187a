import { report } from '../../../../core/element/report.js';
import { parsePreset, PRESETS } from '../../../../data/formats/value-format.js';
import type { ValueType } from '../../../../data/values.js';

/** Returns the type of value that a `format` preset is for, and the `Intl` options that it stands for. */
export function readPreset(column: Element, preset: string): [type?: ValueType, options?: object] {
  const parsed = parsePreset(preset);
  if (!parsed) report(column, `format="${preset}" makes no sense. Use ${PRESETS}. The default applies.`);
  return parsed ?? [];
}
