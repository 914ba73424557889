import cyrillic400 from '@fontsource/inter/files/inter-cyrillic-400-normal.woff?inline';
import cyrillic700 from '@fontsource/inter/files/inter-cyrillic-700-normal.woff?inline';
import greek400 from '@fontsource/inter/files/inter-greek-400-normal.woff?inline';
import greek700 from '@fontsource/inter/files/inter-greek-700-normal.woff?inline';
import latin400 from '@fontsource/inter/files/inter-latin-400-normal.woff?inline';
import latin700 from '@fontsource/inter/files/inter-latin-700-normal.woff?inline';
import latinExt400 from '@fontsource/inter/files/inter-latin-ext-400-normal.woff?inline';
import latinExt700 from '@fontsource/inter/files/inter-latin-ext-700-normal.woff?inline';
import vietnamese400 from '@fontsource/inter/files/inter-vietnamese-400-normal.woff?inline';
import vietnamese700 from '@fontsource/inter/files/inter-vietnamese-700-normal.woff?inline';
import PDFDocument from 'pdfkit';

/** Inter comes as one file for each script. A character takes the first that has it. */
const FILES = {
  regular: [latin400, latinExt400, vietnamese400, greek400, cyrillic400],
  bold: [latin700, latinExt700, vietnamese700, greek700, cyrillic700],
};
const STAND_IN = '?';
const MEASURING_SIZE = 100;

/** pdfkit has no public way to ask whether a font has a character. */
interface WithOpenFont {
  _font: { font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

/** A stretch of text in one font file. */
export interface Run {
  font: string;
  text: string;
  widthEm: number;
}

/** A PDF document with the app's typeface in it. Only the letters that are used are embedded. */
function openDocument(): PDFKit.PDFDocument {
  // An empty name keeps pdfkit from loading Helvetica's metrics from its own folder, which a bundle lacks.
  const document = new PDFDocument({ displayTitle: true, pdfVersion: '1.6', autoFirstPage: false, font: '' });
  for (const [weight, files] of Object.entries(FILES)) {
    files.forEach((url, i) => document.registerFont(`${weight}${i}`, Buffer.from(url.split(',')[1], 'base64')));
  }
  return document;
}

/** Measures the text of one document, and splits it among the font files. */
export class Typeface {
  /** Characters that no file has, and that were set as a question mark. */
  readonly missing = new Set<string>();
  /** The one to write in, since shaping is slow and a document remembers each word that it has measured. */
  readonly document = openDocument();
  private readonly known = { regular: new Map<string, Run[]>(), bold: new Map<string, Run[]>() };

  width(text: string, size: number, bold = false): number {
    return size * this.runs(text, bold).reduce((sum, run) => sum + run.widthEm, 0);
  }

  runs(text: string, bold = false): Run[] {
    const weight = bold ? 'bold' : 'regular';
    let runs = this.known[weight].get(text);
    if (runs) return runs;
    runs = [];
    const plain = text
      .normalize('NFC')
      .replace(/[\s\p{Cc}]/gu, ' ')
      .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '');
    for (const character of plain) {
      const piece = this.pieceFor(character, weight);
      const last = runs.at(-1);
      if (last?.font === piece.font) last.text += piece.text;
      else runs.push({ ...piece, widthEm: 0 });
    }
    for (const run of runs)
      run.widthEm = this.document.font(run.font, MEASURING_SIZE).widthOfString(run.text) / MEASURING_SIZE;
    this.known[weight].set(text, runs);
    return runs;
  }

  /** The text, cut short with an ellipsis if it is wider than this. */
  cut(text: string, width: number, size: number, bold = false): string {
    if (this.width(text, size, bold) <= width) return text;
    return `${this.longestStart(text, width - size, size, bold).trimEnd()}…`;
  }

  /** Rows no wider than this, broken at spaces where there are any. */
  wrap(text: string, width: number, size: number, bold = false): string[] {
    const rows: string[] = [];
    const space = this.width(' ', size, bold);
    for (const paragraph of text.split(/[\r\n]+/)) {
      let used = Infinity;
      for (let word of paragraph.split(/[ \t]+/).filter(Boolean)) {
        if (used + space + this.width(word, size, bold) <= width) {
          rows[rows.length - 1] += ` ${word}`;
          used += space + this.width(word, size, bold);
          continue;
        }
        while (word) {
          const row = this.width(word, size, bold) <= width ? word : this.longestStart(word, width, size, bold);
          rows.push(row);
          used = this.width(row, size, bold);
          word = word.slice(row.length);
        }
      }
    }
    return rows;
  }

  get warnings(): string[] {
    if (this.missing.size === 0) return [];
    const shown = [...this.missing].slice(0, 20).join(' ') + (this.missing.size > 20 ? ' …' : '');
    return [`The typeface lacks these characters, so each is printed as "${STAND_IN}": ${shown}`];
  }

  private longestStart(text: string, width: number, size: number, bold: boolean): string {
    let [start, used] = ['', 0];
    for (const character of text) {
      used += this.width(character, size, bold);
      if (start && used > width) break;
      start += character;
    }
    return start;
  }

  private pieceFor(character: string, weight: keyof typeof FILES): { font: string; text: string } {
    // The second form is a plainer spelling, such as "No" for "№".
    for (const text of [character, character.normalize('NFKD')]) {
      for (let i = 0; i < FILES[weight].length; i++) {
        const { font } = (this.document.font(`${weight}${i}`) as unknown as WithOpenFont)._font;
        const hasAll = [...text].every((each) => font.hasGlyphForCodePoint(each.codePointAt(0) ?? 0));
        if (hasAll) return { font: `${weight}${i}`, text };
      }
    }
    this.missing.add(character);
    return { font: `${weight}0`, text: STAND_IN };
  }
}
