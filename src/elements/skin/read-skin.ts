// Converts a `.skin.properties` file to tokens.
import type { Tokens } from '../../skins/palettes.js';
import { derivedFrom, isKnown, kindOf, STAND_INS, tokenOf } from '../../skins/parameters.js';

/** A skin that has only a light or only a dark form stores which one under this key, among its tokens. */
export const SCHEME = 'color-scheme';

/** Returns true if a colour is nearer to black than to white. */
function isDark(colour?: string): boolean {
  if (!colour || colour.includes('var(')) return false;
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}

function valueOf(token: string, written: string): string {
  const [property, name] = kindOf(token) ?? [];
  if (written.includes('#{')) throw new Error('is an expression, which only the old server could evaluate');
  // RichFaces skins give some sizes without a unit.
  const value = name === 'size' && /^\d+(\.\d+)?$/.test(written) ? `${written}px` : written;
  const readable = property ? CSS.supports(property, value) : CSS.supports('--token', value);
  if (!readable) throw new Error(`is no ${name ?? 'CSS value'}`);
  return value;
}

/**
 * Returns the tokens of a skin that has these parameters on top of `base`.
 *
 * @param problem - Is called for each parameter that is unknown or unusable. The other parameters still apply.
 */
export function readSkin(
  parameters: ReadonlyMap<string, string>,
  base: Tokens,
  problem: (words: string) => void,
): Tokens {
  const written = new Map([...parameters].map(([name, value]) => [tokenOf(name), { name, value: value.trim() }]));
  const own: Record<string, string> = {};

  const resolve = (token: string, seen: string[]): string => {
    const { value } = written.get(token)!;
    if (value[0] !== '&') return valueOf(token, value);
    const target = tokenOf(value.slice(1).trim());
    if (seen.includes(target)) throw new Error('refers to itself, by way of others');
    if (written.has(target)) return valueOf(token, resolve(target, [...seen, target]));
    const given = (base[target] ?? 'initial') !== 'initial';
    const meant = given ? target : (STAND_INS.get(target) ?? (isKnown(target) ? target : undefined));
    if (!meant) throw new Error('refers to a parameter that the skin does not have');
    return meant === token ? base[token]! : `var(--x-${meant})`;
  };

  for (const [token, { name, value }] of written) {
    // RichFaces' own files use `#{null}` for a parameter without a value.
    if (/^(base-skin|render-kit)$/.test(token) || !value || value === '#{null}') continue;
    try {
      own[token] = resolve(token, [token]);
      if (!isKnown(token)) problem(`${name} is no parameter that an element uses. The page has it as --x-${token}.`);
    } catch (cause) {
      problem(`${name}=${value} ${(cause as Error).message}, and is left out.`);
    }
  }

  // Fixed colours lock the skin to one scheme, since they would be unreadable among those of the other.
  const fixed = Object.entries(own).some(
    ([token, value]) =>
      /(background|text|link)-color$/.test(token) && isKnown(token) && !/light-dark|var\(/.test(value),
  );
  const scheme = isDark(own['general-background-color']) ? 'dark' : 'light';
  return { ...base, ...derivedFrom(own), ...own, ...(fixed && { [SCHEME]: scheme }) };
}
