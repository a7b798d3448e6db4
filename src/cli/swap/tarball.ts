import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';

const BLOCK = 512;
// The date that npm gives every file that it packs, in seconds.
const FIXED_TIME = 499162500;

const octal = (value: number, width: number): string => value.toString(8).padStart(width, '0');

/** A file's header in the ustar format, each field at its offset. */
function header(name: string, size: number): Buffer {
  const block = Buffer.alloc(BLOCK);
  const offsets = { mode: 100, owner: 108, group: 116, size: 124, time: 136, sum: 148, type: 156 };
  block.write(name);
  block.write(octal(0o644, 7), offsets.mode);
  block.write(octal(0, 7), offsets.owner);
  block.write(octal(0, 7), offsets.group);
  block.write(octal(size, 11), offsets.size);
  block.write(octal(FIXED_TIME, 11), offsets.time);
  block.write('0', offsets.type);
  block.write(['ustar', '00'].join('\0'), 257);
  // The checksum counts its own field as spaces.
  block.write(' '.repeat(8), offsets.sum);
  const sum = block.reduce((total, byte) => total + byte, 0);
  block.write(`${octal(sum, 6)}\0`, offsets.sum);
  return block;
}

/** Packs files as `npm pack` would. `hash` depends on the files alone. */
export function pack(files: Record<string, string>): { bytes: Buffer; hash: string } {
  const entries = Object.entries(files).flatMap(([name, text]) => {
    const body = Buffer.from(text);
    const padding = Buffer.alloc((BLOCK - (body.length % BLOCK)) % BLOCK);
    return [header(`package/${name}`, body.length), body, padding];
  });
  const tar = Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]);
  return { bytes: gzipSync(tar), hash: createHash('sha256').update(tar).digest('hex').slice(0, 8) };
}
