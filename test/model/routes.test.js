import { deepEqual, equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { addressOf, parseRoutes, routesText } from '../../dist/modules/navigation/record.js';
import { isDeliberate, isNewScreen, savedTop } from '../../dist/modules/navigation/scroll-rules.js';

const BASE = 'https://app.example/home';
const at = (address) => new URL(address, BASE);
const EMPTY = { tabs: [], screens: [] };

test('the memory of version 1 opens, and is written back the same', () => {
  const text = readFileSync(new URL('../fixtures/routes-v1.json', import.meta.url), 'utf8');
  const routes = parseRoutes(text);
  deepEqual(routes.tabs[1], { value: 'b', url: '/b/42?view=full' });
  deepEqual(routes.screens, [{ url: '/b/42?view=full', box: 'page', entry: '', top: 640 }]);
  deepEqual(JSON.parse(routesText(routes)), JSON.parse(text));
});

test('what is damaged is left out, and a newer version is not read', () => {
  for (const text of [null, '', '{', 'null', '7', '[]', '{"tabs":[{"value":"a","url":"/a"}]}']) {
    deepEqual(parseRoutes(text), EMPTY, text);
  }
  const good = { value: 'a', url: '/a' };
  const screen = { url: '/a', box: 'page', entry: '' };
  const damaged = {
    version: 1,
    tabs: [null, 'a', { value: 'a', url: 7 }, good],
    screens: [screen, { ...screen, top: '9' }, { ...screen, top: -1 }, { top: 1 }],
    returning: true,
  };
  deepEqual(parseRoutes(JSON.stringify(damaged)), { tabs: [good], screens: [] });
  equal(parseRoutes('{"version":2}'), undefined);
});

test('the latest 50 entries are stored, and none that is long', () => {
  const tabs = Array.from({ length: 80 }, (_, index) => ({ value: `t${index}`, url: '/' }));
  tabs[0].url = `/${'x'.repeat(2048)}`;
  deepEqual(JSON.parse(routesText({ tabs, screens: [] })).tabs, tabs.slice(1, 50));
});

test('only a plain path of this origin is an address', () => {
  equal(addressOf('/a/1?q=2#end', BASE).href, 'https://app.example/a/1?q=2#end');
  const urls = ['javascript:void 0', 'https://other.example/a', '//other.example/a', 'a', ''];
  for (const url of [...urls, '/\\other.example/a', '/\t/other.example/a', '/.//a', '//']) {
    equal(addressOf(url, BASE), undefined, url);
  }
});

test('a route is a new screen; a fragment or a replaced query is not', () => {
  for (const [from, to, move, expected] of [
    ['/a', '/a/1', 'push', true],
    ['/a', '/b', 'replace', true],
    ['/a', '/a?page=2', 'push', true],
    ['/a', '/a?q=x', 'replace', false],
    ['/a', '/a#end', 'push', false],
    ['/#/a', '/#/a/1', 'push', true],
    ['/#/a', '/#/a?q=x', 'replace', false],
  ]) {
    equal(isNewScreen(at(from), at(to), move), expected, `${move} ${to}`);
  }
});

test("an entry's own position comes before the latest at its URL", () => {
  const screens = [
    { url: '/a', box: 'outlet', entry: 'new', top: 1 },
    { url: '/a', box: 'page', entry: 'new', top: 2 },
    { url: '/a', box: 'page', entry: 'old', top: 3 },
  ];
  equal(savedTop(screens, { url: '/a', box: 'page', entry: 'old' }), 3);
  equal(savedTop(screens, { url: '/a', box: 'page', entry: 'other' }), 2);
  equal(savedTop(screens, { url: '/b', box: 'page', entry: 'old' }), undefined);
});

test("a scroll is deliberate, unless it is the content's doing or a router's", () => {
  const still = { top: 500, expected: 500, end: 900, isFresh: true };
  for (const [changes, expected] of [
    [{}, false],
    [{ top: 200, end: 200, isFresh: false }, false],
    [{ top: 0 }, false],
    [{ top: 300, isSmooth: true }, false],
    [{ top: 700, hasFragment: true }, false],
    [{ top: 300, isAnchored: true }, false],
    [{ top: 300 }, true],
    [{ top: 700, isSmooth: true }, true],
    [{ top: 0, isFresh: false }, true],
  ]) {
    equal(isDeliberate({ ...still, ...changes }), expected, JSON.stringify(changes));
  }
});
