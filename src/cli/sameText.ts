/** By its byte-order mark, which the decoder drops. Windows PowerShell writes UTF-16. */
function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  return new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8').decode(bytes);
}

const plain = (text: string): string =>
  text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n');

/** Whether a file holds `text`, whatever a checkout or an editor did to its line ends or BOM. */
export const sameText = (file: Uint8Array, text: string): boolean =>
  plain(decode(file)) === plain(text);
