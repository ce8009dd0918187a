// A copy of a drawn table, such as Turbo and htmx restore for Back, has the borrowed rows in its copy of the view. The
// marks that this module leaves in the DOM are copied along, so that the new table can put those rows back.
import { native } from '../../../../core/dom/native.js';
import { isGenerated, markGenerated } from '../../../../core/dom/rerender.js';

const MARK = 'data-x-borrowed';

/** Says which stand-in a row or a cell belongs to, and how its author wrote it. A row comes before its cells. */
type Origin = [loan: string, position: number, className: string | null, style: string | null];

let loans = 0;

/**
 * Marks a node as borrowed, and returns the element that keeps its place in the author's table. A comment would not do,
 * because htmx's copy can lose comments.
 */
export function markLoan(node: Node): HTMLTemplateElement {
  const standIn = markGenerated(document.createElement('template'));
  const loan = String(++loans);
  standIn.setAttribute(MARK, loan);
  if (node instanceof HTMLTableRowElement) {
    [node, ...node.cells].forEach((each, at) => {
      const origin: Origin = [loan, at, each.getAttribute('class'), each.getAttribute('style')];
      if (!isGenerated(each)) each.setAttribute(MARK, JSON.stringify(origin));
    });
  } else {
    // The content of a header or a footer is not drawn while its column is hidden, so its stand-in holds a copy.
    standIn.content.append(native(node).cloneNode(true));
  }
  return standIn;
}

export function removeLoanMarks(tr: HTMLTableRowElement): void {
  for (const each of [tr, ...tr.cells]) each.removeAttribute(MARK);
}

/** Undoes what the table did to a copied row or cell. */
function reset(element: HTMLElement, [, , className, style]: Origin): HTMLElement {
  for (const name of [MARK, 'class', 'style', 'tabindex', 'aria-rowindex', 'aria-selected'])
    element.removeAttribute(name);
  if (className !== null) element.className = className;
  if (style !== null) element.style.cssText = style;
  return element;
}

/** If `table` is the copy of one whose rows were borrowed, takes those rows back from the copied view beside it. */
export function restoreCopiedTable(table: HTMLTableElement): void {
  const view = [...table.parentElement!.children].find(
    (child) => native(child).slot === 'x-view' && !isGenerated(child),
  );
  if (!view) return;
  const lent = new Map<string | null, [HTMLElement, Origin][]>();
  for (const element of view.querySelectorAll<HTMLElement>(`:is(tr,td,th)[${MARK}]`)) {
    const origin = JSON.parse(element.getAttribute(MARK)!) as Origin;
    const [loan, position] = origin;
    const elements = lent.get(loan) ?? [];
    elements[position] = [element, origin];
    lent.set(loan, elements);
  }
  // A table in one of the cells restores its own rows.
  const standIns = [...table.querySelectorAll<HTMLTemplateElement>(`template[${MARK}]`)];
  for (const standIn of standIns.filter((each) => each.closest('table') === table)) {
    const [tr, ...cells] = lent.get(standIn.getAttribute(MARK))?.flatMap((each) => reset(...each)) ?? [];
    tr?.replaceChildren(...cells);
    standIn.replaceWith(tr ?? standIn.content);
  }
}
