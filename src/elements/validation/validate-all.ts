import { css, html, type PropertyValues } from 'lit';
import { controlsIn, entriesOf, type Entry } from '../../ajax/fields.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, internalsOf, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { messageOf } from '../../core/element/report.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/operators.js';
import { checkForm, type FormOutcome } from '../../data/validation/check-form.js';
import { fromConstraints, type Constraints } from '../../data/validation/constraints.js';
import { pathOf } from '../../data/validation/form-values.js';
import { isStandardSchema, type StandardSchema } from '../../data/validation/standard-schema.js';
import { fetchJson } from '../shared/fetch-json.js';
import { Answers, keyOf } from './answers.js';
import { fieldsIn, isControl, settingOf, valueOf, type Control } from './controls.js';
import { checkers, type Checker, type Stage, type Subject } from './members.js';
import { blocks, error, type Problem } from './problem.js';
import { text } from './text.js';
import { enrol, schedule } from './watch.js';
import { lookUp, missingMessage, say } from './wording.js';

const pathOfField = (field: Element): string => pathOf(field.getAttribute('name') ?? '');

/** Whether an issue is about a field, or about something that the field sends under its name. */
const isAbout = (path: string, field: Element): boolean => `${path}.`.startsWith(`${pathOfField(field)}.`) && !!path;

async function fetchConstraints(src: string, signal: AbortSignal): Promise<unknown> {
  try {
    return await fetchJson(src, signal);
  } catch (cause) {
    throw new Error(`${src} could not be read: ${messageOf(cause)}`, { cause });
  }
}

/** Applies one schema to the fields inside it, by their names. A message's `for` may name it, for what is about no one field. */
export class ValidateAll extends FacetryElement implements Checker {
  static override tag = 'x-validate-all';
  // What is wrong with the fields together makes it invalid, and with it the form.
  static formAssociated = true;
  static override styles = css`
    :host {
      display: block;
    }
  `;

  /** A Standard Schema, such as one of Zod or Valibot, or Bean Validation constraints by the name of the field. */
  @attr.data() schema?: string | StandardSchema | Constraints;

  /** The address of such constraints, as JSON. */
  @attr.string() src?: string;

  readonly #fetched = new Answers<{ constraints: unknown }>();
  readonly #outcomes = new Answers<FormOutcome>();
  #last?: unknown;

  constructor() {
    super();
    setState(this, 'schema', true);
    enrol<Checker>(checkers, this);
    whileConnected(this, () => () => (this.#fetched.clear(), this.#outcomes.clear()));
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
  check({ field, round, asked }: Subject, stage: Stage): Problem[] | Promise<unknown> {
    const whole = field === this;
    if (stage !== (whole ? 'last' : 'rule')) return [];
    const inside = whole ? this.#inside() : [];
    // The whole has its turn once each field is valid by itself.
    const standings = inside.map((each) => round.evaluate(each));
    if (standings.some(({ problems }) => problems.some(blocks))) return [];
    // Script may be about to give it one, so that is no mistake until a verdict is wanted.
    if (!asked && !this.schema && !this.src) return [error(text(this, 'validation.broken'))];
    const outcome = round.memo(this, () => this.#outcome());
    if (outcome instanceof Promise) return outcome;
    const issues = [...outcome.issues].filter(([path]) =>
      whole ? !inside.some((each) => isAbout(path, each)) && this.concerns(path) : isAbout(path, field),
    );
    const required = say(this, ['validation.required']);
    const messages = issues.flatMap(([, own]) => own);
    return messages.map((each) =>
      whole ? this.wordWhole(each) : (each === required && missingMessage(field)) || error(each),
    );
  }

  /** Whether an issue that is about none of its fields counts. A form may hold only a part of what the schema knows. */
  protected concerns(path: string): boolean {
    return !path;
  }

  protected wordWhole(message: string): Problem {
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
    return fieldsIn(this).filter((field) => field !== this && field.hasAttribute('name'));
  }

  #entries(): Entry[] {
    return [...controlsIn([this])].flatMap((control): Entry[] => {
      const name = control.getAttribute('name');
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
          say: (saying) => say(this, saying),
          lookUp: (key) => lookUp(this, key),
        });
    const entries = this.#entries();
    return this.#outcomes.get(this, keyOf(entries), () =>
      checkForm(standard, entries, say(this, ['validation.required'])),
    )!;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-all': ValidateAll;
  }
}
