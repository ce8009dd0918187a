// Every tag in a small scene of its own kind. `shows` is what the user then sees, and `use` proves that it acts.
// Scenes are used by script, since the real keys and clicks have their tests with each family.

const ROWS = `value='[{"id":1,"name":"Oslo","size":7},{"id":2,"name":"Bern","size":1},{"id":3,"name":"Rome","size":28}]' row-key="id"`;
const TREE = `[{"id":1,"name":"Fruit","children":[{"id":2,"name":"Pear"}]}]`;
const OPTIONS = `<x-select-item item-value="a" item-label="Apple"></x-select-item><x-select-items value='["Pear"]'></x-select-items>`;

/** A scene that has nothing to press. */
const still = (markup, shows) => ({ markup, shows });

/** A scene in which a click on `target` brings up a text. */
const pressing = (markup, shows, target, then) => ({
  markup,
  shows,
  use: async ({ press, sees }) => (await press(target), sees(then)),
});

/** A scene in which a click on `target` sends a request with that body. */
const sending = (markup, shows, target, body) => ({
  markup,
  shows,
  use: async ({ press, answers }) => (await press(target), answers(body)),
});

/** A form that is refused with those messages. */
const refusing = (fields, messages) =>
  pressing(`<form action="URL">${fields}<button>Save</button></form>`, /Save/, 'form > button', messages);

/** A form that holds those values. */
const holding = (fields, shows, values) => ({
  markup: `<form>${fields}</form>`,
  shows,
  use: ({ find, holds }) => holds(() => String(new URLSearchParams(new FormData(find('form')))) === values),
});

