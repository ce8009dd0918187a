import { Hono } from 'hono';
import { html } from 'hono/html';
import { gallery, now } from './gallery.js';
import { page } from './layout.js';

const charts = gallery('chart-examples.html');
const widgets = gallery('widget-examples.html');

const assets = html`<link rel="stylesheet" href="/widgets.css" />
  <script type="module" src="/widgets.js"></script>`;

/** One second of the note A, fading, as 8-bit WAV. */
function tone(): Uint8Array<ArrayBuffer> {
  const rate = 8000;
  const head = Buffer.from('RIFF....WAVEfmt ....................data....');
  [36 + rate, 16, 0x10001, rate, rate, 0x80001, rate].forEach((value, at) =>
    head.writeUInt32LE(value, [4, 16, 20, 24, 28, 32, 40][at]),
  );
  const sample = (at: number): number => 128 + 60 * (1 - at / rate) * Math.sin((2 * Math.PI * 440 * at) / rate);
  return Uint8Array.from([...head, ...Array.from({ length: rate }, (_, at) => sample(at))]);
}

export const widgetPages = new Hono()
  .get('/charts', (c) =>
    c.html(
      page(
        '/charts',
        'Charts',
        'From a table, a file or the markup, in the colours of the skin.',
        html`${assets}${charts()}`,
      ),
    ),
  )
  .on(['GET', 'POST'], '/widgets', (c) => {
    const content = html`${assets}${widgets({ time: now() })}`;
    return c.html(page('/widgets', 'Widgets', 'Every tag at work, each with its markup.', content));
  })
  .get('/widgets/tone.wav', (c) => c.body(tone(), 200, { 'Content-Type': 'audio/wav' }))
  .get('/widgets/clock.svg', (c) =>
    c.body(
      `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="90"><rect width="160" height="90" fill="#4559e6"/>
        <text x="80" y="54" fill="#fff" font-family="sans-serif" font-size="26" text-anchor="middle">${now()}</text></svg>`,
      200,
      { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'max-age=3600' },
    ),
  );
