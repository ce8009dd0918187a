// Lists the original tags whose Facetry name is not simply their own with `x-` before it.
import { bare } from '../../core/dom/names.js';
import { facetryTag, type FacetryTag } from './catalog.js';
import { keyOf, type Element, type Node } from './nodes.js';

const table = <Value>(rows: [names: string, value: Value][]): Map<string, Value> =>
  new Map(rows.flatMap(([names, value]) => names.split(/\s+/).map((name) => [bare(name), value] as const)));

/** Maps an original tag to its Facetry tag, with any attributes that make it behave the same. */
const RENAMED = table<[tag: string, attributes?: Record<string, string>]>([
  ['o:rowStyle', ['row']],
  ['o:cellStyle', ['cell']],
  ['o:simpleDateRange', ['date-range']],
  ['o:dropDownFilter', ['drop-down-field-filter']],
  ['o:dropDownItems f:selectItems', ['select-items']],
  ['o:tabbedPaneItem', ['sub-panel']],
  ['o:validateRegExp f:validateRegex', ['validate-regex']],
  ['f:validateRequired', ['validate-required']],
  ['f:validateLength', ['validate-length']],
  ['f:validateLongRange', ['validate-long-range']],
  ['f:validateDoubleRange', ['validate-double-range']],
  ['f:convertNumber', ['convert-number']],
  ['f:convertDateTime', ['convert-date-time']],
  ['f:ajax', ['ajax']],
  ['f:actionListener a4j:ajaxListener', ['action-listener']],
  ['f:param a4j:actionparam f:setPropertyActionListener', ['param']],
  ['f:loadBundle', ['load-bundle']],
  ['h:dataTable', ['data-table']],
  ['h:column', ['column']],
  ['h:message', ['message']],
  ['h:messages', ['messages']],
  ['h:selectOneRadio', ['select-one-radio']],
  ['h:selectManyCheckbox', ['select-many-checkbox']],
  ['o:selectOneMenu', ['select']],
  ['rich:comboBox', ['drop-down-field']],
  ['o:inputSecret', ['input-text', { type: 'password' }]],
  ['ui:repeat c:forEach', ['for-each']],
  ['a4j:htmlCommandLink', ['command-link']],
  ['rich:ajaxValidator', ['validator']],
  ['rich:simpleTogglePanel', ['collapsible-panel']],
  ['rich:panelBar', ['accordion', { switchType: 'client' }]],
  ['rich:panelBarItem', ['accordion-item']],
  ['rich:dataList', ['list']],
  ['rich:dataOrderedList', ['list', { type: 'ordered' }]],
  ['rich:dataDefinitionList', ['list', { type: 'definitions' }]],
  ['rich:scrollableDataTable', ['extended-data-table']],
  ['rich:notifyMessage', ['notify-messages']],
  ['rich:subTable', ['collapsible-sub-table']],
  ['rich:treeNodesAdaptor', ['tree-model-adaptor']],
  ['rich:recursiveTreeNodesAdaptor', ['tree-model-recursive-adaptor']],
  ['rich:dragSupport', ['drag-source']],
  ['rich:dropSupport', ['drop-target']],
  ['rich:pickList', ['two-list-selection']],
]);

/** The tags that have no counterpart, each with advice on what to use instead. */
const REPLACED = table<string>([
  ['a4j:keepAlive', "State between requests is the server's job: keep it in the session or in hidden fields."],
  ['a4j:loadScript a4j:loadStyle f:resource', 'Use a <script> or a <link>.'],
  ['a4j:page a4j:portlet rich:page', 'Write a plain HTML page.'],
  ['f:validator f:validateBean f:validateWholeBean rich:beanValidator', 'Use x-validate-all or x-validate-custom.'],
  ['f:converter', 'Convert the value on the server. x-convert-number and x-convert-date-time check it in the page.'],
  ['f:valueChangeListener rich:itemChangeListener rich:panelToggleListener', 'Use the listener attribute of x-ajax.'],
  ['rich:treeSelectionChangeListener rich:treeToggleListener rich:dndParam', 'Use listener, and x-param for values.'],
  ['f:metadata f:viewParam f:viewAction f:event f:phaseListener f:importConstants', "Do this in the server's handler."],
  ['f:attribute f:passThroughAttribute f:attributes f:passThroughAttributes', 'Write the attribute on its tag.'],
  ['f:websocket', 'Use x-push.'],
  ['ui:debug', 'Use x-log.'],
  ['ui:define ui:param jsp:param', 'No template or included file receives it.'],
  ['c:set c:remove', 'Name the value with x-data or provide().'],
  ['c:catch c:redirect jsp:forward jsp:useBean jsp:setProperty jsp:getProperty', "Do this in the server's handler."],
  ['jsp:attribute jsp:body jsp:element jsp:plugin jsp:doBody jsp:invoke', 'Write the markup that it makes.'],
  ['c:import', 'Use x-include.'],
  ['c:url c:param', 'Write the address.'],
  ['c:forTokens', 'Use x-for-each with fn:split().'],
  ['o:autoSaveState', 'Use auto-save-state on x-column-resizing, or state-key on the table.'],
  ['o:staticTreeStructure o:staticRow', 'Give x-tree-table its rows as JSON, with children.'],
  ['o:dateRanges', 'Write an x-date-range for each range, or give the calendar a src.'],
  ['o:defaultProgressMessage o:defaultSessionExpiration o:silentSessionExpiration', 'Set this on x-ajax-settings.'],
  ['rich:suggestionbox', 'Use x-autocomplete in place of the field.'],
  ['rich:listShuttle', 'Use x-two-list-selection.'],
  ['rich:layout rich:layoutPanel', 'Use x-border-layout-panel.'],
  ['rich:dataFilterSlider', 'Use a filter of the table.'],
  ['rich:placeholder', "Use the field's placeholder attribute."],
  ['rich:colorPicker', 'Use <input type="color">.'],
  ['rich:paint2D', 'Use x-dynamic-image.'],
  ['rich:insert', 'Have the server print the file.'],
  ['rich:spacer rich:effect', 'Use CSS.'],
  ['rich:gmap rich:virtualEarth', 'Facetry has none. Use a library that does.'],
]);

const WHOLE_LIBRARIES: Record<string, string | undefined> = {
  fmt: "Use x-load-bundle for texts, and a column's format or the server for numbers and dates.",
  cc: 'Make the composite component an element: facetry new element NAME.',
};

export const renamedTag = (key: string): ReturnType<typeof RENAMED.get> => RENAMED.get(bare(key));

export const replacementOf = (key: string): string | undefined =>
  REPLACED.get(bare(key)) ?? WHOLE_LIBRARIES[key.split(':')[0]!];

/** Returns the Facetry tag for an original tag, if there is one. */
export function counterpartOf(node: Node): FacetryTag | undefined {
  const key = keyOf(node);
  const name = renamedTag(key)?.[0] ?? /^(?:o|rich|a4j):(.*)/.exec(key)?.[1];
  return name && (node as Element).library ? facetryTag(name) : undefined;
}
