import { html, nothing } from 'lit';
import { part } from '../../core/styles/parts.js';
import { levelName } from '../shared/levels.js';
import { levelIcon } from './levels.js';
import { shownTexts, type Problem, type TextVisibility } from './problem.js';

/** A message, with an optional function that wraps or replaces its text in the view. */
export type Line = Problem & { draw?(words: unknown): unknown };

/** Renders one message with the icon of its level. `owner` is the tag whose attributes style the parts. */
export function lineView(owner: Element, line: Line, visibility?: TextVisibility): unknown {
  const [summary, detail] = shownTexts(line, visibility);
  const { level } = line;
  const words = html`${summary ? html`<span ${part(owner, 'summary')}>${summary}</span>` : nothing}
  ${detail ? html`<span ${part(owner, 'detail')}>${detail}</span>` : nothing}`;
  return html`<div class="message ${level} ${summary && detail ? 'both' : ''}" part="message ${level}">
    <span role="img" aria-label=${levelName(owner, level)} ${part(owner, 'icon')}>${levelIcon(level)}</span>
    <div>${line.draw?.(words) ?? words}</div>
  </div>`;
}
