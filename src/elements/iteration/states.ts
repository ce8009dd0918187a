import { ancestry } from '../../core/dom/dom.js';
import { attr } from '../../core/element/attributes.js';
import { isExpression } from '../../core/element/coerce.js';
import { report } from '../../core/element/report.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import type { Scope } from '../../core/template/scope.js';
import { registry } from '../ajax/registry.js';
import { Provider } from './provider.js';
import type { StateChangeDetail } from './public-types.js';
import { State } from './state.js';

const COMMANDS = 'x-command-button,x-command-link,x-ajax,x-support,x-js-function,x-menu-item';

const register = registry<States>(({ sender, target, options }, members) => {
  const { action } = options;
  if (!action || !sender.matches(COMMANDS)) return undefined;
  const around = [...ancestry(sender), ...ancestry(target)].filter((node) => members.includes(node as States));
  const candidates = [...(around as States[]), ...members.filter(({ servesPage }) => servesPage)];
  // An aborted signal cancels the request before it starts, so it sends nothing and fires no event.
  return candidates.some((states) => states.navigate(action))
    ? { options: { signal: AbortSignal.abort() } }
    : undefined;
});

/**
 * Makes the value of one of its `x-state` children available by name to the expressions inside this element or, if it
 * has no other content, to the whole page. A command there whose `action` is an outcome of the current state switches
 * the state instead of sending a request. A child `<template>` is stamped once.
 *
 * @fires {CustomEvent<StateChangeDetail>} statechange - An outcome led to another state.
 */
export class States extends Provider {
  static override tag = 'x-states';
  static override uses = [State];
  static override events = ['statechange'];

  /** The name of the current state's value in expressions. */
  @attr.string() var = 'state';

  #chosen?: string;

  /** The name of the current state. The default is the first state. */
  @attr.string()
  get currentState(): string | undefined {
    return this.#chosen ?? this.#states[0]?.name;
  }

  set currentState(name: string | undefined) {
    this.#chosen = name;
  }

  constructor() {
    super();
    register(this);
  }

  /** Follows an outcome of the current state. Returns false, and changes nothing, if the state has no such outcome. */
  navigate(outcome: string): boolean {
    const { outcomes = {}, name: oldState = '' } = this.#named(this.currentState) ?? {};
    if (!Object.hasOwn(outcomes, outcome)) return false;
    const state = outcomes[outcome]!;
    if (!this.#named(state))
      report(this, `the outcome "${outcome}" leads to "${state}", but no x-state has that name.`);
    else if (state !== oldState) {
      this.currentState = state;
      this.emit('statechange', { detail: { state, oldState, outcome } satisfies StateChangeDetail });
    }
    return true;
  }

  protected read(outer: Scope): unknown {
    const state = this.#named(this.currentState);
    const names = this.#states.map(({ name }) => name).join(', ');
    if (!state && names) report(this, `current-state="${this.currentState}" names no x-state. There are ${names}.`);
    return state && isExpression(state.value) ? rowExpression(state, 'value', state.value)(outer) : state?.value;
  }

  get #states(): State[] {
    return [...this.children].filter((child) => child instanceof State);
  }

  #named(name?: string): State | undefined {
    return this.#states.find((state) => state.name === name);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-states': States;
  }
}
