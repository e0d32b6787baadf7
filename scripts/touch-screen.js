const sessions = new WeakMap();
const fingersByPage = new WeakMap();

async function touchOverDevTools(page, event) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  await sessions.get(page).send('Input.dispatchTouchEvent', event);
}

/** WebDriver BiDi is told what each finger does, so that is worked out from which of them were down before. */
async function touchOverBiDi(page, { type, touchPoints }) {
  if (!fingersByPage.has(page)) fingersByPage.set(page, new Map());
  const fingers = fingersByPage.get(page);
  for (const [id, finger] of fingers) {
    if (touchPoints.some((point) => point.id === id)) continue;
    fingers.delete(id);
    await finger.end();
  }
  if (type === 'touchCancel') throw new Error('Firefox cannot be made to cancel a touch. Skip this test there.');
  for (const { id, x, y } of touchPoints) {
    if (!fingers.has(id)) fingers.set(id, await page.touchscreen.touchStart(x, y));
    else if (type === 'touchMove') await fingers.get(id).move(x, y);
  }
}

/** `type` is `touchStart`, `touchMove`, `touchEnd` or `touchCancel`, and `touchPoints` are the fingers down after it. */
export function touch(page, event) {
  return page.browser().protocol === 'cdp' ? touchOverDevTools(page, event) : touchOverBiDi(page, event);
}
