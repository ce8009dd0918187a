import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listed, Model } from './model.js';

/** Returns a model in which the user has saved a new name for the first of two cities. */
function renamed() {
  const model = new Model({ 1: { name: 'Oslo' }, 2: { name: 'Lima' } });
  const name = model.typed();
  model.records[1].name = name;
  model.saves++;
  return { model, name };
}

test('the model accepts a database that holds what the user meant', () => {
  const { model, name } = renamed();
  model.checkRecords({ 1: { name }, 2: { name: 'Lima' } }, 1);
  model.checkTexts('');
});

test('the model finds a save that went to another record', () => {
  const { model, name } = renamed();
  assert.throws(() => model.checkRecords({ 1: { name: 'Oslo' }, 2: { name } }, 1), { kind: 'unchosen' });
});

test('the model finds a record that was deleted unasked', () => {
  const { model, name } = renamed();
  assert.throws(() => model.checkRecords({ 1: { name } }, 1), { kind: 'unchosen' });
});

test('the model finds a repeated save that changed nothing more', () => {
  const { model, name } = renamed();
  assert.throws(() => model.checkRecords({ 1: { name }, 2: { name: 'Lima' } }, 2), { kind: 'twice' });
});

test('the model finds a line that was added twice', () => {
  const model = new Model({});
  const text = model.typed();
  model.records = listed([text]);
  assert.throws(() => model.checkRecords(listed([text, text]), 0), { kind: 'twice' });
});

test('the model finds a save that never reached the database', () => {
  const { model } = renamed();
  assert.throws(() => model.checkRecords({ 1: { name: 'Oslo' }, 2: { name: 'Lima' } }, 0), { kind: 'lost' });
});

test('the model wants an unsaved text on the screen until the user discards it', () => {
  const model = new Model({});
  model.checkTexts(`Dear ${model.typed()}`);
  assert.throws(() => model.checkTexts('Dear'), { kind: 'lost' });
  model.discard();
  model.checkTexts('');
});
