// Runs Electron's own installer, through the user's proxy and with the cause of a failure. It does nothing once Electron is there.
const { env } = process;

// The installer reads the usual variables only when it is told to, and npm's own setting never.
const proxy = [
  env.https_proxy,
  env.HTTPS_PROXY,
  env.npm_config_https_proxy,
  env.npm_config_proxy,
  env.http_proxy,
  env.HTTP_PROXY,
].find(Boolean);
if (proxy) {
  env.ELECTRON_GET_USE_PROXY = 'true';
  env.https_proxy = proxy;
  if (env.npm_config_noproxy && !env.NO_PROXY) env.no_proxy ??= env.npm_config_noproxy;
}

/** @returns {string} */
function rootCause(error) {
  const inner = error.cause ?? error.errors?.[0];
  return inner instanceof Error ? rootCause(inner) : error.message;
}

// The installer prints an error's stack, which for any fault of the network says only “fetch failed”.
const { fetch } = globalThis;
globalThis.fetch = (url, options) =>
  fetch(url, options).catch((error) => {
    error.stack = `Could not reach ${new URL(url).host}${proxy ? ' through the proxy' : ''}: ${rootCause(error)}`;
    throw error;
  });

await import('electron/install.js');
