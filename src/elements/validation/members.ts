// The validation tags that are in the page, and which field each is about.
import { sameName } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { report } from '../../core/element/report.js';
import { settingOf, type Control } from './controls.js';
import type { IconSettings } from './floating-icon.js';
import type { Problem } from './problem.js';
import type { Round } from './round.js';

/** When a rule has its turn. A stage is reached only if those before it have found no error. */
export type Stage = 'convert' | 'rule' | 'last' | 'server';

/** What a rule is given. A converter replaces `value` for the rules after it. */
export interface Subject {
  field: Control;
  value: unknown;
  /** Writes a number as the user would type it, where a converter knows how. */
  spell?(value: number): string;
  round: Round;
  /** Whether a verdict is wanted now, so that the server may be asked. It is not while the user types. */
  asked: boolean;
}

/** A tag that checks fields. */
export interface Checker extends HTMLElement {
  fields(): Control[];
  /** Gives the problems, or a promise after which it is to be asked again. */
  check(subject: Subject, stage: Stage): Problem[] | Promise<unknown>;
  /** Why it has no field, if it should have one. */
  lack?(): string | undefined;
}

/** A tag that shows messages in the page. */
export interface Place extends HTMLElement {
  /** The field that it is about. */
  field(): Control | undefined;
  /** Whether it shows what the page finds wrong with a field. */
  shows(field: Control): boolean;
  /** What the server has written into it. */
  served(): Problem[];
  /** Takes that away, as it is about a value that has changed. */
  dismiss(): void;
  requestUpdate(): void;
}

export interface IconTag extends HTMLElement, IconSettings {
  field(): Control | undefined;
}

export const MODES = ['on-submit', 'on-demand', 'off'] as const;
export type Mode = (typeof MODES)[number];

export interface Settings {
  clientValidation?: Mode;
  useDefaultClientValidationPresentation?: boolean;
  useDefaultServerValidationPresentation?: boolean;
  /** The texts of its bundle. */
  texts?: ReadonlyMap<string, string>;
  icon?: IconTag;
}

export const checkers = new Set<Checker>();
export const places = new Set<Place>();
export const icons = new Set<IconTag>();
export const supports = new Set<HTMLElement & Settings>();
/** Our fields that have a setting of their own. */
export const configured = new Set<HTMLElement>();

export interface Index {
  checkers: Map<Control, Checker[]>;
  places: Map<Control, Place[]>;
  /** The places that are about no one field. */
  general: Place[];
  icons: Map<Control, IconTag>;
}

let current: Index | undefined;

/** Has the index made anew, after a change in the page. */
export function outdate(): void {
  current = undefined;
}

export function index(): Index {
  if (current) return current;
  const made: Index = { checkers: new Map(), places: new Map(), general: [], icons: new Map() };
  const add = <Each>(map: Map<Control, Each[]>, field: Control, each: Each): unknown =>
    map.set(field, [...(map.get(field) ?? []), each]);
  for (const checker of checkers) for (const field of checker.fields()) add(made.checkers, field, checker);
  for (const place of places) {
    const field = place.field();
    if (field) add(made.places, field, place);
    else made.general.push(place);
  }
  for (const icon of icons) {
    const field = icon.field();
    if (field) made.icons.set(field, icon);
  }
  return (current = made);
}

/** A setting of the form that an element is in, or else of the page. */
export function setting<Name extends keyof Settings>(element: Element, name: Name): Settings[Name] {
  return settingsAround(element).find((each) => each[name] !== undefined)?.[name];
}

/** The settings of an element's form, and then those of the page. */
export function settingsAround(element: Element): Settings[] {
  const form = native(element as Control).form ?? native(element).closest('form');
  return [...new Set([form, null])].flatMap((scope) => [...supports].filter((each) => each.closest('form') === scope));
}

export function modeOf(field: Control): Mode {
  const own = settingOf(field, 'clientValidation');
  const mode = MODES.find((each) => sameName(each, String(own)));
  if (own !== undefined && !mode)
    report(field, `client-validation="${String(own)}" makes no sense. Use one of ${MODES.join(', ')}.`);
  return mode ?? setting(field, 'clientValidation') ?? 'on-submit';
}

/** Whether any of our tags has to do with these fields. A form with none is left to the browser. */
export function isConcerned(fields: readonly Control[]): boolean {
  const made = index();
  const forms = new Set(fields.map(({ form }) => form));
  const inForm = (member: Element): boolean => forms.has(member.closest('form')) && !!member.closest('form');
  return (
    [...supports].some((each) => !each.closest('form')) ||
    [...supports, ...checkers, ...places, ...icons].some(inForm) ||
    fields.some((field) => [made.checkers, made.places, made.icons, configured].some((each) => each.has(field)))
  );
}
