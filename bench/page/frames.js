const BUDGET_MS = 2000;
const FEWEST_STEPS = 4;
const BUSY_FRAME_MS = 14;
const QUIET_MS = 300;
const LONGEST_REST_MS = 2000;

let ticks = 0;

/**
 * Whatever its flags, Chromium waits a sixtieth of a second after a frame that changed nothing, and that wait would be
 * charged to the subject. So each frame nudges one faint pixel, which has a layer of its own.
 */
export function nextFrame() {
  document.querySelector('#ticker').style.transform = `translateX(${++ticks % 3}px)`;
  return new Promise(requestAnimationFrame);
}

/** A frame's callbacks run before it is painted, so only the start of the one after shows that it is done. */
export async function framePainted() {
  await nextFrame();
  await nextFrame();
}

/** A slow subject is measured over fewer steps, which keeps the whole run short. */
export const hasTimeFor = (step, start) => step < FEWEST_STEPS || performance.now() - start < BUDGET_MS;

/** Milliseconds from the start of `action` until the frame that shows it is painted. */
export async function timeUntilPainted(action) {
  await nextFrame();
  const start = performance.now();
  await action();
  await framePainted();
  return performance.now() - start;
}

/** Calls `action` once a frame with 1, 2, … up to `mostSteps`, and gives the mean milliseconds a frame. */
export async function timeFrames(mostSteps, action) {
  await nextFrame();
  const start = performance.now();
  let step = 0;
  while (step < mostSteps && hasTimeFor(step, start)) {
    await action(++step);
    await nextFrame();
  }
  await nextFrame();
  return (performance.now() - start) / step;
}

/** Waits for work that was put off, so that the next measure is not charged for it. Gives the longest frame meanwhile. */
export async function rest() {
  const start = performance.now();
  let [previous, lastBusy, longest] = [start, start, 0];
  while (previous - lastBusy < QUIET_MS && previous - start < LONGEST_REST_MS) {
    await nextFrame();
    const now = performance.now();
    if (now - previous > BUSY_FRAME_MS) lastBusy = now;
    longest = Math.max(longest, now - previous);
    previous = now;
  }
  return longest;
}
