import { html, nothing } from 'lit';
import { icon } from '../../../../core/styles/view.js';
import type { CompositeCriterion, Criterion } from '../../../../data/criteria.js';
import { isComplete, lineControls, lineFor, select } from './composite-line.js';
import type { Property, Say } from './criterion-words.js';

/** The user can nest groups this deep. A table adds a level to what it sends, and a server takes eight. */
const MAX_NESTING = 4;

/** Says how the filter goes on after an edit. */
export interface EditOptions {
  /** The user is typing, so more changes are likely to follow at once. */
  typing?: boolean;
  /** A selector for the control that gets the focus afterwards. */
  focus?: string;
}

export interface GroupContext {
  properties: readonly Property[];
  say: Say;
  /** The filter has as many conditions as it may. */
  isFull: boolean;
  /** The text to show while the filter has no conditions. */
  emptyText: string;
  /** Replaces the line or group at a path of positions. Without `next`, it is removed. */
  edit(path: readonly number[], next: Criterion | undefined, options?: EditOptions): void;
}

/** Returns a copy of a group in which the line or group at `path` is replaced or, without `next`, removed. */
export function replaced(
  group: CompositeCriterion,
  [at = 0, ...rest]: readonly number[],
  next?: Criterion,
): CompositeCriterion {
  const child = rest.length ? replaced(group.criteria[at] as CompositeCriterion, rest, next) : next;
  return { ...group, criteria: group.criteria.toSpliced(at, 1, ...(child ? [child] : [])) };
}

/** Leaves out the lines that lack a value, and the groups without lines, which would let every row through. */
export function completeLines(group: CompositeCriterion): CompositeCriterion {
  const criteria = group.criteria
    .map((each) => ('criteria' in each ? completeLines(each) : each))
    .filter((each) => ('criteria' in each ? each.criteria.length : isComplete(each)));
  return { ...group, criteria };
}

/** Counts the lines and groups in a group, at any depth. */
export const sizeOf = ({ criteria }: CompositeCriterion): number =>
  criteria.reduce((size, each) => size + 1 + ('criteria' in each ? sizeOf(each) : 0), 0);

const selectorOf = (path: readonly number[]): string => `[data-path="${path.join()}"]`;

const addButtonOf = (path: readonly number[]): string => `${selectorOf(path)} > .line > .add`;

/** Removes a line or a group. The focus goes to the button that adds one to the group around it. */
const remove = (path: readonly number[], { edit }: GroupContext): void =>
  edit(path, undefined, { focus: addButtonOf(path.slice(0, -1)) });

function lineView(line: Criterion, path: readonly number[], context: GroupContext): unknown {
  if ('criteria' in line) return groupView(line, path, context);
  const { properties, say, edit } = context;
  return html`<div class="line" data-path=${path.join()}>
    ${lineControls(line, { properties, say, change: (next, typing) => edit(path, next, { typing }) })}
    <button class="quiet" aria-label=${say('remove')} @click=${() => remove(path, context)}>
      ${icon('m4 4 8 8m0-8-8 8')}
    </button>
  </div>`;
}

/** Draws a group with its lines and the groups in it. The filter itself is the group whose path is empty. */
export function groupView(group: CompositeCriterion, path: readonly number[], context: GroupContext): unknown {
  const { properties, say, isFull, edit } = context;
  const { logic, criteria } = group;
  const isNested = path.length > 0;
  const canAdd = properties.length > 0 && !isFull;
  const newPath = [...path, criteria.length];
  const add = (kind: 'line' | 'group'): void => {
    if (!canAdd) return;
    const line = lineFor(properties[0]!);
    // A group with the logic of the one around it would change nothing.
    const added: Criterion = kind === 'line' ? line : { logic: logic === 'and' ? 'or' : 'and', criteria: [line] };
    edit(newPath, added, { focus: `${selectorOf(newPath)} select` });
  };
  const addButton = (kind: 'line' | 'group', word: 'add' | 'add-group'): unknown =>
    html`<button class=${word} aria-disabled=${!canAdd} @click=${() => add(kind)}>
      ${icon('M8 3v10M3 8h10')}${say(word)}
    </button>`;
  const logics = (['and', 'or'] as const).map((value) => ({ value, label: say(value) }));
  const setLogic = (value: string): void => edit(path, { ...group, logic: value as typeof logic });
  const clear = (): void => edit(path, { ...group, criteria: [] }, { focus: addButtonOf(path) });
  const ending = (): unknown => {
    if (isNested)
      return html`<button class="quiet" @click=${() => remove(path, context)}>${say('remove-group')}</button>`;
    if (criteria.length) return html`<button class="quiet" @click=${clear}>${say('clear')}</button>`;
    return html`<span>${context.emptyText}</span>`;
  };
  return html`<div role="group" aria-label=${say(isNested ? 'group' : 'label')} data-path=${path.join()}>
    ${criteria.map((line, at) => lineView(line, [...path, at], context))}
    <div class="line">
      ${addButton('line', 'add')}
      ${criteria.length && path.length < MAX_NESTING ? addButton('group', 'add-group') : nothing}
      ${isNested || criteria.length > 1 ? select(say('logic'), logic, logics, setLogic) : nothing} ${ending()}
    </div>
  </div>`;
}
