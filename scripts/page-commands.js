/** Lets tests do what @web/test-runner-commands cannot: turn the wheel, touch the screen and change the pixel ratio. */
export function pageCommands() {
  const sessions = new WeakMap();
  const commands = {
    wheel: (page, delta) => page.mouse.wheel(delta),
    'pixel-ratio': (page, deviceScaleFactor) => page.setViewport({ ...page.viewport(), deviceScaleFactor }),
    async touch(page, event) {
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      await sessions.get(page).send('Input.dispatchTouchEvent', event);
    },
  };
  return {
    name: 'page-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      await commands[command](session.browser.getPage(session.id), payload);
      return true;
    },
  };
}
