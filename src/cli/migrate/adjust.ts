// Handles the differences between an original tag and its Facetry tag other than names: defaults, targets, and
// attributes whose meaning has changed.
import type { FacetryTag } from './catalog.js';
import { isDynamic, isPath, replaceExpressions, replaceNames, soleExpression, variablesIn, bindingName } from './el.js';
import { nameField, valueAsContent } from './native.js';
import { isElement, keyOf, words, type Node } from './nodes.js';
import { renamedTag } from './tag-names.js';
import type { Tag } from './tag.js';
import { syntaxErrorIn } from './values.js';

const SWITCHED_BY_AJAX = words('x-tab-panel x-accordion x-toggle-panel x-collapsible-panel');
const JSF_EVENTS: Record<string, string> = {
  action: 'click',
  valuechange: 'change',
  selectionchange: 'selectedchange',
};
const JQUERY_SELECTOR =
  /:(odd|even|first|last|eq|gt|lt|contains|visible|hidden|selected|input|text|button|checkbox|radio|submit)(?![\w-])/;
/** The attributes through which an original tag wrote its state back to a bean. */
const WRITTEN_BACK = words('rowData rowDatas rowIndex rowIndexes nodeData nodeDatas selection');

function ajax(tag: Tag): void {
  const key = keyOf(tag.source);
  // JSF has one `onevent` listener for all the steps of a request, whereas Facetry has an event for each.
  tag.drop('onevent', 'Use onbegin, onbeforedomupdate, onsuccess and oncomplete.');
  if (key === 'o:ajax' || tag.find('ajaxSingle') || tag.get('event') === 'submit') return;
  if (key === 'a4j:support') tag.preset('execute', '@region');
  else if (tag.scope.parent === 'button') tag.preset('execute', '@this');
}

function componentControl(tag: Tag): void {
  // In RichFaces 3, `for` names what is called and `attachTo` what is listened to.
  tag.rename('for', 'target');
  const { tableVar } = tag.scope;
  if (!tableVar || !/^(on)?row/i.test(tag.get('event') ?? '')) return;
  const fromEvent = (node: Node): Node => {
    if (!isElement(node)) return node;
    const value = node.attributes.find(({ name }) => name === 'value');
    const source = soleExpression(value?.value);
    if (!source || variablesIn(value!.value!).join() !== tableVar)
      return { ...node, children: node.children.map(fromEvent) };
    const read = { name: 'value', value: replaceNames(source, () => 'event.detail.row') };
    return {
      ...node,
      attributes: [...node.attributes.map((each) => (each === value ? read : each)), { name: 'no-escape' }],
    };
  };
  tag.children = tag.children.map(fromEvent);
}

/**
 * Gives an `ajaxRendered` panel an id. JSF generated one for every component, and Facetry needs it to find the
 * fragment.
 */
function outputPanel(tag: Tag): void {
  if (tag.get('ajaxRendered') !== 'true') return;
  const { ids, written } = tag.scope.page;
  let number = 1;
  while (ids.has(`panel${number}`) || written.has(`panel${number}`)) number++;
  tag.preset('id', `panel${number}`);
  if (tag.scope.stamped) written.add(`panel${number}`);
}

function param(tag: Tag): void {
  if (keyOf(tag.source) === 'f:setPropertyActionListener') tag.rename('target', 'assignTo');
  if (tag.get('noEscape') === 'true') {
    const fault = isDynamic(tag.get('value')) ? undefined : syntaxErrorIn(tag.get('value') ?? '');
    if (fault) {
      tag.take('noEscape');
      tag.drop('value', `It was JavaScript. ${fault}`);
      return;
    }
    tag.remark(
      'value',
      'was JavaScript and is now an expression, which sees event and what the page gives to provide().',
    );
  }
}

function jQuery(tag: Tag): void {
  const selector = tag.find('selector');
  if (selector?.value && JQUERY_SELECTOR.test(selector.value)) {
    tag.remark('selector', "uses jQuery's own syntax, and must now be CSS. Only :odd and :even are rewritten.");
    // jQuery counts from 0.
    selector.value = selector.value.replace(
      /:(odd|even)\b/g,
      (_, kind) => `:nth-child(${kind === 'odd' ? 'even' : 'odd'})`,
    );
  }
  const query = tag.find('query');
  if (!query) return;
  tag.remark('query', 'is now the handler onquery, with the match as "this". Load jQuery yourself if it needs that.');
  if (!tag.find('event')) query.value = `jQuery(this).${query.value}`;
  if (tag.find('name')) query.value = `const param = event.detail.parameter; ${query.value}`;
  query.name = 'onquery';
}

function column(tag: Tag): void {
  if (tag.source.library !== 'rich') return;
  // In RichFaces this tests a row, and `filter` is a bean. Here, as in OpenFaces, it would be the value to match.
  tag.drop('filter', 'Write the test as an expression of the row and filterValue.');
  if (tag.find('filterExpression'))
    tag.remark('filterExpression', 'is now filter, a test of the row against filterValue.');
  tag.rename('filterExpression', 'filter');
  tag.rename('filterBy', 'filterExpression');
}

