// The tags of JSF's HTML library that are not fields.
import { facetryTag } from './catalog.js';
import { isDynamic, bindingName } from './el.js';
import { native, spanIfNeeded, unwrap, valueAsContent } from './native.js';
import {
  element,
  isContent,
  isElement,
  keyOf,
  note,
  quoteTag,
  unescape,
  valueOf,
  type Element,
  type Node,
} from './nodes.js';
import { panelGrid } from './panel-grid.js';
import { counterpartOf } from './tag-names.js';
import type { Handler, Tag } from './tag.js';
import { resourcePath } from './values.js';
import { widget } from './widget.js';

const isAjax = (node: Node): node is Element => /^x-(ajax|support)$/.test(counterpartOf(node)?.name ?? '');

function outputText(tag: Tag): Node[] {
  const value = tag.get('value') ?? '';
  if (/^false$/i.test(tag.get('escape') ?? '') || tag.get('escapeXml') === 'false') {
    if (isDynamic(value))
      tag.remark('value', 'is shown as text: data is never parsed as HTML. A renderer can make nodes.');
    else tag.children = [{ type: 'markup', text: unescape(tag.take('value') ?? '') }, ...tag.children];
  }
  tag.takeFlag('escape');
  tag.takeFlag('escapeXml');
  tag.children = tag.children.map((node) =>
    isElement(node) && keyOf(node).startsWith('f:convert') && !node.children.some(isContent)
      ? note(
          `${quoteTag(node)} is left out. Give a column field and format, or format the value on the server.`,
          node.place,
        )
      : node,
  );
  // White space around a converter or a behaviour was never part of the text.
  if (tag.find('value')) tag.children = tag.children.filter((node) => node.type !== 'text' || node.text.trim());
  valueAsContent(tag, 'value');
  return spanIfNeeded(tag);
}

function outputFormat(tag: Tag): Node[] {
  const pattern = tag.find('value');
  const parameters = tag.children
    .filter(isElement)
    .filter((node) => keyOf(node) === 'f:param' && !node.children.some(isContent));
  const used = new Set<Node>();
  if (pattern?.value && !isDynamic(pattern.value)) {
    pattern.value = pattern.value.replace(/\{(\d+)\}/g, (whole, index: string) => {
      const parameter = parameters[Number(index)];
      if (parameter?.attributes.length !== 1 || parameter.attributes[0]!.name !== 'value') return whole;
      used.add(parameter);
      return valueOf(parameter, 'value') ?? '';
    });
  }
  const advice = "is left out. With x-load-bundle, write #{bundle.format('KEY', VALUE)}.";
  tag.children = tag.children
    .filter((node) => !used.has(node))
    .map((node) =>
      isElement(node) && parameters.includes(node) ? note(`${quoteTag(node)} ${advice}`, node.place) : node,
    );
  return outputText(tag);
}

/** Turns `library` and `name` into an address. */
function resource(tag: Tag, attribute: string): void {
  const name = tag.find(attribute) ? undefined : tag.take('name');
  if (name) tag.add(attribute, resourcePath(name, tag.take('library')));
}

/** Converts a command to a submit button. Its action is sent as a field or, with Ajax, in the request's header. */
function command(tag: Tag): Node[] {
  const ajax = tag.children
    .filter(isAjax)
    .find((node) => /^(on)?(click|action)$/.test(valueOf(node, 'event') ?? 'click'));
  const link = keyOf(tag.source).endsWith(':commandLink');
  if (ajax) {
    const moved = tag.attributes.filter(({ name }) => /^(action|actionListener|immediate)$/.test(name));
    for (const { name } of moved) tag.take(name);
    tag.children = tag.children.map((node) =>
      node === ajax ? { ...ajax, attributes: [...ajax.attributes, ...moved] } : node,
    );
  }
  const action = tag.get('action');
  if (action) {
    tag.remark('action', `now submits the form with action=${bindingName(action)}. The server must act on it.`);
    tag.preset('name', 'action');
    tag.take('action');
  }
  if (tag.takeFlag('immediate')) tag.preset('formnovalidate');
  const image = tag.take('image');
  if (image) {
    const alt = tag.take('alt') ?? tag.take('value') ?? '';
    const picture = element('img', { src: image, alt }, [], tag.place);
    for (const attribute of picture.attributes) attribute.place = tag.place;
    tag.children = [picture, ...tag.children];
  }
  valueAsContent(tag, 'value');
  if (action) tag.preset('value', bindingName(action));
  if (link) {
    tag.preset('class', 'command-link');
    tag.note(`<${tag.source.name}> is now a button, since a link cannot submit. Style .command-link as a link.`);
  }
  return native(tag, 'button', 'type disabled name');
}

