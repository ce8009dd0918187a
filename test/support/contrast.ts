/** A colour as it shows, in bytes. */
export function rgb(colour, scheme = 'light', at = document.body) {
  const probe = at.appendChild(document.createElement('span'));
  Object.assign(probe.style, { colorScheme: scheme, color: colour });
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = getComputedStyle(probe).color;
  context.fillRect(0, 0, 1, 1);
  probe.remove();
  return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

export function contrast(...colours) {
  const linear = (byte) => (byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  const [a, b] = colours.map(
    ([red, green, blue]) => 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05,
  );
  return Math.max(a / b, b / a);
}
