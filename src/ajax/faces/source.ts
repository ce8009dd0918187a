// Chooses the component that a Faces request names as its source. A command acts only if it is the source.
import { native } from '../../core/dom/native.js';
import { report } from '../../core/element/report.js';
import { findById } from '../../core/template/scope.js';
import type { RequestContext } from '../context.js';
import { scriptedCommandOf } from './mojarra.js';
import { clientIdOf } from './naming.js';

export interface Source {
  /** What is sent as `source`. */
  id: string;
  /** What is sent as `partial.event`. */
  event?: string;
  /** The client id of the source's component, if the server is to execute it. */
  executed?: string;
  /** The element of that component, if it may hold fields. */
  element?: Element;
}

/** Selects what `h:commandButton` and `h:commandLink` write. */
const COMMAND = 'a,button,input:is([type=submit i],[type=button i],[type=image i])';

/** Mojarra throws if the source is missing. This one is valid for the request, and no component can have it as its id. */
const NO_COMPONENT = '-';

/** Returns the client id of the command that `action` names. Throws if that cannot run, since the server would answer as if it had. */
function commandFor(action: string, sender: Element): string {
  const command = findById(sender, action);
  if (command && native(command).matches(COMMAND) && !command.matches(':disabled')) return clientIdOf(command);
  const problem = native(command)?.matches(':disabled')
    ? `action="${action}" names a button that is disabled.`
    : `action="${action}" is not the id of an h:commandButton or an h:commandLink on the page.`;
  report(sender, `${problem} With protocol="faces", action presses the command of that id.`);
  throw new Error(problem);
}

/** A listener of a group of radio buttons or checkboxes runs only if the source is one item, such as `form:size:2`. */
function itemOf(group: string, event?: Event): string | undefined {
  const item = event?.target;
  const isItem = item instanceof HTMLInputElement && item.name === group && item.id.startsWith(`${group}:`);
  return isItem ? item.id : undefined;
}

export function sourceOf({ options, sender, target, plan }: RequestContext): Source {
  const { action, event } = options;
  const command = action ? commandFor(action, sender) : scriptedCommandOf(event);
  if (command) return { id: command, event: 'click', executed: command };

  const { pressed } = plan;
  const ownId = pressed instanceof HTMLFormElement ? '' : clientIdOf(pressed);
  const element = ownId ? pressed : target;
  const id = ownId || native(target).getAttribute('id');
  // Mojarra 4 runs a button's action only for a click.
  const isPress = native(pressed).matches(COMMAND) && (!event || event.type === 'submit');
  // A form is not executed as the source, since that would override what `execute` names.
  const executes = plan.execute.length > 0 && !(element instanceof HTMLFormElement);
  return {
    id: id ? (itemOf(id, event) ?? id) : NO_COMPONENT,
    event: isPress ? 'click' : event?.type,
    ...(id && executes && { executed: id, element }),
  };
}
