// Fails on a literal colour outside src/skins/, where no skin could change it.
import { readdirSync, readFileSync } from 'node:fs';
import { literalColours } from './colours.js';

const faults = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.(ts|css)$/.test(path) && !/^skins[\\/]/.test(path))
  .flatMap((path) =>
    literalColours(readFileSync(`src/${path}`, 'utf8')).map(
      ({ line, colour }) => `src/${path}:${line}: ${colour} is a literal colour. Use a --x- token.`,
    ),
  );

if (faults.length) {
  console.error(faults.join('\n'));
  process.exit(1);
}
