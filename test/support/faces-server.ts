// A stand-in for Mojarra. It renders components as Mojarra does, and it is as strict about a partial request:
// - A missing source is an error when a button is executed.
// - A button acts only if it is the source. As in Mojarra 4, the event must also be a click.
// - An executed checkbox that is absent becomes false.
// - An id that is not a component gets no update, and is not executed.
import { $, mockServer, once, settled, show } from './page.js';

const htmlOf = (children) =>
  children.map((child) => (typeof child === 'string' ? child : child.html(child.value))).join('');
const everyComponent = (children) =>
  children.flatMap((child) => (typeof child === 'string' ? [] : [child, ...everyComponent(child.children ?? [])]));
const literal = (object) => JSON.stringify(object).replaceAll('"', "'");

/** The script of an `f:ajax`. */
const behaviorScript = ({ event, execute, render }) =>
  `mojarra.ab(this,event,'${event}',${execute ? `'${execute}'` : 0},${render ? `'${render}'` : 0})`;

/** The script with which a command link, or a button that has an `f:param`, submits its form. */
const submitScript = (id, params, target = '') =>
  `mojarra.jsfcljs(document.getElementById('${id.split(':')[0]}'),${literal({ [id]: id, ...params })},'${target}')`;

/** Mojarra leaves out an id that it has made up itself. */
const idOf = (id) => (id.includes('j_idt') ? '' : `id="${id}"`);
const handler = (name, ajax) => (ajax ? ` ${name}="${behaviorScript(ajax)}"` : '');
const isPressed = (id, { source, event, behavior }) =>
  source === id && (behavior ? behavior === 'action' : event === 'click');

function container(id, children, wrap) {
  return { id, children, html: () => wrap(htmlOf(children)) };
}

/** The standard components. Each takes its client id. A string among the children is plain markup. */
export const h = {
  form: (id, ...children) =>
    container(
      id,
      children,
      (inside) => `<form id="${id}" method="post"><input type="hidden" name="${id}" value="${id}">${inside}</form>`,
    ),
  panelGroup: (id, ...children) => container(id, children, (inside) => `<div id="${id}">${inside}</div>`),
  /** A naming container that writes no element of its own, such as `ui:repeat` or a composite component. */
  repeat: (id, ...children) => container(id, children, (inside) => inside),
  /** Each row is a list of children, which share one cell. */
  dataTable: (id, ...rows) =>
    container(
      id,
      rows.flatMap((row, index) => [`<tr><td>${index}</td><td>`, ...row, '</td></tr>']),
      (inside) => `<table id="${id}"><thead><tr><th>No</th><th>Item</th></tr></thead><tbody>${inside}</tbody></table>`,
    ),
  outputText: (id, read = () => '') => ({ id, html: () => `<span id="${id}">${read()}</span>` }),
  inputText: (id, value, { ajax, required } = {}) => ({
    id,
    value,
    ajax,
    html: (shown) => `<input type="text" id="${id}" name="${id}" value="${shown}"${handler('onchange', ajax)}>`,
    decode: ({ fields }) => fields.get(id) ?? undefined,
    refuses: (submitted) => required && submitted === '',
  }),
  inputFile: (id, refuses) => ({
    id,
    html: () => `<input type="file" id="${id}" name="${id}" hidden>`,
    decode: ({ fields }) => fields.get(id)?.name,
    refuses,
  }),
  checkbox: (id, value, { ajax } = {}) => ({
    id,
    value,
    ajax,
    html: (on) => `<input type="checkbox" id="${id}" name="${id}"${on ? ' checked' : ''}${handler('onclick', ajax)}>`,
    decode: ({ fields }) => fields.has(id),
  }),
  /** `h:selectManyCheckbox`, with the items `a` and `b`. Its listener runs only if the source is one of the items. */
  checkboxes: (id, value, { ajax } = {}) => ({
    id,
    value,
    ajax,
    html(chosen) {
      const items = ['a', 'b'].map(
        (item, index) =>
          `<td><input type="checkbox" id="${id}:${index}" name="${id}" value="${item}"${chosen.includes(item) ? ' checked' : ''}${handler('onclick', ajax)}></td>`,
      );
      return `<table id="${id}"><tr>${items.join('')}</tr></table>`;
    },
    decode: ({ fields }) => fields.getAll(id),
    isSource: (source) => source?.replace(/:[^:]*$/, '') === id,
  }),
  commandButton: (id, { params, ajax, attributes = '' } = {}) => ({
    id,
    ajax,
    html() {
      const script = ajax ? behaviorScript(ajax) : params && submitScript(id, params);
      const onclick = script ? ` onclick="${script};return false"` : '';
      return `<input type="submit" ${idOf(id)} name="${id}" value="Go"${onclick} ${attributes}>`;
    },
    acts(request) {
      if (request.source === null) throw new TypeError('The request has no source.');
      return !attributes.includes('disabled') && isPressed(id, request);
    },
  }),
  /** `before` is the author's own `onclick`. */
  commandLink: (id, { params, target, before = '' } = {}) => ({
    id,
    html: () => `<a ${idOf(id)} href="#" onclick="${before}${submitScript(id, params, target)};return false">Go</a>`,
    acts: (request) => request.fields.has(id) || isPressed(id, request),
  }),
};

