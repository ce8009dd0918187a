import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSettings, VERSION, writeSettings } from '../../src/elements/table/features/url-state/address-format.js';
import { parametersIn, withParameters } from '../../src/elements/table/features/url-state/page-address.js';

const PAGE = 'https://shop.example/orders';
const up = (columnId) => ({ columnId, ascending: true });
const down = (columnId) => ({ columnId, ascending: false });
const TREE = { logic: 'or', criteria: [{ expression: 'age', condition: 'less', arg1: 5, inverse: false }] };

/** Addresses that a release has written. People keep them, so add to this list and never change it. */
const WRITTEN = {
  '?sort=-total,customer&size=50&page=3&url-state=1': { sort: [down('total'), up('customer')], size: 50, page: 2 },
  '?filter.name=Zo%C3%AB+%26+co&filter.a.b=%3E5&url-state=1': { 'filter.name': 'Zoë & co', 'filter.a.b': '>5' },
  '?filter:search=none&filter.team=&sort=none&url-state=1': { 'filter:search': 'none', 'filter.team': '', sort: [] },
  '?in.status=new,null,%22null%22,7,%227%22,007,true,%22a,b%22&url-state=1': {
    'filter.status': ['new', null, 'null', 7, '7', '007', true, 'a,b'],
  },
  '?from.date=2026-01-01&to.date=2026-03-31&to.total=-1.5&url-state=1': {
    'filter.date': { from: '2026-01-01', to: '2026-03-31' },
    'filter.total': { to: -1.5 },
  },
  '?where:builder=%7B%22logic%22:%22or%22,%22criteria%22:%5B%7B%22expression%22:%22age%22,%22condition%22:%22less%22,%22arg1%22:5,%22inverse%22:false%7D%5D%7D&url-state=1':
    { 'filter:builder': TREE },
  '?group=customer,date:month&pivot=none&summary.total=avg&summary.id=none&url-state=1': {
    group: ['customer', 'date:month'],
    pivot: [],
    'summary.total': 'avg',
    'summary.id': null,
  },
  '?sort=%22none%22,-%22-x%22,%22a,b%22,Order+No&url-state=1': {
    sort: [up('none'), down('-x'), up('a,b'), up('Order No')],
  },
  '?url-state=1': {},
};

function read(query, prefix = '') {
  const settings = readSettings(parametersIn(PAGE + query, prefix));
  return settings && Object.fromEntries(settings);
}

const write = (settings, address = PAGE, prefix = '') =>
  withParameters(address, prefix, [...writeSettings(new Map(Object.entries(settings))), VERSION]);

for (const [query, settings] of Object.entries(WRITTEN)) {
  test(`the address ${query.slice(0, 60)} is read and written as ever`, () => {
    assert.deepEqual(read(query), settings);
    assert.equal(write(settings), PAGE + query);
  });
}

test('any text in a list, a range or a column id comes back as it was', () => {
  const pieces = ['', ...'"\\,-&=#%+ .:é1\n', 'null', 'none', '1e5'];
  for (const text of pieces.flatMap((first) => pieces.map((second) => first + second)).filter(Boolean)) {
    const settings = {
      [`filter.${text}`]: text,
      'filter:list': [text, text],
      'filter:range': { from: text },
      sort: [down(text), up(text)],
      group: [text],
    };
    assert.deepEqual(read(new URL(write(settings)).search), settings);
  }
});

test('a parameter that makes no sense is skipped, and the others count', () => {
  const mangled =
    'page=0 page=x size=-1 size=1e9 sort= sort=%22a in.a= in.a=%22 from.a= summary.a=median where.a=%7B where.a=5 %';
  for (const piece of mangled.split(' ')) assert.deepEqual(read(`?${piece}&group=a`), { group: ['a'] }, piece);
});

test('an address of another version, or without a table’s parameters, says nothing', () => {
  assert.equal(read('?page=2&url-state=2'), undefined);
  assert.equal(read('?tab=2&orders.page=2'), undefined);
});

test('other parameters keep their spelling, and the hash stays', () => {
  assert.equal(
    write({ page: 1 }, `${PAGE}?q=a%20b&flag&page=7&a.page=9&a.sort=x#top`, 'a.'),
    `${PAGE}?q=a%20b&flag&page=7&a.page=2&a.url-state=1#top`,
  );
});
