// Fails on a literal colour, padding, gap or radius outside src/skins/, where no skin could change it.
import { readdirSync, readFileSync } from 'node:fs';
import { literalColours, literalSizes } from './literals.js';

const faults = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.(ts|css)$/.test(path) && !/^skins[\\/]/.test(path))
  .flatMap((path) => {
    const source = readFileSync(`src/${path}`, 'utf8');
    return [
      ...literalColours(source).map(
        ({ line, colour }) => `src/${path}:${line}: ${colour} is a literal colour. Use a --x- token.`,
      ),
      ...literalSizes(source).map((line) => `src/${path}:${line}: Use --x-spacing, or a token for the radius.`),
    ];
  });

if (faults.length) {
  console.error(faults.join('\n'));
  process.exit(1);
}
