import { Arrangement } from '../../dist/model/arrangement.js';

const PLAIN = { disabled: false, hidden: false, fixed: false, keepAlive: false, section: '' };

/** One tab for each letter. `extra` maps a letter to what is special about its tab. */
export const tabsOf = (letters, extra = {}) =>
  [...letters].map((value) => ({ ...PLAIN, value, ...extra[value] }));

export const lettersOf = (tabs) => tabs.map((tab) => tab.value).join('');

export function arranged(letters, extra) {
  const tabs = new Arrangement();
  tabs.setTabs(tabsOf(letters, extra));
  return tabs;
}
