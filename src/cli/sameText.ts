/** By its byte-order mark, which the decoder drops. Windows PowerShell writes UTF-16. */
function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  return new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8').decode(bytes);
}

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/\n$/, '');

/** Whether a file holds `text`, whatever a checkout or an editor did to its line endings or BOM. */
export const sameText = (file: Uint8Array, text: string): boolean =>
  withLineFeeds(decode(file)) === withLineFeeds(text);
