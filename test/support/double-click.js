/** Two real clicks. The presses are given one time stamp, so that a busy machine cannot make two single clicks of them. */
export async function doubleClick(user, place) {
  const value = performance.now();
  const stamp = (event) => Object.defineProperty(event, 'timeStamp', { value });
  window.addEventListener('pointerdown', stamp, true);
  await user.click(place);
  await user.click(place);
  window.removeEventListener('pointerdown', stamp, true);
}
