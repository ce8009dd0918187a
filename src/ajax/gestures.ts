// A drop or a toggle says by its parameters what the user did, and the hidden fields of its form hold the state so far.
// If it waits behind another, it must build on the state which that one's reply brings, or it would undo it.
import { native } from '../core/dom/native.js';
import { formOf } from '../core/element/attach-rule.js';
import type { RequestContext } from './context.js';
import { nextNumber } from './patch.js';
import { plan, type Plan } from './plan.js';
import { recordOfForm } from './record.js';

/** For each form, when the reply to a gesture last changed it. A poll's reply never counts: it may hide a conflict. */
const changedAt = new WeakMap<Element, number>();

const scopeOf = ({ target }: RequestContext): Element => formOf(target) ?? document.documentElement;

/** Notes that the reply to a gesture has been applied. */
export function noteGesture(request: RequestContext): void {
  const { isGesture, detail, patched } = request;
  if (isGesture && detail.outcome === 'success' && patched.length) changedAt.set(scopeOf(request), nextNumber());
}

/** Returns the plan of a gesture that was read at `readAt`, with the hidden fields as they are now. */
export function withFreshState(request: RequestContext, readAt: number): Plan {
  const { isGesture, target, plan: old } = request;
  const isStale = isGesture && native(target).isConnected && (changedAt.get(scopeOf(request)) ?? 0) > readAt;
  if (!isStale || recordOfForm(formOf(target)) !== old.record) return old;
  const fresh = plan(request).fields.filter(({ hidden }) => hidden);
  return { ...old, fields: [...old.fields.filter(({ hidden }) => !hidden), ...fresh] };
}
