import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const SAMPLE_RUNS = 20_000;
const BEYOND_ASCII = /[\x80-\xff]+/g;
const UTF8_OR_BYTE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

/** What text that names no encoding seems to be. `foreign` is a code page for another script, such as Cyrillic. */
export function guessEncoding(bytes: Buffer): 'utf-8' | 'windows-1252' | 'foreign' {
  if (isUtf8(bytes)) return 'utf-8';
  let [runs, valid, stray, total, inWords] = [0, 0, 0, 0, 0];
  for (const [run] of bytes.toString('latin1').matchAll(BEYOND_ASCII)) {
    const parts = [...run.slice(0, 999).matchAll(UTF8_OR_BYTE)];
    const strays = parts.filter(([, sequence]) => !sequence).length;
    // A code page forms a valid sequence by chance, but seldom a whole run of them.
    if (strays <= (parts.length > 4 ? 1 : 0)) valid += parts.length - strays;
    stray += strays;
    total += run.length;
    // Western accents come in ones and twos, and other scripts in whole words.
    if (run.length >= 4 && new Set(run).size >= 3) inWords += run.length;
    if (++runs === SAMPLE_RUNS) break;
  }
  if (valid >= stray) return 'utf-8';
  return inWords > total / 3 ? 'foreign' : 'windows-1252';
}

/** UTF-8, in which any stray byte was pasted in from Windows-1252. */
export function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return iconv.decode(bytes, 'utf-8');
  const decode = (part: string, sequence?: string) =>
    sequence ? Buffer.from(part, 'latin1').toString() : iconv.decode(Buffer.from(part, 'latin1'), 'windows-1252');
  return bytes
    .toString('latin1')
    .replace(UTF8_OR_BYTE, decode)
    .replace(/^\ufeff/, '');
}
