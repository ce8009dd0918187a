import { css, html, nothing, type CSSResultGroup } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { attr } from '../../../core/element/attributes.js';
import type { Choice } from '../choices.js';
import { fieldStyles } from '../styles.js';
import { ChoiceField } from './choice-field.js';
import { tickStyles, tickView } from './tick.js';

const styles = css`
  :host {
    vertical-align: middle;
  }
  .ticks {
    display: flex;
    flex-wrap: wrap;
    gap: calc(0.2 * var(--x-spacing)) calc(1.25 * var(--x-spacing));
  }
  .column,
  .column .ticks {
    flex-flow: column;
  }
  .ticks .ticks {
    width: 100%;
    &:not(:last-child) {
      margin-bottom: 0.3em;
    }
  }
  .heading {
    width: 100%;
    color: var(--x-muted-text-color);
    font-size: 0.9em;
    font-weight: 600;
  }
`;

/** Splits the choices into consecutive runs that share one `<optgroup>`, or have none. */
function runsOf(choices: readonly Choice[]): Choice[][] {
  const runs: Choice[][] = [];
  for (const choice of choices) {
    const run = runs.at(-1);
    if (run && run[0]!.group === choice.group) run.push(choice);
    else runs.push([choice]);
  }
  return runs;
}

/**
 * A field that shows a checkbox or a radio button for each choice.
 *
 * @csspart item - Each box with its label.
 * @csspart box - Each box.
 */
export abstract class TickGroup<Value extends string | readonly string[]> extends ChoiceField<Value> {
  static override parts = ['item', 'box'];
  static override styles: CSSResultGroup = [fieldStyles, tickStyles, styles];

  /** `line-direction` (or `horizontal`) puts the choices in a line that wraps, `page-direction` (or `vertical`) one below the other. */
  @attr.oneOf(['line-direction', 'page-direction', 'horizontal', 'vertical'])
  layout: 'line-direction' | 'page-direction' | 'horizontal' | 'vertical' = 'line-direction';

  /** Returns the value that results when the user clicks a choice. */
  protected abstract valueAfter(choice: Choice): Value;

  protected controlView(): unknown {
    const { choices, readonly, isDisabled } = this;
    const single = !Array.isArray(this.value);
    const chosen = new Set(this.chosen);
    const enabled = choices.filter(({ disabled }) => !disabled);
    const main = enabled.find((choice) => single && chosen.has(choice)) ?? enabled[0];
    const tick = (choice: Choice): unknown =>
      tickView(this, {
        type: single ? 'radio' : 'checkbox',
        checked: chosen.has(choice),
        disabled: isDisabled || choice.disabled,
        readonly,
        main: choice === main,
        label: choice.label,
        press: () => this.enter(this.valueAfter(choice)),
      });
    const run = (members: Choice[], at: number): unknown => {
      const { group } = members[0]!;
      const ticks = repeat(members, ({ value }) => value, tick);
      if (group === undefined) return ticks;
      return html`<div class="ticks" role="group" aria-labelledby="group-${at}">
        <div id="group-${at}" class="heading">${group}</div>
        ${ticks}
      </div>`;
    };
    return html`<div
      class="ticks named ${/page|vertical/.test(this.layout) ? 'column' : ''}"
      role=${single ? 'radiogroup' : 'group'}
      aria-readonly=${(single && readonly) || nothing}
    >
      ${runsOf(choices).map(run)}
    </div>`;
  }
}
