const RATE = 8000;
const NOTES_HZ = [262, 330, 392, 523, 392, 330];

/** A WAV file in 8-bit mono: six soft notes, each a second long. */
export function chimeWave() {
  const samples = Uint8Array.from({ length: NOTES_HZ.length * RATE }, (_, index) => {
    const seconds = (index % RATE) / RATE;
    const pitch = NOTES_HZ[Math.floor(index / RATE)];
    return 128.5 + 24 * Math.exp(-4 * seconds) * Math.sin(2 * Math.PI * pitch * seconds);
  });
  const words = (...numbers) => new Uint32Array(numbers).buffer;
  const format = words(16, 0x1_0001, RATE, RATE, 0x8_0001);
  const size = samples.length;
  const parts = ['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), samples];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}
