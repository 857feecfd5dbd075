import type { Host } from '../../src/engine/host';
import { browserHost } from './browser';
import { desktopHost } from './desktop';

export const host: Host = window.minima ? desktopHost(window.minima) : browserHost();
