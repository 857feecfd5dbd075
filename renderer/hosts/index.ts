import { browserHost } from './browser';
import { desktopHost } from './desktop';
import type { Host } from './host';

export const host: Host = window.minima ? desktopHost(window.minima) : browserHost();
