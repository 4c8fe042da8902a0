import { deepEqual } from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { findInternalNames } from '../../scripts/shrink/internal-names.mjs';

// A name that starts with `safe` may be shortened. Every other one is seen from outside.
const SOURCES = {
  'index.ts': `
    interface Options { inAnOption: { deepInAnOption: number } }
    class Helper { safeMethod() {} constructor(readonly safeParameter: number) {} }
    export class Public {
      #helper = new Helper(1);
      onAPublicClass(options: Options) { return { inAResult: this.#helper.safeParameter }; }
    }`,
  'lazy.ts': 'export const exportedLazily = 1;',
  'inside.ts': `
    const made = {
      safeField: 1, offsetWidth: 1, inAnOption: 1, deepInAnOption: 1, inAString: 1, inABinding: 1,
      builtKey: 1, exportedLazily: 1, fromJson: 1, fromAny: 1, inDataset: 1, fromADictionary: 1,
      futureApi: 1, optionalApi: 1, declaredApi: 1, guarded: 1,
    };
    type OnlyAType = Pick<typeof made, 'safeField'>;
    const has = 'inAString' in window;
    const template = String.raw\`<p .inABinding=\${1}>\`;
    const use = (key: 'builtKey' | 1) => {};
    const build = (start: 'built') => use(\`\${start}Key\`);
    const lazy: Promise<{ exportedLazily: number }> = import('./lazy.js');

    const record = { saved: [{ deepInARecord: 1 }] };
    JSON.stringify(record);
    Object.keys({ listed: 1 });
    for (const key in { enumerated: 1 });
    const table = { inATable: 1, alsoInATable: 2 };
    const look = (key: keyof typeof table) => table[key];
    const set = (values: Record<string, number>) => {};
    set({ asADictionary: 1 });
    dispatchEvent(new CustomEvent('x', { detail: { inADetail: 1 } }));

    const parsed = JSON.parse('') as { fromJson: number };
    history.state.fromAny;
    document.body.dataset.inDataset;
    const { fromADictionary } = {} as Record<string, number>;
    (window as Window & { futureApi?(options: { futureOption: number }): void })
      .futureApi?.({ futureOption: 1 });
    const view: Window & { optionalApi?: number } = window;
    declare global { interface Window { declaredApi(options: { declaredOption: 1 }): void } }
    window.declaredApi({ declaredOption: 1 });
    declare const ambient: { call(options: { ambientOption: 1 }): void };
    ambient.call({ ambientOption: 1 });
    const isGuarded = (value: unknown): value is { guarded: number } => true;
    class Derived extends EventTarget { besideAForeignBase = 1; }
    export {};`,
};

test('only names that nothing outside can see are shortened', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'tab-host-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const files = Object.keys(SOURCES).map((name) => join(folder, name));
  Object.values(SOURCES).forEach((source, index) => writeFileSync(files[index], source));
  const { internal } = findInternalNames(files, { strict: true, types: [] }, [files[0]]);
  deepEqual(internal.sort(), ['safeField', 'safeMethod', 'safeParameter']);
});
