// The roles that a tag can have in validation.
import type { CacheOwner } from './async-result-cache.js';
import type { Control } from './controls.js';
import type { IconSettings } from './floating-icon.js';
import type { Problem } from './problem.js';
import type { ValidationPass } from './validation-pass.js';

/** The stages in which rules run, in order. A stage runs only if the earlier ones have found no error. */
export const STAGES = ['convert', 'rule', 'last', 'server'] as const;
export type Stage = (typeof STAGES)[number];

/** The value that a rule checks, and what the rule may need to know about it. */
export interface RuleInput {
  /** A converter replaces this value for the rules that run after it. */
  value: unknown;
  /** The value as it was entered, before any converter. */
  readonly rawValue: unknown;
  /** The field that holds the value. A value without a control, such as a pasted table cell, has none. */
  readonly field?: Control;
  /** The field, or else the element that the value belongs to. It decides the language and the message bundle. */
  readonly element: HTMLElement;
  /** What messages call the value. */
  readonly label: string;
  /** The name under which a server is sent the value. */
  readonly name?: string;
  /** What a rule stores its asynchronous result under. A newer result for the same owner cancels the older. */
  readonly cacheOwner: CacheOwner;
  /** True if a result is wanted now, which allows a request to the server. It is false while the user types. */
  readonly requested: boolean;
  /** The pass that is checking the field, for rules that depend on other fields. */
  readonly pass?: ValidationPass;
  /** Formats a number as the user would type it. A converter sets this. */
  formatNumber?(value: number): string;
}

/** A tag that checks values. */
export interface Checker extends HTMLElement {
  /** True if the result may depend on other fields, so that an edit anywhere in the form must run this tag again. */
  readonly readsOtherFields?: boolean;
  /** True if the tag rejects an empty value, so that its field is marked as required. */
  readonly requiresValue?: boolean;
  /** Returns the fields that this tag checks. */
  fields(): Control[];
  /** Returns the problems, or a promise after which the caller must call this method again. */
  check(input: RuleInput, stage: Stage): Problem[] | Promise<unknown>;
  /** Returns a field's text in the spelling that a server reads as the same value, if the text can be read. */
  respell?(field: Control, text: string): string | undefined;
  /** Explains to the author why the tag has no field, if it needs one. */
  bindingError?(): string | undefined;
}

/** A tag that shows messages in the page. */
export interface MessageOutlet extends HTMLElement {
  /** Returns the field that the tag is about, if it is about one field. */
  field(): Control | undefined;
  /** Returns whether the tag shows the problems that the page finds with a field. */
  shows(field: Control): boolean;
  /** Returns the messages that the server has written into the tag. */
  serverMessages(): Problem[];
  /** Hides the server's messages, because they are about a value that has since changed. */
  dismiss(): void;
  requestUpdate(): void;
}

/** An `x-form-field`, which shows the messages of those fields inside it that have no message tag. */
export interface Frame extends HTMLElement {
  requestUpdate(): void;
}

/** A tag that shows a field's messages by a floating icon. */
export interface IconTag extends HTMLElement, IconSettings {
  field(): Control | undefined;
}

export const MODES = ['on-submit', 'on-demand', 'off'] as const;
export type Mode = (typeof MODES)[number];

/** The validation settings of a form, or of the page. */
export interface Settings {
  clientValidation?: Mode;
  useDefaultClientValidationPresentation?: boolean;
  useDefaultServerValidationPresentation?: boolean;
  /** The texts of the message bundle, by key. */
  texts?: ReadonlyMap<string, string>;
  /** The pattern for the icons of fields that have no message tag. */
  icon?: IconTag;
}
