import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

/** A PDF of whatever `draw` puts on it. */
export function drawnPdf(
  draw: (pdf: PDFKit.PDFDocument) => void,
  options: PDFKit.PDFDocumentOptions = {},
): Promise<Buffer> {
  const pdf = new PDFDocument(options);
  draw(pdf);
  pdf.end();
  return buffer(pdf);
}

const ROWS_PER_SHEET = 30;

/** Draws "Label: value" lines as a form does: all of the labels first, and then the values in a second column. */
export function pdfOf(lines: string[]): Promise<Buffer> {
  const rows = lines.map((line) => /^([^:]{1,24}:) (.*)$/.exec(line)?.slice(1) ?? [line, '']);
  return drawnPdf((pdf) => {
    for (let first = 0; first < rows.length; first += ROWS_PER_SHEET) {
      if (first > 0) pdf.addPage();
      const sheet = rows.slice(first, first + ROWS_PER_SHEET);
      for (const [column, x] of [40, 180].entries()) {
        pdf.font(column === 0 ? 'Helvetica-Bold' : 'Helvetica');
        sheet.forEach((row, i) => {
          // Text that ran off the sheet would be lost, so a long line is set smaller.
          const size = Math.min(10, (10 * (590 - x)) / pdf.fontSize(10).widthOfString(row[column]));
          pdf.fontSize(size).text(row[column], x, 60 + 22 * i, { lineBreak: false, baseline: 'alphabetic' });
        });
      }
    }
  });
}

/** A picture of one pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==',
  'base64',
);

/** A sheet that holds a picture and no text. */
export const scanPdf = (): Promise<Buffer> => drawnPdf((pdf) => pdf.image(PNG, 0, 0, { width: 612, height: 792 }));

interface Mail {
  subject?: string;
  text?: string;
  html?: string;
  attachments?: { name: string; type: string; content: string | Uint8Array }[];
}

const part = (headers: string[], content: string | Uint8Array) =>
  [
    ...headers,
    'Content-Transfer-Encoding: base64',
    '',
    ...(Buffer.from(content)
      .toString('base64')
      .match(/.{1,76}/g) ?? []),
  ].join('\r\n');

const multipart = (kind: string, parts: string[]) =>
  [
    `Content-Type: multipart/${kind}; boundary="=_${kind}"`,
    '',
    ...parts.flatMap((each) => [`--=_${kind}`, each]),
    `--=_${kind}--`,
  ].join('\r\n');

/** A saved e-mail, with the headers that it gathers on its way. */
export function emailOf({ subject, text, html, attachments = [] }: Mail): Buffer {
  const bodies = Object.entries({ plain: text ?? (html === undefined ? '' : undefined), html }).flatMap(
    ([kind, content]) => (content === undefined ? [] : part([`Content-Type: text/${kind}; charset=utf-8`], content)),
  );
  const body = bodies.length > 1 ? multipart('alternative', bodies) : bodies[0];
  const files = attachments.map(({ name, type, content }) =>
    part([`Content-Type: ${type}`, `Content-Disposition: attachment; filename="${name}"`], content),
  );
  const lines = [
    'Received: from cad.elmstead.example (cad.elmstead.example [192.0.2.7])',
    '\tby mail.elmstead.example; Sat, 14 Mar 2026 04:17:09 -0400',
    'From: Elmstead Dispatch <cad@elmstead.example>',
    'To: station4@elmstead.example',
    'Date: Sat, 14 Mar 2026 04:17:08 -0400',
    'Message-ID: <20260314.412@elmstead.example>',
    ...(subject ? [`Subject: ${subject}`] : []),
    'MIME-Version: 1.0',
    files.length > 0 ? multipart('mixed', [body, ...files]) : body,
  ];
  return Buffer.from(`${lines.join('\r\n')}\r\n`);
}