export const SCENES = {
  request: sending(
    `<form method="post" action="URL"><x-ajax-settings></x-ajax-settings><x-queue name="slow"></x-queue>
      <x-region><input name="a" value="1"><button>Send</button>
        <x-ajax><x-param name="b" value="2"></x-param><x-action-listener listener="audit"></x-action-listener><x-attach-queue name="slow"></x-attach-queue></x-ajax>
      </x-region><x-status stop-text="Ready"></x-status><x-output-panel>Out</x-output-panel><x-log mode="popup"></x-log></form>`,
    /Send.*Ready.*Out/,
    'x-region button',
    'a=1&b=2',
  ),
  support: sending(
    `<b>Go</b><x-support url="URL"><x-param name="c" value="3"></x-param></x-support>`,
    /Go/,
    'b',
    'c=3',
  ),
  commands: sending(
    `<form method="post" action="URL"><x-command-button name="op" value="Save"></x-command-button><x-command-link>More</x-command-link></form>`,
    /Save.*More/,
    'x-command-button button',
    'op=Save',
  ),
  badges: still(
    `<x-breadcrumbs><a href="#orders">Orders</a><span>Order 7</span></x-breadcrumbs><x-badge variant="success">Paid</x-badge>`,
    /Orders.*Order 7.*Paid/,
  ),
  'form-layout': refusing(
    `<x-form-layout columns="2"><x-form-field label="Town" hint="Where you live"><input name="town" required></x-form-field></x-form-layout>`,
    /Town.*Where you live.*Fill in this field/,
  ),
  control: sending(
    `<x-js-function id="order" name="orderDrink" url="URL"><x-param name="drink"></x-param></x-js-function>
      <button>Tea<x-component-control target="order" operation="run"><x-param value="tea"></x-param></x-component-control></button>
      <x-jquery selector="button" event="dblclick"></x-jquery>`,
    /Tea/,
    'button',
    'drink=tea',
  ),
  waiting: still(
    `<x-poll url="URL" interval="600000"></x-poll><x-push url="URL" address="news"></x-push><x-include>Step one</x-include>`,
    /Step one/,
  ),

  table: pressing(
    `<x-data-table ${ROWS} var="city" page-size="2" label="Cities">
      <x-multiple-row-selection></x-multiple-row-selection><x-column-resizing></x-column-resizing><x-column-reordering></x-column-reordering>
      <x-selection-column></x-selection-column>
      <x-column-group header="City">
        <x-column field="name"><x-input-text-filter slot="sub-header"></x-input-text-filter><template>In #{city.name}</template></x-column>
        <x-column field="size"><x-combo-box-filter slot="sub-header"></x-combo-box-filter></x-column>
      </x-column-group>
      <x-row condition="#{city.size > 5}" class="large"></x-row><x-cell column-ids="size" class="figure"></x-cell>
      <x-data-table-paginator slot="below"></x-data-table-paginator></x-data-table>`,
    /City.*In Oslo.*In Bern.*of 3/,
    'x-data-table .x-sortable-header button',
    /In Bern.*In Oslo/,
  ),
  groups: pressing(
    `<x-data-table ${ROWS} label="Cities"><x-row-grouping group-by="name"></x-row-grouping>
      <x-column field="name"></x-column><x-column field="size" summary="sum"></x-column></x-data-table>`,
    /Bern \(1\) 1 Oslo \(1\) 7.*Sum 36/,
    'x-data-table .x-group-label',
    /Bern \(1\) 1 Bern 1 Oslo/,
  ),
  'row reordering': pressing(
    `<x-data-table ${ROWS} row-key="name" label="Cities"><x-row-reordering field="size"></x-row-reordering>
      <x-column field="name"></x-column></x-data-table>`,
    /Oslo.*Bern/,
    'x-data-table .x-sort',
    /Bern.*Oslo/,
  ),
  'child table': pressing(
    `<x-data-table page-size="2" label="Cities"><x-multiple-row-selection></x-multiple-row-selection><x-selection-column></x-selection-column>
      <x-column field="Size"></x-column><x-column field="Name"></x-column>
      <table><thead><tr><th><b>Name</b></th><th>Size</th></tr></thead><tbody>
        <tr id="oslo"><td>Oslo</td><td>7</td></tr><tr id="bern"><td>Bern</td><td>1</td></tr><tr id="rome"><td>Rome</td><td>28</td></tr>
      </tbody><tfoot><tr><td>All</td><td>36</td></tr></tfoot></table></x-data-table>`,
    /Size Name 7 Oslo 1 Bern 36 All.*of 3/,
    'x-data-table .x-sortable-header button',
    /1 Bern 7 Oslo/,
  ),
  'static tree': still(
    `<x-tree label="Food"><x-tree-node expanded>Fruit<x-tree-node>Pear</x-tree-node></x-tree-node>
      <x-tree-node>Nuts<x-tree-node>Hazel</x-tree-node></x-tree-node></x-tree>`,
    /Fruit Pear Nuts$/,
  ),
  'rows of a list': still(
    `<ul><li>First</li><x-repeat ${ROWS} var="city"><template><li>#{city.name}</li></template></x-repeat><li>Last</li></ul>`,
    /^First Oslo Bern Rome Last$/,
  ),
  'scrolling table': still(
    `<x-data-table ${ROWS} var="city" label="Cities"><x-scrolling></x-scrolling><x-single-row-selection></x-single-row-selection>
      <x-checkbox-column name="seen"><x-select-all-checkbox slot="header"></x-select-all-checkbox></x-checkbox-column>
      <x-column field="name"><x-drop-down-field-filter slot="sub-header"></x-drop-down-field-filter></x-column>
      <x-columns value='[2, 3]' var="times" header="By #{times}"><template>#{city.size * times}</template></x-columns></x-data-table>`,
    /By 2.*By 3.*Rome 56 84/,
  ),
  'table as cards': pressing(
    // The policy of these pages refuses the `style` attribute, so a table of that width makes the place narrow.
    `<table role="presentation" width="320"><tbody><tr><td><x-data-table ${ROWS} responsive="cards" label="Cities">
      <x-column field="name" footer="All"></x-column><x-column field="size" sort-order="ascending" footer="36"></x-column>
    </x-data-table></td></tr></tbody></table>`,
    /Sort by.*Bern 1 Oslo 7 Rome 28 All 36/,
    '.x-card-tools button',
    /Rome 28 Oslo 7 Bern 1/,
  ),
  // The columns in the middle have no text, because the room decides how many of them are drawn.
  'wide table': still(
    `<x-data-table ${ROWS} var="city" label="Cities"><x-column field="name" fixed></x-column>
      <x-columns value='${JSON.stringify([...Array(120).keys()])}' width="50"><template><hr></template></x-columns>
      <x-column field="size"></x-column></x-data-table>`,
    /Name Size Oslo 7 Bern 1 Rome 28/,
  ),
  'composite filter': still(
    `<x-composite-filter for="towns" value='{"criteria":[{"expression":"size","condition":"greater","arg1":10}]}'>
      <x-filter-property name="name" title-text="Town"></x-filter-property></x-composite-filter>
      <x-extended-data-table id="towns" ${ROWS} label="Towns"></x-extended-data-table>`,
    /Size 3 Rome 28/,
  ),
  'selection summary': still(
    `<x-data-table ${ROWS} label="Cities"><x-multiple-row-selection row-keys="2"></x-multiple-row-selection>
      <x-selection-summary slot="above"><button type="button">Delete</button></x-selection-summary></x-data-table>`,
    /1 selected.*Select all 3.*Rome 28/,
  ),
  'cell editing': {
    markup: `<x-data-table ${ROWS} label="Stock"><x-cell-editing field-name="lines-{index}-{field}" insertable removable></x-cell-editing>
      <x-column field="name" editable required pattern="[A-Z].*"><template slot="editor"><input></template></x-column>
      <x-column field="size" editable min="1" max="99"></x-column></x-data-table>`,
    shows: /Oslo 7.*Rome 28/,
    async use({ find, holds, sees }) {
      await find('x-cell-editing').edit(3, 'size');
      await holds(() => find('.x-editor-text').value === '28');
      find('.x-editor-text').value = '500';
      find('.x-editor-text').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
      await sees(/Rome 500/);
      await holds(() => find('td[aria-invalid]'));
    },
  },
  'cell ranges': {
    markup: `<x-data-table ${ROWS} label="Stock"><x-multiple-cell-selection fill-handle></x-multiple-cell-selection></x-data-table>`,
    shows: /Oslo 7.*Rome 28/,
    async use({ find, holds }) {
      find('x-multiple-cell-selection').ranges = [
        { from: { rowKey: 1, columnId: 'name' }, to: { rowKey: 3, columnId: 'size' } },
      ];
      await holds(() => find('td[aria-selected=true]'));
    },
  },
  'one cell': {
    markup: `<x-data-table ${ROWS} label="Stock"><x-single-cell-selection></x-single-cell-selection></x-data-table>`,
    shows: /Oslo 7.*Rome 28/,
    async use({ find, holds }) {
      find('x-single-cell-selection').cell = { rowKey: 3, columnId: 'size' };
      await holds(() => find('td[aria-selected=true]')?.textContent === '28');
    },
  },
  'range filter': pressing(
    `<x-data-table ${ROWS} label="Sizes"><x-column field="size"><x-range-filter slot="sub-header"></x-range-filter></x-column></x-data-table>`,
    /Size All 7/,
    'button.x-filter',
    /From.*To.*Clear/,
  ),
  'set and range filters': pressing(
    `<x-set-filter for="filtered" expression="name" value='["Rome", "Oslo"]'></x-set-filter>
      <x-data-table id="filtered" ${ROWS} label="Places"><x-filter-summary slot="above"></x-filter-summary><x-column field="name"></x-column>
      <x-column field="size"><x-range-filter slot="sub-header" value='{"from":10}'></x-range-filter></x-column></x-data-table>`,
    /Rome \+1.*Size: from 10.*Rome 28/,
    'x-set-filter >>> button',
    /Select all.*Oslo 0.*Rome 1/,
  ),
  'grouping controls': pressing(
    `<x-data-table ${ROWS} label="Cities"><x-grouping-box slot="above" pivot></x-grouping-box><x-row-grouping group-by="name"></x-row-grouping>
      <x-column field="name"></x-column><x-column field="size" summary="sum"></x-column>
      <x-column-menu slot="column-menu"><x-group-by-column-menu-item></x-group-by-column-menu-item>
        <x-remove-from-grouping-menu-item></x-remove-from-grouping-menu-item><x-cancel-grouping-menu-item></x-cancel-grouping-menu-item>
        <x-expand-groups-menu-item></x-expand-groups-menu-item><x-collapse-groups-menu-item></x-collapse-groups-menu-item>
      </x-column-menu></x-data-table>`,
    /Rows.*Name.*Values.*Size.*Oslo/,
    'x-data-table th [aria-haspopup]',
    /Group by.*Stop grouping.*Expand.*Collapse/,
  ),
  'column menu': pressing(
    `<x-data-table ${ROWS} label="Cities"><x-column field="name"></x-column><x-column field="size"></x-column>
      <x-column-menu slot="column-menu"><x-sort-ascending-menu-item></x-sort-ascending-menu-item><x-sort-descending-menu-item></x-sort-descending-menu-item>
        <x-hide-column-menu-item></x-hide-column-menu-item><x-menu-item value="Columns"><x-column-visibility-menu></x-column-visibility-menu></x-menu-item>
      </x-column-menu></x-data-table>`,
    /Oslo 7/,
    'x-data-table th [aria-haspopup]',
    /ascending.*descending.*Hide.*Columns/,
  ),
  'sub-table': pressing(
    `<x-data-table value='${TREE}' var="kind" label="Food">
      <x-column field="name"><template><x-collapsible-sub-table-toggler></x-collapsible-sub-table-toggler> #{kind.name}</template></x-column>
      <x-collapsible-sub-table value="#{kind.children}" expanded="false" label="Sorts"><x-column field="name"></x-column></x-collapsible-sub-table></x-data-table>`,
    /Fruit$/,
    'x-collapsible-sub-table-toggler >>> button',
    /Fruit.*Pear/,
  ),
  'tree table': pressing(
    `<x-tree-table value='${TREE}' var="item" label="Food"><x-dynamic-tree-structure node-children="#{item.children}" node-key="id"></x-dynamic-tree-structure>
      <x-multiple-node-selection></x-multiple-node-selection><x-tree-column field="name"></x-tree-column></x-tree-table>`,
    /Fruit$/,
    '.x-tree-handle',
    /Fruit Pear/,
  ),
  'tree table with one choice': still(
    `<x-tree-table value='${TREE}' label="Food"><x-single-node-selection></x-single-node-selection><x-tree-column field="name"></x-tree-column></x-tree-table>`,
    /Fruit/,
  ),
  tree: still(
    `<x-tree label="Files" var="item" expanded-keys="0">
      <x-tree-model-recursive-adaptor roots='[{"name":"src","files":["index.ts"]}]' nodes="#{item.folders}">
        <x-tree-node><template>In #{item.name}</template></x-tree-node><x-tree-model-adaptor nodes="#{item.files}"></x-tree-model-adaptor>
      </x-tree-model-recursive-adaptor></x-tree>`,
    /In src index.ts/,
  ),

  loops: still(
    `<x-data var="unit" value='"km"'><template><x-for-each begin="1" end="2" var-status="step"><template>#{step.index} #{unit}</template></x-for-each></template></x-data>
      <x-repeat ${ROWS} var="city"><template>To #{city.name}</template></x-repeat>
      <x-data-grid ${ROWS} var="city" columns="2"><template>At #{city.name}</template></x-data-grid>`,
    /1 km 2 km To Oslo.*At Rome/,
  ),
  list: pressing(
    `<x-list id="places" ${ROWS} var="city" page-size="2"><template>#{city.name}</template></x-list><x-data-scroller for="places"></x-data-scroller>`,
    /Oslo Bern 1 2/,
    'x-data-scroller >>> [aria-label="Next page"]',
    /^Rome/,
  ),
  states: pressing(
    `<x-states var="state"><x-state name="a" outcomes="on:b" value='{"text":"First"}'></x-state><x-state name="b" value='{"text":"Second"}'></x-state>
      <template><x-command-link action="on">#{state.text}</x-command-link></template></x-states>`,
    /First/,
    'x-command-link :is(a,button)',
    /Second/,
  ),
  bundle: still(
    `<x-load-bundle basename="/test/contract/texts" var="words"><template>#{words.greeting}</template></x-load-bundle>`,
    /Hello/,
  ),
  dragging: {
    markup: `<b>Pear<x-drag-source type="food" drag-value="pear" drag-indicator="tag"></x-drag-source></b>
      <i>Bowl<x-drop-target accepted-types="food" url="URL"></x-drop-target></i><x-drag-indicator id="tag"></x-drag-indicator>`,
    shows: /Pear Bowl/,
    async use({ find, keys, answers }) {
      find('x-drag-source').pickUp();
      await keys('ArrowDown', 'Enter');
      await answers('dragValue=pear');
    },
  },

  'text fields': holding(
    `<x-input-text name="a" value="one"></x-input-text><x-input-textarea name="b">two</x-input-textarea>
      <x-inplace-input name="c" value="three"></x-inplace-input><x-file-upload></x-file-upload>`,
    /one.*two.*three.*Choose/,
    'a=one&b=two&c=three',
  ),
  editor: holding(
    '<x-editor name="a" value="<p>one <b>two</b></p>"></x-editor>',
    /one ?two/,
    'a=%3Cp%3Eone+%3Cstrong%3Etwo%3C%2Fstrong%3E%3C%2Fp%3E',
  ),
  numbers: holding(
    `<x-spinner name="a" value="1500"></x-spinner><x-input-number-spinner name="b" value="2"></x-input-number-spinner><x-input-number-slider name="c" value="3"></x-input-number-slider>`,
    /1,?500 2.*3/,
    'a=1500&b=2&c=3',
  ),
  choices: holding(
    `<x-select-boolean-checkbox name="a" checked></x-select-boolean-checkbox><x-select-one-radio name="b" value="a">${OPTIONS}</x-select-one-radio>
      <x-select-many-checkbox name="c" value="Pear">${OPTIONS}</x-select-many-checkbox><x-two-list-selection name="d" value="a">${OPTIONS}</x-two-list-selection>
      <x-tab-set name="e" value="day"><x-tab-set-item item-value="day">Day</x-tab-set-item></x-tab-set>`,
    /Apple Pear Apple Pear.*Pear.*Apple.*Day/,
    'a=on&b=a&c=Pear&d=a&e=day',
  ),
  chips: holding(
    `<x-select name="a" multiple value="Pear a">${OPTIONS}</x-select><x-ordering-list name="b" caption="Order" value="Pear">${OPTIONS}</x-ordering-list>`,
    /Pear ?Apple.*Order Pear Apple/,
    'a=Pear&a=a&b=Pear&b=a',
  ),
  comboboxes: {
    markup: ['select', 'autocomplete', 'drop-down-field', 'suggestion-field', 'inplace-select']
      .map((name) => `<x-${name} value="a">${OPTIONS}</x-${name}>`)
      .join(''),
    shows: /^Apple.*Apple$/,
    use: ({ find, sees }) => (find('x-select').showPopup(), sees(/Pear/)),
  },
  dates: {
    markup: `<x-calendar value="2027-03-10"><x-date-range from-date="2027-03-15" to-date="2027-03-16" title="Fair"></x-date-range></x-calendar>
      <x-date-chooser value="2028-07-04"></x-date-chooser>`,
    shows: /March 2027.*2028/,
    use: ({ find, sees }) => (find('x-date-chooser').showPopup(), sees(/July 2028/)),
  },
  periods: {
    markup: `<x-date-range-chooser label="Stay" start-name="from" end-name="to" start="2027-03-10" end="2027-03-12"></x-date-range-chooser>
      <x-calendar precision="month" value="2028-07"></x-calendar>`,
    shows: /2027.*2028/,
    use: ({ find, sees }) => (find('x-date-range-chooser').showPopup(), sees(/March 2027/)),
  },

  rules: refusing(
    `<x-client-validation-support></x-client-validation-support>
      <input name="a"><x-validate-required summary="No {1}"><x-message-param value="name"></x-message-param></x-validate-required>
      <input name="b" value="x"><x-validate-length minimum="2" summary="Short"></x-validate-length><x-validate-email summary="No mail"></x-validate-email>
        <x-validate-url summary="No site"></x-validate-url><x-validate-regex pattern="y" summary="No y"></x-validate-regex><x-floating-icon-message></x-floating-icon-message>
      <x-messages></x-messages>`,
    /No name.*Short/,
  ),
  converters: refusing(
    `<input id="sum" name="a" value="9"><x-convert-number></x-convert-number><x-validate-long-range maximum="5" summary="Much"></x-validate-long-range>
        <x-validate-double-range minimum="0.5"></x-validate-double-range><x-message for="sum"></x-message>
      <input name="b" value="soon"><x-convert-date-time summary="No date"></x-convert-date-time>
      <input name="c" value="8"><x-validate-equal for="sum" summary="Unlike"></x-validate-equal>
      <input name="d" value="x"><x-validate-custom client-function="value == 'y'" summary="Wrong"></x-validate-custom>
      <x-validator></x-validator><x-messages></x-messages>`,
    /Much.*No date.*Unlike.*Wrong/,
  ),
  schemas: refusing(
    `<x-validate-all schema='{"a":{"NotBlank":{"message":"No a"}}}'><input name="a"></x-validate-all>
      <x-graph-validator schema='{"b":{"NotBlank":{"message":"No b"}}}'><input name="b"></x-graph-validator><x-messages></x-messages>`,
    /No a.*No b/,
  ),

  menus: pressing(
    `<x-toolbar label="Tools"><x-toolbar-group><x-drop-down-menu label="File"><x-menu-item value="Open"></x-menu-item><x-menu-separator></x-menu-separator>
      <x-menu-group value="Recent"><x-menu-item value="Notes"></x-menu-item></x-menu-group></x-drop-down-menu></x-toolbar-group></x-toolbar>`,
    /File$/,
    'x-drop-down-menu >>> button',
    /Open Recent/,
  ),
  'context menus': {
    markup: `<p>Here<x-context-menu><x-menu-item value="Copy"></x-menu-item></x-context-menu></p>
      <button>There</button><x-popup-menu event="click"><x-menu-item value="Paste"></x-menu-item></x-popup-menu>`,
    shows: /Here There$/,
    async use({ find, press, sees }) {
      find('p').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, composed: true }));
      await sees(/Copy/);
      await press('p + button');
      await sees(/Paste/);
    },
  },
  windows: pressing(
    `<button>Open<x-component-control target="first" operation="show"><x-hash-param><x-param name="width" value="200"></x-param></x-hash-param></x-component-control></button>
      <x-modal-panel id="first" header="Modal"><x-caption-button slot="controls" label="Help">?</x-caption-button>Inside</x-modal-panel>
      <x-popup-panel header="Panel"></x-popup-panel><x-window header="Window"></x-window><x-popup-layer>Layer</x-popup-layer>`,
    /Open$/,
    'button',
    /Modal.*Inside/,
  ),
  drawer: pressing(
    `<button>Open<x-hot-key key="F2"></x-hot-key><x-component-control target="aside" operation="show"></x-component-control></button>
      <x-drawer id="aside" header="Filters">Inside</x-drawer>`,
    /Open$/,
    'button',
    /Filters.*Inside/,
  ),
  notifications: pressing(
    `<x-notify-stack position="bottom-end"></x-notify-stack><x-notify></x-notify>
      <form action="URL"><input name="a" aria-label="A"><x-validate-required summary="No a"></x-validate-required>
      <x-notify-messages></x-notify-messages><button>Save</button></form>`,
    /Save/,
    'form > button',
    /Save/,
  ),
  confirmation: pressing(
    `<button>Delete<x-confirmation message="Really?"></x-confirmation></button>`,
    /Delete$/,
    'button',
    /Really/,
  ),
  'unsaved guard': {
    markup: `<div id="guarded-note"><label>Note <input name="guarded-note-text"></label></div><x-unsaved-guard for="guarded-note"></x-unsaved-guard>`,
    shows: /Note/,
  },
  tips: {
    markup: `<x-hint-label value="Long" hint="Longer"></x-hint-label><button>Save<x-tooltip show-delay="0">Stores it</x-tooltip></button>`,
    shows: /Long Save$/,
    use: ({ find, sees }) => (find('x-tooltip').show(), sees(/Stores it/)),
  },

  tabs: pressing(
    `<x-tab-panel id="tabs" label="Tabs"><x-tab header="A">One</x-tab><x-tab header="B">Two</x-tab></x-tab-panel>
      <button>Next<x-toggle-control target-panel="tabs"></x-toggle-control></button>
      <x-tabbed-pane label="Panes"><x-sub-panel header="C">Three</x-sub-panel></x-tabbed-pane><x-layered-pane><x-sub-panel>Four</x-sub-panel></x-layered-pane>
      <x-toggle-panel><x-toggle-panel-item>Five</x-toggle-panel-item></x-toggle-panel>`,
    /A B One Next C Three Four Five/,
    'x-tab-panel + button',
    /A B Two Next/,
  ),
  panels: pressing(
    `<x-accordion><x-accordion-item header="A">One</x-accordion-item></x-accordion><x-panel header="B">Two</x-panel>
      <x-collapsible-panel header="C" expanded="false">Three</x-collapsible-panel><x-folding-panel header="D">Four</x-folding-panel><x-progress-bar value="40" label="Done"></x-progress-bar>`,
    /A One B Two C D Four/,
    'x-collapsible-panel >>> button',
    /C Three D/,
  ),
  layout: still(
    `<x-border-layout-panel><x-side-panel alignment="left" size="200px" header="Side">
      <x-panel-menu label="Menu"><x-panel-menu-group label="Group" expanded><x-panel-menu-item label="Item"></x-panel-menu-item></x-panel-menu-group></x-panel-menu>
      </x-side-panel><p>Middle</p></x-border-layout-panel>`,
    /Side.*Group Item/,
  ),

  'day table': still(
    `<x-day-table label="Day" day="2027-03-10" start-time="09:00" end-time="11:00" events='[{"id":1,"name":"Planning","start":"2027-03-10T09:15","end":"2027-03-10T10:30"}]'></x-day-table>`,
    /Planning/,
  ),
  chart: still(
    `<x-chart type="pie" title-text="Sizes" model='[{"name":"Oslo","size":7},{"name":"Bern","size":1}]' x-field="name" y-field="size"></x-chart>`,
    /Sizes.*Oslo/,
  ),
  widgets: still(
    `<x-skin name="ruby"><x-graphic-text value="Slant" direction="15"></x-graphic-text><x-level-indicator value="0.5" label="Load"></x-level-indicator>
      <x-dynamic-image src="/demo/public/icon.svg" alt="Dot"></x-dynamic-image><x-media-output element="a" src="/demo/public/icon.svg">Save it</x-media-output></x-skin>
      <x-focus></x-focus><x-scroll-position></x-scroll-position>`,
    /Slant.*Save it/,
  ),
};
