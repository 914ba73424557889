import { execFileSync, spawnSync } from 'node:child_process';
import { describe } from 'vitest';
import { BoxIndex } from '../../shared/labels/boxes';

const hasPoppler = !spawnSync('pdftotext', ['-v']).error;

if (!hasPoppler && process.env.TURNOUT_REAL_DATA === 'required') throw new Error('poppler-utils must be installed');

/** A suite that reads PDFs back with poppler. Without it the suite is skipped, and says so. */
export function describeWithPoppler(name: string, suite: () => void) {
  if (hasPoppler) return describe(name, suite);
  console.warn(`Skipped "${name}": poppler-utils is not installed`);
  return describe.skip(`${name} (needs poppler-utils)`, () => {});
}

export const poppler = (tool, ...args) => execFileSync(tool, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });

/** Each sheet's words, in the order drawn, with single spaces. */
export const sheetTexts = (pdf) =>
  poppler('pdftotext', '-raw', pdf, '-')
    .split('\f')
    .slice(0, -1)
    .map((text) => text.replace(/\s+/g, ' ').trim());

/** A sheet's marks of one kind, those inside maps too, each with the corner that it is measured from. */
export const marksOf = (marks, kind, corner = [0, 0]) =>
  marks.flatMap((mark) =>
    mark.kind === 'window' ? marksOf(mark.marks, kind, mark.rect) : mark.kind === kind ? [{ ...mark, corner }] : [],
  );

/** Pairs of texts on a sheet that touch, and texts that run off it, measured afresh from the font. */
export function collisionsOn({ marks, size: [sheetWidth, sheetHeight] }, type) {
  const placed = new BoxIndex();
  return marksOf(marks, 'text').flatMap(({ text, at, corner, size, bold, align, angle = 0 }) => {
    if (!text) return [];
    const width = type.width(text, size, bold);
    const shift = align === 'centre' ? 0 : align === 'right' ? -width / 2 : width / 2;
    const centre = [corner[0] + at[0] + shift * Math.cos(angle), corner[1] + at[1] + shift * Math.sin(angle)];
    const box = { centre, width, height: size, angle };
    const faults = [...placed.ownersTouching(box)].map((other) => `"${text}" touches "${other}"`);
    placed.add(box, text);
    const across = (Math.abs(Math.cos(angle)) * width) / 2;
    const isOff = centre[0] < across || centre[0] > sheetWidth - across || centre[1] < 0 || centre[1] > sheetHeight;
    return isOff ? [...faults, `"${text}" runs off the sheet`] : faults;
  });
}
