import { sameName } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { report } from '../../core/element/report.js';
import { settingOf, type Control } from './controls.js';
import { controllerOf } from './form-controller.js';
import { MODES, type Mode, type Settings } from './types.js';

/** Lists the settings that apply to an element: first those of its form, and then those of the page. */
export function settingsAround(element: Element): Settings[] {
  const form = native(element as Control).form ?? native(element).closest('form');
  return [...new Set([form, null])].flatMap((scope) => [...(controllerOf(scope)?.members.settings ?? [])]);
}

/** Reads one setting from an element's form or, if the form does not set it, from the page. */
export function setting<Name extends keyof Settings>(element: Element, name: Name): Settings[Name] {
  return settingsAround(element).find((each) => each[name] !== undefined)?.[name];
}

/** Returns when a field is validated. The field's own `client-validation` overrides the form's and the page's. */
export function modeOf(field: Control): Mode {
  const own = settingOf(field, 'clientValidation');
  const mode = MODES.find((each) => sameName(each, String(own)));
  if (own !== undefined && !mode)
    report(field, `client-validation="${String(own)}" makes no sense. Use one of ${MODES.join(', ')}.`);
  return mode ?? setting(field, 'clientValidation') ?? 'on-submit';
}
