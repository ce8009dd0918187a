export const FIELDS = ['id', 'name', 'amount', 'city', 'team', 'score', 'quantity', 'code', 'status', 'year'];

/** No accented letter folds to one of these, so a grid that does not fold accents finds the same rows. */
export const QUERY = 'rkt';

const SYLLABLES = 'an bé ca dö el fi gå ha ín jo ke lu mar ñe ol pe qui ró sa tü ur vi wen xa yo zé ark ta'.split(' ');
const CITIES = ['São Paulo', 'Zürich', 'Lyon', 'Kraków', 'Osaka', 'Lagos', 'Malmö'];

/**
 * The same rows in every run. `amount` is a permutation of the row numbers, so it is also a row's rank when sorted.
 *
 * @param order - How the amounts come: `random`, `sorted`, `reversed` or `equal`.
 */
export function makeRows(count, order = 'random') {
  let seed = 42;
  const random = (below) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
  const word = (length) => {
    const text = Array.from({ length }, () => SYLLABLES[random(SYLLABLES.length)]).join('');
    return random(4) ? text[0].toUpperCase() + text.slice(1) : text;
  };
  const amounts = Array.from({ length: count }, (_, at) =>
    order === 'equal' ? 7 : order === 'reversed' ? count - 1 - at : at,
  );
  for (let at = count - 1; order === 'random' && at > 0; at--) {
    const other = random(at + 1);
    [amounts[at], amounts[other]] = [amounts[other], amounts[at]];
  }
  return amounts.map((amount, id) => ({
    id,
    name: [word(2), word(3)].join(' '),
    amount,
    city: CITIES[random(CITIES.length)],
    team: SYLLABLES[random(SYLLABLES.length)],
    score: random(10_000) / 100,
    quantity: random(500),
    code: `C${random(1000)}`,
    status: random(2) ? 'open' : 'closed',
    year: 1990 + random(36),
  }));
}