/** Converts a command link. With Ajax it can stay a link, and otherwise it becomes a button. */
function commandLink(tag: Tag): Node[] {
  const [ajax, ...others] = tag.children.filter(isAjax);
  if (!ajax || others.length || valueOf(ajax, 'event')) return command(tag);
  tag.attributes.push(...ajax.attributes.map((each) => ({ ...each })));
  if (keyOf(ajax) !== 'a4j:support') tag.add('execute', '@this');
  tag.children = tag.children.flatMap((node) => (node === ajax ? ajax.children : node));
  return widget(tag, facetryTag('command-link')!);
}

/** The commands of OpenFaces submit the form, unless they have something to re-render or to execute. */
const optionalAjax =
  (name: string, plain: Handler): Handler =>
  (tag) =>
    tag.find('render') || tag.find('execute') ? widget(tag, facetryTag(name)!) : plain(tag);

function outcomeLink(tag: Tag): Node[] {
  const outcome = tag.find('outcome');
  tag.remark('outcome', 'is taken for the address of a page. Check it against your navigation rules.');
  if (outcome?.value && !isDynamic(outcome.value)) {
    const [, page, query] = /^(.*?)(?:\.(?:xhtml|jspx?|jsf|faces))?(\?.*)?$/s.exec(outcome.value)!;
    const fragment = tag.find('fragment') ? `#${tag.take('fragment')}` : '';
    outcome.value = `${page}.html${query ?? ''}${fragment}`;
  }
  tag.rename('outcome', 'href');
  if (keyOf(tag.source) === 'h:button') tag.note(`<${tag.source.name}> is now a link, since all it does is navigate.`);
  valueAsContent(tag, 'value');
  return native(tag, 'a', 'href target rel hreflang type');
}

function form(tag: Tag): Node[] {
  tag.preset('method', 'post');
  tag.rename('acceptcharset', 'accept-charset');
  if (tag.get('prependId') === 'false') tag.take('prependId');
  if (tag.takeFlag('ajaxSubmit')) {
    const moved = tag.attributes.filter(
      ({ name }) =>
        /^on(?!submit|reset|click|key|mouse)/.test(name) || (facetryTag('ajax')!.attribute(name) && name !== 'method'),
    );
    for (const { name } of moved) tag.take(name);
    const ajax: Element = { ...tag.source, name: 'a4j:ajax', library: 'a4j', children: [] };
    ajax.attributes = [{ name: 'event', value: 'submit' }, ...moved];
    tag.children = [ajax, ...tag.children];
  }
  return native(tag, 'form', 'enctype target accept-charset autocomplete');
}

function graphicImage(tag: Tag): Node[] {
  tag.rename('value', 'src');
  tag.rename('url', 'src');
  resource(tag, 'src');
  return native(tag, 'img', 'src alt width height usemap ismap');
}

function panelGroup(tag: Tag): Node[] {
  const block = tag.get('layout') === 'block';
  if (!isDynamic(tag.get('layout'))) tag.take('layout');
  return block ? native(tag, 'div', '') : spanIfNeeded(tag);
}

export const HTML_TAGS: Record<string, Handler> = {
  'h:html': (tag) => native(tag, 'html', ''),
  'h:head': (tag) => native(tag, 'head', ''),
  'h:body': (tag) => native(tag, 'body', ''),
  'h:doctype': (tag) => {
    for (const name of ['rootElement', 'public', 'system']) tag.take(name);
    return [{ type: 'markup', text: '<!doctype html>' }, ...unwrap(tag)];
  },
  'h:form': form,
  'o:form': form,
  'a4j:form': form,
  'h:outputText': outputText,
  'c:out': outputText,
  'h:outputFormat': outputFormat,
  'h:outputLabel': (tag) => {
    valueAsContent(tag, 'value');
    return native(tag, 'label', 'for');
  },
  'h:outputLink': (tag) => {
    tag.rename('value', 'href');
    return native(tag, 'a', 'href target rel hreflang type');
  },
  'h:link': outcomeLink,
  'h:button': outcomeLink,
  'h:commandButton': command,
  'h:commandLink': commandLink,
  'o:commandButton': optionalAjax('command-button', command),
  'o:commandLink': optionalAjax('command-link', commandLink),
  'h:commandScript': (tag) => widget(tag, facetryTag('js-function')!),
  'h:graphicImage': graphicImage,
  'o:graphicImage': graphicImage,
  'h:panelGroup': panelGroup,
  'h:panelGrid': panelGrid,
  'rich:separator': (tag) => native(tag, 'hr', ''),
  'h:outputScript': (tag) => {
    resource(tag, 'src');
    return native(tag, 'script', 'src');
  },
  'h:outputStylesheet': (tag) => {
    if (!tag.find('name')) return native(tag, 'style', 'media');
    tag.preset('rel', 'stylesheet');
    resource(tag, 'href');
    return native(tag, 'link', 'href media');
  },
};
