/** The contents of a file that the build has put into the code as a data address. */
export function inlinedBytes(address: string): Uint8Array {
  const text = atob(address.slice(address.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
