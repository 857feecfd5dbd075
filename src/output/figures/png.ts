// What the window's and the command's PNG writers share: the size in pixels, and saying in the file what it is on paper.
import { InputError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import { PIXELS_PER_INCH, type Scene } from './shapes';

/** Draws a scene, whose text has been made outlines, `scale` times its own size. */
export type Rasteriser = (scene: Scene, scale: number) => Promise<Uint8Array>;

/** The signature and the header chunk. */
const HEADER_BYTES = 33;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** With a pHYs chunk, by which LaTeX and word processors give it its size. */
export async function writePng(scene: Scene, dpi: number, rasterise: Rasteriser): Promise<Uint8Array> {
  const scale = dpi / PIXELS_PER_INCH;
  const [width, height] = [scene.width * scale, scene.height * scale];
  if (width * height > LIMITS.pixels || Math.max(width, height) > LIMITS.pixelsOnSide)
    throw new InputError('The PNG would be too large. Lower its resolution, or take a vector format.');
  const plain = await rasterise(scene, scale);
  // Its length and name, the pixels to a unit across and down, 1 for the metre as that unit, and a checksum.
  const chunk = new Uint8Array(21);
  chunk.set([0, 0, 0, 9, ...new TextEncoder().encode('pHYs')]);
  chunk[16] = 1;
  const fields = new DataView(chunk.buffer);
  for (const at of [8, 12]) fields.setUint32(at, Math.round(dpi / 0.0254));
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  const parts = [plain.subarray(0, HEADER_BYTES), chunk, plain.subarray(HEADER_BYTES)];
  return new Uint8Array(await new Blob(parts as Uint8Array<ArrayBuffer>[]).arrayBuffer());
}
