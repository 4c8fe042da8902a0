/** Commands for touch and for device emulation, which go through the DevTools protocol. */
export function devicePlugin() {
  const clients = new WeakMap();
  return {
    name: 'device',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      const page = session.browser.getPage(session.id);
      if (!clients.has(page)) clients.set(page, await page.createCDPSession());
      return clients.get(page).send(payload.method, payload.params);
    },
  };
}
