import { html, noChange, nothing, type TemplateResult } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { classMap } from 'lit/directives/class-map.js';
import { report } from '../../core/element/report.js';
import { part } from '../../core/styles/parts.js';
import type { Span } from '../../data/instants.js';
import type { Placed } from '../../data/overlap.js';
import type { DayTableController } from './controller.js';
import { boxOf, type Box } from './columns.js';
import { onEventKey } from './keys.js';
import type { DayEvent, Draft, Entry } from './types.js';

type Variables = Record<string, string | number | undefined>;

class VariablesDirective extends Directive {
  render(_variables: Variables): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [values]: [Variables]): unknown {
    const { style } = element as HTMLElement;
    for (const [name, value] of Object.entries(values)) style.setProperty(`--_${name}`, String(value ?? ''));
    return noChange;
  }
}

/** Sets `--_NAME` properties through the style object, which a strict content security policy allows. */
export const variables = directive(VariablesDirective);

function colourOf(
  { host, resources }: DayTableController,
  event: DayEvent | undefined,
  column: number,
): string | undefined {
  return [event?.color, resources[column]?.color, host.defaultEventColor].find((colour) => {
    if (!colour || CSS.supports('color', colour)) return !!colour;
    report(host, `"${colour}" is not a colour. Use a CSS colour, such as teal.`);
    return false;
  });
}

function placeOf({ scale, least }: DayTableController, box: Span): { place: Variables; short: boolean } {
  const top = scale.shareOf(box.start);
  return { place: { top, height: scale.shareOf(box.end) - top }, short: box.end - box.start < least * 2 };
}

/** Keeps “9:30 AM” on one line. */
const unbroken = (time: string): string => time.replace(/(?<=:\d\d) (?=\p{L})/gu, '\u00a0');

const summary = (name: string, time: string, description?: unknown): TemplateResult =>
  html`<div class="summary" aria-hidden="true">
    <span class="name">${name}</span> <span class="time">${unbroken(time)}</span>
    ${description ? html`<span class="notes">${String(description)}</span>` : nothing}
  </div>`;

/** Renders an event among the hours if it is `placed`, and otherwise in a row above or below them. */
export function eventView(
  controller: DayTableController,
  entry: Entry,
  column: number,
  placed?: Placed<Box>,
): TemplateResult {
  const { host, scale, editor } = controller;
  const { key, event, start, end } = entry;
  const name = controller.nameOf(event);
  const movable = !!placed && controller.canEdit(entry);
  const { place, short } = placed ? placeOf(controller, placed.item) : { place: {}, short: true };
  const across = placed && { lane: placed.lane / placed.lanes, width: placed.width / placed.lanes };
  const [before, after] = [!!placed && start < scale.start, !!placed && end > scale.end];
  const [lifted, selected] = [controller.draft?.key === key, editor.session?.key === key];
  const slot = controller.content.slotOf(key);
  const grip = (edge: string): TemplateResult => html`<div class="grip" data-edge=${edge}></div>`;
  // The button lies behind the content instead of around it, so that a template may contain links.
  return html`<div
    class="event ${classMap({ short, movable, before, after, lifted, selected, waiting: controller.store.isWaiting(key) })}"
    data-key=${key}
    ${variables({ ...place, ...across, color: colourOf(controller, event, column) })}
  >
    <div class="card" ${part(host, 'event', { selected })}>
      <button
        type="button"
        class="opener"
        aria-label="${name}, ${controller.describe({ ...entry, column })}"
        aria-description=${(!slot && event.description) || nothing}
        aria-describedby=${movable ? 'hint' : nothing}
        aria-haspopup=${controller.canEdit(entry) ? 'dialog' : nothing}
        @keydown=${(pressed: KeyboardEvent) => movable && onEventKey(controller, entry, pressed)}
        @keyup=${(released: KeyboardEvent) => movable && released.key === ' ' && released.preventDefault()}
        @blur=${() => controller.draft?.key === key && controller.drop(false)}
      ></button>
      ${slot ? html`<slot name=${slot}></slot>` : summary(name, controller.timeOf(entry), event.description)}
    </div>
    ${movable && !before ? grip('start') : nothing}${movable && !after ? grip('end') : nothing}
  </div>`;
}

/**
 * Renders the position that an event would move to. The event itself stays in place until the drop, so that it keeps
 * the focus and the touch.
 */
export function draftView(controller: DayTableController, draft: Draft): TemplateResult {
  const event = controller.shown.get(draft.key ?? '')?.event;
  const { place, short } = placeOf(controller, boxOf(draft, controller.scale, controller.least));
  return html`<div
    class="event draft ${classMap({ short })}"
    ${variables({ ...place, lane: 0, width: 1, color: colourOf(controller, event, draft.column) })}
  >
    <div class="card">${summary(event ? controller.nameOf(event) : '', controller.timeOf(draft))}</div>
    <div class="tail"></div>
  </div>`;
}
