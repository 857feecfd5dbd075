/// <reference lib="dom" />
// All that the sandboxed page can reach of the main process.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { type Bridge, CHANNELS } from '../src/engine/channels';

const bridge: Bridge = {
  call: (name, params) => ipcRenderer.invoke(CHANNELS.call, name, params),
  on(name, listener) {
    ipcRenderer.on(CHANNELS.event, (_event, sent, value) => {
      if (sent === name) listener(value);
    });
  },
};
contextBridge.exposeInMainWorld('minima', bridge);

ipcRenderer.on(CHANNELS.enginePort, ({ ports }) => window.postMessage('enginePort', '/', ports));

window.addEventListener('drop', ({ isTrusted, dataTransfer }) => {
  const file: (File & { path?: string }) | undefined = dataTransfer?.files[0];
  // Electron before 29 has no webUtils, and puts the path on the file.
  if (isTrusted && file)
    ipcRenderer.send(CHANNELS.dropped, webUtils ? webUtils.getPathForFile(file) : file.path);
});
