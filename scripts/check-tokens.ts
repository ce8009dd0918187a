// Fails on a literal colour, padding, gap or radius outside src/skins/, where no skin could change it, and on an unknown token.
import { readdirSync, readFileSync } from 'node:fs';
import { DEFAULT_TOKENS, OPTIONAL_TOKENS } from '../src/skins/palettes.js';
import { DENSITIES } from '../src/skins/sheets.js';
import { literalColours, literalSizes } from './literals.js';

const TOKENS = new Set([...Object.keys({ ...DEFAULT_TOKENS, ...DENSITIES.normal }), ...OPTIONAL_TOKENS]);

const faults = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.(ts|css)$/.test(path) && !/^skins[\\/]/.test(path))
  .flatMap((path) => {
    const source = readFileSync(`src/${path}`, 'utf8');
    return [
      ...literalColours(source).map(
        ({ line, colour }) => `src/${path}:${line}: ${colour} is a literal colour. Use a --x- token.`,
      ),
      ...(source.match(/(?<=var\(--x-)[\w-]+(?=[,)])/g) ?? [])
        .filter((token) => !TOKENS.has(token))
        .map((token) => `src/${path}: no skin has --x-${token}.`),
      ...literalSizes(source).map((line) => `src/${path}:${line}: Use --x-spacing, or a token for the radius.`),
    ];
  });

if (faults.length) {
  console.error(faults.join('\n'));
  process.exit(1);
}
