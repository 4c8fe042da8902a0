/** Input that the runner's own plug-ins lack: key chords in every engine, and DevTools commands. */
export function devicePlugin() {
  const clients = new WeakMap();
  const commands = {
    async chord({ browser, id }, [modifier, key]) {
      if (browser.type === 'webdriver') {
        await browser.driver.keys([modifier, key]);
      } else {
        const { keyboard } = browser.getPage(id);
        await keyboard.down(modifier);
        await keyboard.press(key);
        await keyboard.up(modifier);
      }
      return true;
    },

    async devtools({ browser, id }, { method, params }) {
      const page = browser.getPage(id);
      if (!clients.has(page)) clients.set(page, await page.createCDPSession());
      return clients.get(page).send(method, params);
    },
  };
  return {
    name: 'device',
    executeCommand: ({ command, payload, session }) => commands[command]?.(session, payload),
  };
}
