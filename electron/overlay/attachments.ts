import { createHash } from 'node:crypto';

export const MAX_ATTACHMENT_BYTES = 20 * 2 ** 20;

const SIGNATURES = {
  png: /^\x89PNG/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  pdf: /^%PDF-/,
};

/**
 * Undefined for anything but a picture or a PDF. The content alone gives the name, since the system's viewer is
 * chosen by its ending.
 */
export function attachmentFileName(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const ending = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  return ending && `${createHash('sha256').update(bytes).digest('hex')}.${ending}`;
}
