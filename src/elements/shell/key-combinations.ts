// Reads combinations such as `mod+shift+k`, and tells whether a key event is one of them.

const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;
type Modifier = (typeof MODIFIERS)[number];

export interface Combination {
  /** A character in lower case, or the name that `KeyboardEvent.key` has for the key. */
  key: string;
  modifiers: Modifier[];
}

const isApple = (): boolean => typeof navigator !== 'undefined' && /^(Mac|iP)/.test(navigator.platform);

const MODIFIER_NAMES = new Map<string, Modifier>([
  ...MODIFIERS.map((name) => [name.toLowerCase(), name] as const),
  ['ctrl', 'Control'],
  ['option', 'Alt'],
  ['cmd', 'Meta'],
  ['command', 'Meta'],
]);

const ARROWS = ['Up', 'Down', 'Left', 'Right'];

const KEY_NAMES = new Map<string, string>([
  ...[
    ...'Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown'.split(' '),
    ...ARROWS.map((way) => `Arrow${way}`),
    ...Array.from({ length: 24 }, (_, at) => `F${at + 1}`),
  ].map((name) => [name.toLowerCase(), name] as const),
  ...ARROWS.map((way) => [way.toLowerCase(), `Arrow${way}`] as const),
  ...Object.entries({ esc: 'Escape', return: 'Enter', del: 'Delete', space: ' ', plus: '+', comma: ',' }),
]);

const isCharacter = (key: string): boolean => [...key].length === 1;

function readCombination(written: string): Combination | undefined {
  // A plus sign at the very end is the key.
  const names = written.toLowerCase().split(/\+(?=.)/);
  const last = names.pop()!;
  const key = isCharacter(last) ? last : KEY_NAMES.get(last);
  const mod = isApple() ? 'Meta' : 'Control';
  const held = names.map((name) => (name === 'mod' ? mod : MODIFIER_NAMES.get(name)));
  if (!key || held.includes(undefined)) return undefined;
  return { key, modifiers: MODIFIERS.filter((each) => held.includes(each)) };
}

/** Reads combinations that are separated by spaces or commas. Returns undefined if one of them makes no sense. */
export function readCombinations(text: string): Combination[] | undefined {
  // A comma that stands alone or after a modifier is the key.
  const words = text
    .replace(/\b(ctrl|control|alt|option|shift|meta|cmd|command|mod)\s*\+\s*/gi, '$1+')
    .split(/\s+|(?<=[^\s+]),/)
    .filter(Boolean);
  const combinations = words.map(readCombination);
  return combinations.every((each) => !!each) ? combinations : undefined;
}

/** Returns the Latin letter or the digit at the place of the pressed key, if the layout has given something else. */
function keyByPlace({ key, code, altKey }: KeyboardEvent): string | undefined {
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(code) ?? [];
  // Option changes the letter on a Mac. Otherwise a Latin layout means what it says, wherever its letters are.
  const isOtherScript = /^\p{L}$|^\p{M}$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  const isChanged = altKey && isApple() && !/^[ -~]$/.test(key);
  return digit ?? (isOtherScript || isChanged ? letter?.toLowerCase() : undefined);
}

export function matches({ key, modifiers }: Combination, event: KeyboardEvent): boolean {
  // Windows reports AltGr as Ctrl and Alt, although the user only types a character.
  const hasAltGraph = !isApple() && event.getModifierState('AltGraph');
  const held = {
    Control: event.ctrlKey && !hasAltGraph,
    Alt: event.altKey && !hasAltGraph,
    Shift: event.shiftKey,
    Meta: event.metaKey,
  };
  const isTyped = key === (isCharacter(event.key) ? event.key.toLowerCase() : event.key);
  if (!isTyped && (hasAltGraph || key !== keyByPlace(event))) return false;
  // One layout needs Shift or Option for a sign or a digit, and another does not.
  const isSign = isTyped && /^[^\p{L} ]$/u.test(key);
  const mayBeNeeded = (name: Modifier): boolean => isSign && (name === 'Shift' || (name === 'Alt' && isApple()));
  return MODIFIERS.every((name) => (modifiers.includes(name) ? held[name] : !held[name] || mayBeNeeded(name)));
}

/** Returns true if a text field has a use for the combination: it types, moves the caret, or edits. */
export function isForTyping({ key, modifiers }: Combination): boolean {
  if (/^F\d/.test(key)) return false;
  const isCommand = modifiers.includes('Control') || modifiers.includes('Meta');
  if (/^(Arrow|Home|End|Backspace|Delete|Insert)/.test(key) || (isCommand && /^[acvxyz]$/.test(key))) return true;
  return !isCommand && (!modifiers.includes('Alt') || isApple());
}

/** Spells a combination for `aria-keyshortcuts`. */
export function ariaSpelling({ key, modifiers }: Combination): string {
  const name = { ' ': 'Space', '+': 'Plus' }[key] ?? key.replace(/^[a-z]$/, (letter) => letter.toUpperCase());
  return [...modifiers, name].join('+');
}
