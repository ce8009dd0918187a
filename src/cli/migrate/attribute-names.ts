// Maps the original attributes and events to their Facetry names, and gives advice for those that have no counterpart.

/**
 * These rules are tried in order if a tag lacks the original name. A rule applies only if the tag has the resulting
 * attribute.
 */
export const RENAMED: [from: RegExp, to: string][] = [
  [/StyleClass$/, 'Class'],
  [/^\w+Listener$/, 'listener'],
  [/^rolloverRow(Style|Class)$/, 'rolloverBodyRow$1'],
  [/^filterRow(Style|Class)$/, 'subHeaderRow$1'],
  [/^oddRow(Style|Class)$/, 'bodyOddRow$1'],
  [/^header(Style|Class)$/, 'headerRow$1'],
  [/^footer(Style|Class)$/, 'footerRow$1'],
  [/^(\w+)Rollover(Style|Class)$/, 'rollover-$1$2'],
  [/^focus$/, 'focusTarget'],
  [/^similarityGroupingId$/, 'requestGroupingId'],
  [/^nodeType$|^nodeFace$/, 'nodeTypeExpression'],
  [/^varStatus$/, 'iterationStatusVar'],
  [/^noData$/, 'noDataLabel'],
  [/^selectedTab$|^selectedChild$/, 'activeItem'],
  [/^opened$/, 'expanded'],
  [/^show$/, 'open'],
  [/^draggable$/, 'moveable'],
  [/^draggableByContent$/, 'moveableByContent'],
  [/^showEvent$/, 'event'],
  [/^target$/, 'for'],
  [/^dragType$/, 'type'],
  [/^view$/, 'type'],
  [/^autoComplete$/, 'autoCompleteText'],
  [/^suggestionValues$/, 'items'],
  [/^captionText$|^label$/, 'header'],
  [/^expandedImageUrl$/, 'iconExpanded'],
  [/^collapsedImageUrl$/, 'iconCollapsed'],
  [/^disabledIconUrl$/, 'iconDisabled'],
];

/** Maps an original event to the names that it may have on a Facetry tag. */
export const EVENTS: Record<string, string[] | undefined> = Object.assign(Object.create(null), {
  selectionchange: ['selectedchange'],
  beforeselectionchange: ['beforeselectedchange'],
  selected: ['selectedchange'],
  change: ['itemchange'],
  changed: ['change'],
  tabchange: ['itemchange'],
  tabenter: ['enter'],
  tableave: ['leave'],
  select: ['itemselect', 'selectitem'],
  beforeselect: ['beforeitemselect'],
  dateselected: ['dateselect'],
  submit: ['beforesubmit'],
  sessionexpired: ['expired'],
  itemselect: ['itemclick'],
  pagechange: ['change'],
});

const ADVICE: [names: RegExp, advice: string][] = [
  [/^binding$/, 'There is no component on the server. In script, the element is the component.'],
  [/^rowDataByKey$|^rowKeyConverter$/, 'The form sends row keys, and the server looks the rows up.'],
  [/^data$/, 'Send JSON in the reply, and read event.detail.result.'],
  [/Listener$/, 'Give the tag an x-ajax with a listener, and act on it in the server.'],
  [/^converter|^validator/, 'Use an x-convert-… or x-validate-… tag, and check again on the server.'],
  [/^(keepSaved|keepTransient|stateVar|ajaxKeys|prependId|immediate)$/, 'There is no component tree on the server.'],
  [/^(zindex|domElementAttachment|overlapEmbedObjects|trimOverlayedElements)$/i, 'Popups are in the top layer.'],
  [/ImageUrl$/, 'Put an <img> in the slot for that icon, or use CSS.'],
  [/^(bgcolor|border|cellpadding|cellspacing|align|frame|rules|width|height)$|(Style|Class|Classes)$/, 'Use CSS.'],
  [/^autocompleteMethod$|^suggestionAction$/, 'Give src an address that answers ?query=TEXT with JSON.'],
  [/^createContent$|^dataModel$/, 'Give src an address that answers with the content.'],
  [/^dayDisableFunction$/, 'Set the property from script, and negate the function: here true means disabled.'],
  [/Function$/, 'Set the property of that name from script.'],
];

export const adviceFor = (name: string): string | undefined => ADVICE.find(([names]) => names.test(name))?.[1];
