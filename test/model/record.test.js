import { deepEqual, equal, ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { boundAbsent, parseRecord } from '../../dist/modules/shared/saved-record.js';

test('a version 1 record opens whole', () => {
  const text = readFileSync(new URL('../fixtures/record-v1.json', import.meta.url), 'utf8');
  deepEqual(parseRecord(text), {
    version: 1,
    value: 'c',
    order: ['d', 'c', 'gone', 'a', 'b'],
    hidden: ['a'],
  });
});

test('a record that is unusable says why', () => {
  for (const text of ['', 'null', '[]', '{"version":"1"}', '{"version":1,"hidden":[1]}']) {
    equal(parseRecord(text), 'damaged');
  }
  equal(parseRecord('{"version":2,"order":{}}'), 'from a newer version');
  equal(parseRecord(' '.repeat(1_000_001)), 'over 1 MB');
});

test('any text or JSON gives a well-formed record or a fault', () => {
  const field = fc.oneof(fc.jsonValue(), fc.string(), fc.array(fc.string()));
  const nearMiss = fc.record(
    { version: fc.constant(1), value: field, order: field, hidden: field },
    { requiredKeys: ['version'] },
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.json(),
    nearMiss.map((each) => JSON.stringify(each)),
  );
  const property = fc.property(text, (input) => {
    const record = parseRecord(input);
    if (typeof record === 'string') return ok(['damaged', 'from a newer version'].includes(record));
    ok([record.value, ...record.order, ...record.hidden].every((each) => typeof each === 'string'));
    deepEqual(parseRecord(JSON.stringify(record)), record);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('200 absent tabs are remembered, and every present one', () => {
  const absent = Array.from({ length: 300 }, (_, index) => `gone${index}`);
  deepEqual(boundAbsent([...absent, 'a'], new Map([['a']])), [...absent.slice(0, 200), 'a']);
});