const ADJUSTMENTS: Record<string, ((tag: Tag) => void) | undefined> = {
  'x-ajax': ajax,
  'x-support': ajax,
  'x-component-control': componentControl,
  'x-param': param,
  'x-jquery': jQuery,
  'x-column': column,
  'x-output-panel': outputPanel,

  'x-calendar': (tag) => tag.source.library === 'rich' && tag.preset('popup'),
  'x-command-link': (tag) => valueAsContent(tag, 'value'),
  'x-action-listener': (tag) => {
    tag.rename('type', 'listener');
    tag.rename('binding', 'listener');
  },
  'x-toggle-control': (tag) => {
    tag.rename('switchToState', 'targetItem');
    tag.rename('for', 'targetPanel');
  },
  'x-for-each': (tag) => tag.rename('value', 'items'),
  'x-queue': ({ scope, attributes }) => {
    scope.page.hasQueue ||= !scope.inForm && !attributes.some(({ name }) => name === 'name');
  },
  'x-include': (tag) =>
    tag.remark('viewId', 'is now an address that the browser loads. Point it at the migrated view.'),
  'x-push': (tag) => tag.note('x-push needs the url of an event stream, such as the push hub of facetry/server.'),
  'x-validate-all': (tag) => tag.note('x-validate-all needs the constraints, as schema or src.'),
  'x-graph-validator': (tag) => tag.note('x-graph-validator needs the constraints, as schema or src.'),
  'x-load-bundle': (tag) => {
    const basename = tag.find('basename');
    tag.remark('basename', 'is now an address. Serve the .properties files there.');
    if (basename?.value && !isDynamic(basename.value)) basename.value = `/${basename.value.replaceAll('.', '/')}`;
    tag.scope.page.variables.add(tag.get('var') ?? '');
  },
  'x-validate-custom': (tag) => {
    const test = tag.find('clientFunction');
    tag.remark(
      'clientFunction',
      'was JavaScript and is now an expression over value. Give it functions with provide().',
    );
    if (test?.value) test.value = test.value.replace(/^\s*return\s+([^;]*);?\s*$/, '$1');
    tag.drop('serverFunction', 'Give server-function the address of a handler that checks the value.');
  },
};

/**
 * Sets a behaviour's event and target. In JSF a behaviour always serves its parent, whereas Facetry would try a sibling
 * first.
 */
function attach(tag: Tag, ours: FacetryTag): void {
  const event = tag.find('event') ?? (ours.attribute('show-event') ? undefined : tag.find('showEvent'));
  if (event?.value && !isDynamic(event.value)) {
    const name = event.value.replace(/^on/, '').toLowerCase();
    event.value = Object.hasOwn(JSF_EVENTS, name) ? JSF_EVENTS[name] : name;
  }
  const aims = ours.name === 'x-component-control' ? ['attachTo'] : ['for', 'attachTo', 'target'];
  const aimed =
    aims.some((name) => tag.find(name)) || tag.get('attached') === 'false' || tag.get('standalone') === 'true';
  const attaches = ours.behavior && ours.attribute('attach-to') && !/^x-(column|drop-down)-/.test(ours.name);
  // A menu in an item is a submenu, and the column menu is shown by its table.
  const owned = ours.name.endsWith('-menu') && /^x-.*menu-(item|group)$|^column-menu$/.test(tag.scope.parent);
  if (attaches && !aimed && !owned) tag.preset('for', tag.scope.beside ? '@previous' : '@parent');
}

/**
 * Turns row expressions into macros. One menu serves all rows of a table, and fills in `{row.field}` each time that it
 * opens.
 */
function fillFromRow(tag: Tag, ours: FacetryTag): void {
  const { tableVar, parent } = tag.scope;
  if (!tableVar || !(ours.name === 'x-menu-item' || (ours.name === 'x-param' && parent === 'x-menu-item'))) return;
  for (const attribute of tag.attributes.filter(({ name }) => /^(value|label|icon|iconUrl)$/.test(name))) {
    attribute.value &&= replaceExpressions(attribute.value, (source) =>
      isPath(source) && source.split('.')[0] === tableVar ? `{${source}}` : `#{${source}}`,
    );
  }
}

export function adjust(tag: Tag, ours: FacetryTag): void {
  const { library } = tag.source;
  for (const [name, value] of Object.entries(renamedTag(keyOf(tag.source))?.[1] ?? {})) tag.add(name, value);
  ADJUSTMENTS[ours.name]?.(tag);
  attach(tag, ours);
  fillFromRow(tag, ours);
  if (ours.attribute('required-message')) nameField(tag, ours.attribute('checked') ? 'checked' : 'value');
  if (library === 'rich' && SWITCHED_BY_AJAX.has(ours.name)) tag.add('switchType', 'ajax');
  if ((library === 'rich' || library === 'a4j') && ours.attribute('render')) tag.scope.page.merges = true;

  for (const { name, value = '' } of tag.attributes) {
    if (WRITTEN_BACK.has(name) && isDynamic(value) && ours.attribute('name')) {
      tag.preset('name', bindingName(value));
      tag.drop(
        name,
        `The form sends the keys of the rows as "${tag.get('name')}". Have the server print those that start selected.`,
      );
    } else if (/^(width|height)$/.test(name) && !ours.attribute(name) && /^[\d.]+(%|[a-z]*)$/.test(value)) {
      Object.assign(tag.find(name)!, { name: 'style', value: `${name}: ${value}${/\d$/.test(value) ? 'px' : ''}` });
    }
  }
}