/** The two functions of Mojarra's script that its markup calls. `own` notes what Mojarra would have sent by itself. */
function installScript(own) {
  const input = (properties) => Object.assign(document.createElement('input'), properties);
  window.mojarra = {
    ab: (source, _event, name) => void own.push(`f:ajax ${source.id} ${name}`),
    jsfcljs(form, params) {
      const fields = Object.entries(params).map(([name, value]) => input({ type: 'hidden', name, value }));
      const button = input({ type: 'submit' });
      const post = (event) => {
        if (!event.defaultPrevented) own.push(`page ${fields[0].name}`);
        event.preventDefault();
      };
      form.adp = fields;
      form.append(...fields, button);
      window.addEventListener('submit', post);
      button.click();
      window.removeEventListener('submit', post);
      for (const each of [...fields, button]) each.remove();
    },
  };
}
afterEach(() => delete window.mojarra);

async function readRequest({ body, headers }) {
  const fields = await new Response(body, { headers: { 'Content-Type': headers['content-type'] } }).formData();
  const setting = (name) => fields.get(`jakarta.faces.${name}`);
  const ids = (name) => setting(name)?.split(' ') ?? [];
  return {
    fields,
    source: setting('source'),
    event: setting('partial.event'),
    behavior: setting('behavior.event'),
    execute: ids('partial.execute'),
    render: ids('partial.render'),
  };
}

/** Shows a view, under `<x-ajax-settings protocol="faces">`, and returns the server that answers for it. */
export async function showView(...children) {
  const mock = mockServer();
  const components = everyComponent(children);
  const named = (ids) => (ids.includes('@all') ? components : components.filter(({ id }) => ids.includes(id)));
  const withAction = (html) => html.replaceAll('method="post"', `method="post" action="${mock.url}"`);
  const update = (id, html) => `<update id="${id}"><![CDATA[${withAction(html)}]]></update>`;

  /** Runs the lifecycle up to rendering. Returns false if a validation failed. */
  function execute(request) {
    const executed = [...new Set(everyComponent(named(request.execute)))];
    const acting = executed.filter((each) => each.acts?.(request));
    const submitted = executed.map((each) => [each, each.decode?.(request)]).filter(([, value]) => value !== undefined);
    if (submitted.some(([each, value]) => each.refuses?.(value))) return false;
    for (const [each, value] of submitted) each.value = value;
    for (const { id, ajax, isSource = (source) => source === id } of executed) {
      if (ajax && ajax.event === request.behavior && isSource(request.source)) server.ran.push(`listener ${id}`);
    }
    server.ran.push(...acting.map(({ id }) => `action ${id}`));
    return true;
  }

  function respond(request) {
    try {
      const valid = execute(request);
      const updates = named(request.render).map((each) => update(each.id, each.html(each.value)));
      const state = update('j_id1:jakarta.faces.ViewState:0', 's1');
      return [`<changes>${updates.join('')}${state}</changes>`, valid ? 200 : server.statusWhenInvalid];
    } catch ({ name, message }) {
      return [`<error><error-name>${name}</error-name><error-message>${message}</error-message></error>`, 200];
    }
  }

  const server = {
    url: mock.url,
    count: mock.count,
    /** The actions and the listeners that have run. */
    ran: [],
    /** What Mojarra's own script has sent. */
    own: [],
    /** Mojarra answers 200 after a failed validation, unless the view sets another status. */
    statusWhenInvalid: 200,
    /** What the bean holds for some fields. */
    values: (...ids) => ids.map((id) => named([id])[0].value),
    /** Answers the next request, and waits until the page has dealt with the reply. */
    async answer() {
      const received = await mock.next();
      const request = await readRequest(received);
      const [xml, status] = respond(request);
      const done = once($('x-ajax-settings'), 'complete');
      await received.reply(`<partial-response>${xml}</partial-response>`, {
        status,
        headers: { 'Content-Type': 'text/xml; charset=UTF-8' },
      });
      const { detail } = await done;
      await settled();
      return { ...request, detail };
    },
  };
  installScript(server.own);
  const state = '<input type="hidden" name="jakarta.faces.ViewState" value="s1">';
  const markup = withAction(htmlOf(children)).replaceAll('</form>', `${state}</form>`);
  await show(`<x-ajax-settings protocol="faces"></x-ajax-settings>${markup}`);
  return server;
}
