// Pixels where there is no canvas, by resvg.
/// <reference types="vite/client" />
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasm from '@resvg/resvg-wasm/index_bg.wasm?url&inline';
import { inlinedBytes } from './inlined-bytes';
import type { Rasteriser } from './png';
import { writeSvg } from './svg';

let ready: Promise<void> | undefined;

export const rasteriseWithResvg: Rasteriser = async (scene, scale) => {
  await (ready ??= initWasm(inlinedBytes(wasm) as never));
  const fitTo = { mode: 'width', value: Math.round(scene.width * scale) } as const;
  return new Resvg(writeSvg(scene), { fitTo, background: 'white' }).render().asPng();
};
