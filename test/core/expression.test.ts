import * as fc from 'fast-check';
import { compile } from '../../src/core/template/expression/compile.js';
import { expect } from '../support/page.js';

class Person {
  first = 'Ada';
  get upper() {
    return this.first.toUpperCase();
  }
  greet(word) {
    return `${word} ${this.first}`;
  }
}

const variables = {
  n: 5,
  text: 'Hello',
  none: null,
  list: [1, 2, 3],
  map: new Map([['k', 'v']]),
  row: { empty: 1, 'a b': 2, price: '12.5', constructor: 'own' },
  person: new Person(),
  twice: (value) => value * 2,
  element: document.body,
};
const run = (source) => compile(source)({ variables });

describe('expressions', () => {
  const cases = {
    '1 + 2 * 3 - 4 / 2': 5,
    '(1 + 2) * -n': -15,
    '7 mod 4 + 6 div 3': 5,
    '10 - 3 - 2': 5,
    'n gt 4 and n le 5 and not (n eq 6)': true,
    'n lt 4 or n ne 5': false,
    "row.price == 12.5 && row.price > 9 && '1' + '2' == 3": true,
    'none == 0': false,
    'none == missing': true,
    'empty none and empty "" and empty [] and not empty list and not empty 0': true,
    "n > 9 ? 'a' : n > 4 ? 'b' : 'c'": 'b',
    "text += ' ' += n": 'Hello 5',
    "list[1] + list.length + row['a b'] + row.empty": 8,
    'map.k': 'v',
    'none.a.b.c()': undefined,
    'row.constructor': 'own',
    "person.greet('Hi') += person.upper": 'Hi AdaADA',
    'twice(n)': 10,
    "'it\\'s and }'": "it's and }",
    "n > 1 ? fn:length(list) : fn:length('')": 3,
    "fn:join(fn:split('a,b;c', ',;'), '-')": 'a-b-c',
    "fn:substring(text, 1, 3) += fn:substringAfter(text, 'll') += fn:substringBefore(text, 'e')": 'eloH',
    "fn:containsIgnoreCase(text, 'ELL') and not fn:contains(none, 'a')": true,
    "fn:replace(text, 'l', '$&')": 'He$&$&o',
  };
  for (const [source, value] of Object.entries(cases)) it(source, () => expect(run(source)).to.eql(value));

  const faults = {
    'n +': ['Expected a value', 3],
    'n n': ['Unexpected "n"', 2],
    '(n': ['Expected ")"', 2],
    'n = 1': ['Unexpected "="', 2],
    '1 + fn:nope(1)': ['no function fn:nope', 4],
    "'open": ['Unexpected "\'"', 0],
  };
  for (const [source, [message, index]] of Object.entries(faults)) {
    it(`says where ${source} is broken`, () =>
      expect(() => compile(source))
        .to.throw(message)
        .with.property('index', index));
  }

  it('refuses what is past a limit, by name', () => {
    expect(run(`${'('.repeat(64)}1${')'.repeat(64)}`)).to.equal(1);
    expect(() => compile(`${'('.repeat(65)}1${')'.repeat(65)}`)).to.throw('limit of 64');
    expect(() => compile(`${'!'.repeat(4000)}1`)).to.throw('limit of 64');
    expect(() => compile(`${'1+'.repeat(2048)}1`)).to.throw('limit of 4096');
  });

  it('computes arithmetic as JavaScript does', () => {
    const operators = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };
    const { term } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 4 },
        fc.nat(99).map((n) => [`${n}`, n]),
        fc
          .tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term'))
          .map(([a, op, b]) => [`(${a[0]}${op}${b[0]})`, operators[op](a[1], b[1])]),
      ),
    }));
    fc.assert(
      fc.property(term, ([source, value]) => run(source) === value),
      { seed: 1 },
    );
  });

  it('has no way to a global, a prototype or a constructor', () => {
    const names =
      'constructor __proto__ prototype __lookupGetter__ call apply bind valueOf toString at map concat first greet ownerDocument defaultView parentNode getRootNode location'.split(
        ' ',
      );
    const name = fc.constantFrom(...names);
    const start = fc.constantFrom(
      ...Object.keys(variables),
      ...names,
      'window',
      'globalThis',
      'this',
      'Object',
      'eval',
      "''",
      '[]',
      '(1)',
      '[twice]',
      '[element]',
    );
    const step = fc.oneof(
      name.map((each) => `.${each}`),
      name.map((each) => `['${each}']`),
      name.map((each) => `[['${each}']]`),
      name.map((each) => `('${each}')`),
      fc.constantFrom('()', '[0]', '(0)'),
    );
    const types = [Object, Function, Array, String, Number, Map, Person];
    const forbidden = new Set([window, document, location, ...types, ...types.map(({ prototype }) => prototype)]);
    const reach = (source) => {
      try {
        return run(source);
      } catch {
        return undefined;
      }
    };
    const safe = (first, steps) =>
      steps.every((_, at) => {
        const value = reach(first + steps.slice(0, at + 1).join(''));
        return !forbidden.has(value) && (typeof value !== 'function' || value === variables.twice);
      });
    fc.assert(fc.property(start, fc.array(step, { minLength: 1, maxLength: 4 }), safe), { seed: 2, numRuns: 10_000 });
    expect(() => run("element.setAttribute('onclick', 'x')")).to.throw('not a function');
  });
});
