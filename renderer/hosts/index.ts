import { browserHost } from './browser';
import { desktopHost } from './desktop';
import type { Host } from '../../src/engine/host';

export const host: Host = window.minima ? desktopHost(window.minima) : browserHost();
