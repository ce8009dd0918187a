import { Hono } from 'hono';
import { now } from './echo.js';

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

export const media = new Hono()
  .get('/widgets/tone.wav', (c) => c.body(tone(), 200, { 'Content-Type': 'audio/wav' }))
  .get('/widgets/clock.svg', (c) =>
    c.body(
      `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="90"><rect width="160" height="90" fill="#4559e6"/>
        <text x="80" y="54" fill="#fff" font-family="sans-serif" font-size="26" text-anchor="middle">${now()}</text></svg>`,
      200,
      { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'max-age=3600' },
    ),
  );
