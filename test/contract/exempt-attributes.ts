// The attributes in which nonsense.test.ts expects no report, each with its reason. A pattern is matched against an
// attribute's main name, and against the tag without "x-" followed by that name, as in "tree-node value".

/** Any text is valid in these attributes, so there is no mistake to report. */
const ANY_TEXT = {
  'The text is shown to the user.': [
    '(.+-)?(text|header|footer|message)|(?!item-)(.+-)?label|select-item item-label',
    'ordering-list caption',
    'summary|details?|hint|alt|page-number-prefix|page-count-preposition|.+-records-filter-name',
    '(command-(button|link)|.*menu-(group|item)|hint-label|tooltip|tree-node|message-param|graphic-text) value',
  ],
  'The text is data: a value, a key, or the name of a field in a row.': [
    '(param|.*(checkbox|radio|select|field)|tab-set|two-list-selection|ordering-list|autocomplete) value',
    '(editor|inplace-input|input-text|input-textarea|(combo-box|drop-down-field|input-text)-filter) value',
    '(select-item|tab-set-item) item-value|drag-value|drop-value|filter-value|tokens',
    'row-keys|expanded-keys|selection|single-(row|node)-selection row-key|children-field|label-field|version-field|rows-path|sheet',
  ],
  'The author chooses the name, and only the server or the page gives it a meaning.': [
    '(?!skin ).+ name|file-name|action|listener|assign-to|address|view-id|csrf-(field|cookie)',
    '(start|end)-name',
    'queue|request-grouping-id|state-key|url-state|column-id|groups|(drag-source|tree-node) type|drop-target accepted-types',
  ],
  'Any text is a relative address, and only a request can show that it leads nowhere.': [
    '(.+-)?url|src|href|image|icon-disabled|item-separator|basename|message-bundle|server-function',
  ],
  'Any text with the letter a in it is a mask, because that letter is a slot.': ['input-text mask'],
  'Any text is the name of a CSS class or of an event.': [
    '(dragging|accept|reject)-class|(row|column)-classes|(.+-)?event',
  ],
  'The text is passed on to the browser, which ignores what it does not know.': [
    'autocomplete|mime-type|file-upload accepted-types',
  ],
};

/** Nonsense in these attributes is a mistake, but the scene does not bring it to light. */
const NOT_REPORTED = {
  'A variable with such a name cannot be used, but the name itself is not checked.': ['(.+-)?var|var-status'],
  'The id may belong to an element or a column that comes later, so nothing is reported while it is missing.': [
    'focus-target|column-ids|sort-priority|columns-order',
    '(data-scroller|.+-filter|filter-summary|data-table-paginator|select-all-checkbox|.+-toggler|floating-icon-message|chart) for',
  ],
  'The attribute is read only in a situation that the scene does not have.': [
    'notify(-messages)? stack',
    '(tree-)?columns? editable|(tree-)?column (min|max|pattern)',
    'csrf-header|base-skin|containment|.+-filter expression|columns sorting-comparator|(attach-)?queue status|push for',
  ],
};

const PATTERNS = [ANY_TEXT, NOT_REPORTED].flatMap(Object.values).flat();
const EXEMPT = new RegExp(`^(${PATTERNS.join('|')})$`);

export const isExempt = (tag, attribute) => EXEMPT.test(attribute) || EXEMPT.test(`${tag.slice(2)} ${attribute}`);
