/** The pixels of the image at an address, as the browser draws it. */
export async function pixelsAt(src) {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.naturalWidth, image.naturalHeight);
}

export function pixelsOfSvg(svg) {
  return pixelsAt(`data:image/svg+xml,${encodeURIComponent(svg)}`);
}

/** How many squares of 8 pixels differ in their mean colour, which antialiasing changes little. */
export function countDifferentPatches(a, b, tolerance = 40) {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  const columns = Math.ceil(a.width / 8);
  const sums = new Float32Array(4 * columns * Math.ceil(a.height / 8));
  const level = ({ data }, pixel, channel) =>
    (channel === 3 ? 1 : data[4 * pixel + channel] / 255) * data[4 * pixel + 3];
  for (let pixel = 0; pixel < a.width * a.height; pixel++) {
    const patch = ((pixel / a.width) >> 3) * columns + ((pixel % a.width) >> 3);
    for (let channel = 0; channel < 4; channel++)
      sums[4 * patch + channel] += level(a, pixel, channel) - level(b, pixel, channel);
  }
  return new Set([...sums.keys()].filter((index) => Math.abs(sums[index]) > 64 * tolerance).map((index) => index >> 2))
    .size;
}
