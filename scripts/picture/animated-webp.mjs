// Joins still WebP pictures into an animation, by the format's container specification.
const HAS_ALPHA = 0x10;
const IS_ANIMATED = 0x02;
const REPLACES_FORMER_FRAME = 0x02;

function uint(size, value) {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntLE(value, 0, size);
  return bytes;
}

function chunk(name, ...parts) {
  const body = Buffer.concat(parts);
  const padding = Buffer.alloc(body.length % 2);
  return Buffer.concat([Buffer.from(name), uint(4, body.length), body, padding]);
}

/** A file's chunks by name, each with its header. */
function chunksOf(file) {
  const chunks = {};
  for (let start = 12; start < file.length;) {
    const size = file.readUInt32LE(start + 4);
    const end = start + 8 + size + (size % 2);
    chunks[file.toString('latin1', start, start + 4)] = file.subarray(start, end);
    start = end;
  }
  return chunks;
}

/** Each frame is `{ picture, ms }`. The pictures are lossy, have transparency and are of one size. */
export function animatedWebp(frames) {
  const size = chunksOf(frames[0].picture).VP8X.subarray(12, 18);
  const atOrigin = uint(6, 0);
  const transparentAndEndless = uint(6, 0);
  return chunk(
    'RIFF',
    Buffer.from('WEBP'),
    chunk('VP8X', uint(4, HAS_ALPHA | IS_ANIMATED), size),
    chunk('ANIM', transparentAndEndless),
    ...frames.map(({ picture, ms }) => {
      const { ALPH, 'VP8 ': colours } = chunksOf(picture);
      const flags = uint(1, REPLACES_FORMER_FRAME);
      return chunk('ANMF', atOrigin, size, uint(3, ms), flags, ALPH, colours);
    }),
  );
}
