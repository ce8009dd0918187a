import { css, html, type PropertyValues } from 'lit';
import { namesOf } from '../../ajax/field-names.js';
import { controlsIn, entriesOf, type Entry } from '../../ajax/fields.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, internalsOf, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { messageOf } from '../../core/element/report.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/conversions.js';
import { checkForm, type FormOutcome } from '../../data/validation/check-form.js';
import { fromConstraints, type Constraints } from '../../data/validation/constraints.js';
import { pathOf } from '../../data/validation/form-values.js';
import { isStandardSchema, type StandardSchema } from '../../data/validation/standard-schema.js';
import { fetchJson } from '../shared/fetch-file.js';
import { AsyncResultCache, cacheKey } from './async-result-cache.js';
import { fieldsIn, isControl, settingOf, valueOf, type Control } from './controls.js';
import { builtInText, bundleText, missingMessage } from './message-text.js';
import { error, isBlocking, type Problem } from './problem.js';
import { text } from './text.js';
import type { Checker, RuleInput, Stage } from './types.js';
import { register, schedule } from './watch.js';

const pathsOfField = (field: Element): string[] => namesOf(field).map((name) => pathOf(name));

/** Lists the paths of the fields that an issue may be about: its own, and those of the values that it is part of. */
const ownersOf = (path: string): string[] =>
  path ? path.split('.').map((_, at, steps) => steps.slice(0, at + 1).join('.')) : [];

function messagesByField({ issues }: FormOutcome): Map<string, string[]> {
  const messages = new Map<string, string[]>();
  for (const [path, own] of issues) {
    for (const owner of ownersOf(path)) messages.set(owner, [...(messages.get(owner) ?? []), ...own]);
  }
  return messages;
}

async function fetchConstraints(src: string, signal: AbortSignal): Promise<unknown> {
  try {
    return await fetchJson(src, signal);
  } catch (cause) {
    throw new Error(`${src} could not be read: ${messageOf(cause)}`, { cause });
  }
}

/**
 * Applies one schema to the fields inside it, by their names. To show the issues that are about no single field, name
 * this tag in a message's `for`.
 */
export class ValidateAll extends FacetryElement implements Checker {
  static override tag = 'x-validate-all';
  // The tag is form-associated, so that an issue about the fields as a whole makes the form invalid.
  static formAssociated = true;
  static override styles = css`
    :host {
      display: block;
    }
  `;

  /** A Standard Schema, such as one of Zod or Valibot, or Bean Validation constraints by the name of the field. */
  @attr.data() schema?: string | StandardSchema | Constraints;

  /** The address of a JSON file with Bean Validation constraints. */
  @attr.string() src?: string;

  /** @internal */
  readonly readsOtherFields = true;

  readonly #fetched = new AsyncResultCache<{ constraints: unknown }>();
  readonly #outcomes = new AsyncResultCache<FormOutcome>();
  #last?: unknown;

  constructor() {
    super();
    setState(this, 'schema', true);
    register('checkers', this);
    whileConnected(this, () => () => {
      this.#fetched.clear();
      this.#outcomes.clear();
    });
  }

  /** @internal */
  get form(): HTMLFormElement | null {
    return internalsOf(this).form;
  }

  /** @internal */
  get validity(): ValidityState {
    return internalsOf(this).validity;
  }

  /** @internal */
  get validationMessage(): string {
    return internalsOf(this).validationMessage;
  }

  /** @internal */
  get willValidate(): boolean {
    return internalsOf(this).willValidate;
  }

  /** @internal */
  setCustomValidity(message: string): void {
    const anchor = this.#inside().find((field) => field.willValidate);
    internalsOf(this).setValidity({ customError: !!message }, message, anchor);
  }

  /** @internal */
  checkValidity(): boolean {
    return internalsOf(this).checkValidity();
  }

  /** @internal */
  reportValidity(): boolean {
    return internalsOf(this).reportValidity();
  }

  /** @internal */
  fields(): Control[] {
    return [this, ...this.#inside()];
  }

  /** @internal */
  check(input: RuleInput, stage: Stage): Problem[] | Promise<unknown> {
    const { field, pass, requested } = input;
    // A schema reads the entries of a form, so it has nothing to say about a value without a field.
    if (!field || !pass) return [];
    const whole = field === this;
    if (stage !== (whole ? 'last' : 'rule')) return [];
    const inside = whole ? this.#inside() : [];
    // The group is checked only once each of its fields is valid.
    const states = inside.map((each) => pass.evaluate(each));
    if (states.some(({ problems }) => problems.some(isBlocking))) return [];
    // A script may be about to set the schema, so its absence is reported only when validation is requested.
    if (!requested && !this.schema && !this.src) return [error(text(this, 'validation.broken'))];
    const outcome = pass.memo(this, () => this.#outcome());
    if (outcome instanceof Promise) return outcome;
    if (whole) {
      const held = new Set(inside.flatMap(pathsOfField));
      return [...outcome.issues]
        .filter(([path]) => !ownersOf(path).some((owner) => held.has(owner)) && this.reportsIssueAt(path))
        .flatMap(([, messages]) => messages.map((each) => this.groupProblem(each)));
    }
    const byField = pass.memo(outcome, () => messagesByField(outcome));
    const messages = pathsOfField(field).flatMap((path) => byField.get(path) ?? []);
    const required = builtInText(this, ['validation.required']);
    return messages.map((each) => (each === required && missingMessage(field, input.label)) || error(each));
  }

  /** Returns whether to report an issue that is about none of the fields. A form may hold only part of the schema. */
  protected reportsIssueAt(path: string): boolean {
    return !path;
  }

  protected groupProblem(message: string): Problem {
    return error(message);
  }

  protected get checkedGroups(): readonly string[] {
    return [];
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    schedule();
  }

  #inside(): Control[] {
    return fieldsIn(this).filter((field) => field !== this && namesOf(field).length > 0);
  }

  #entries(): Entry[] {
    return [...controlsIn([this])].flatMap((control): Entry[] => {
      const [name] = namesOf(control);
      if (!name || !isControl(control) || control.matches(':disabled')) return [];
      if (settingOf(control, 'clientValueFunction')) return [[name, toText(valueOf(control))]];
      return entriesOf(control);
    });
  }

  #outcome(): FormOutcome | Promise<unknown> {
    const { src } = this;
    let schema = dataOf(this, 'schema', this.schema);
    if (!schema && src) {
      const fetched = this.#fetched.get(this, src, async (signal) => ({
        constraints: await fetchConstraints(src, signal),
      }))!;
      if (fetched instanceof Promise) return fetched;
      schema = fetched.constraints;
    }
    if (!schema) throw new Error('it has no schema and no src');
    if (schema !== this.#last) this.#outcomes.clear();
    this.#last = schema;
    const standard = isStandardSchema(schema)
      ? schema
      : fromConstraints(schema, {
          groups: this.checkedGroups,
          translate: (builtIn) => builtInText(this, builtIn),
          lookUp: (key) => bundleText(this, key),
        });
    const entries = this.#entries();
    return this.#outcomes.get(this, cacheKey(entries), () =>
      checkForm(standard, entries, builtInText(this, ['validation.required'])),
    )!;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-all': ValidateAll;
  }
}
