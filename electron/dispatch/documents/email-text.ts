import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Attachment, Email } from 'postal-mime';
import { TurnoutError } from '../../../shared/errors';
import { decodeText, markedEncoding } from '../../files/text';
import { plainText } from '../plain-text';

const anyOf = (...patterns: RegExp[]) => new RegExp(`^(?:${patterns.map(({ source }) => source).join('|')})`, 'is');

/** Only mail software writes these. A form may say "Received: 04:17" or "Message-ID: 26-0412", so values count too. */
const PROOF_OF_MAIL = anyOf(
  /mime-version:\s*1\.0|content-type:\s*(?:text|multipart|application|message|image)\//,
  /content-transfer-encoding:|(?:dkim|arc-message)-signature:|arc-seal:|authentication-results:|return-path:\s*</,
  /(?:message-id|delivered-to):\s*\S{1,200}@|received:\s*(?:from|by)\s.{0,2000};\s*(?:\w{3},\s*)?\d\d?\s+[a-z]{3}\s+\d{4}/,
);
/** Headers that a form might have too, but written as mail writes them. */
const USUAL_HEADER = anyOf(
  /(?:from|to|b?cc|sender|reply-to):.{0,500}\w@[\w-]|to:\s*undisclosed|subject:|x-(?:mailer|priority|unsent):/,
  /date:\s*(?:[a-z]{3},\s*)?\d\d? [a-z]{3} \d{2,4} \d/,
);
/** In what is surely mail, these are headers. Any other line is the page's own, sent with no blank line before it. */
const ANY_HEADER = anyOf(
  /(?:from|to|b?cc|sender|subject|date|sent|received|references|importance|precedence|sensitivity|organi[sz]ation):/,
  /(?:autocrypt|keywords|lines|face|acceptlanguage|spamdiagnostic\w+):|status: [ro]*\s*$|priority: (?:normal|\S*urgent)/,
  /(?!(?:x|cross)[-_](?:st|sts|streets?)\d?:|(?:call|incident)[-_])[a-z\d]+[-_][\w.-]+:/,
);
const MBOX_LINE = /^From \S+ +\w{3},? .*\d\d:\d\d.*\r?\n/;
const NEXT_IN_MAILBOX = /(?<=\n)(?=From \S+ +\w{3},? .{0,20}\d\d:\d\d.{0,30}\r?\n[\w-]+:)/;

/** The source with one character for each byte, as the sender wrote it before any editor saved it. */
function sourceOf(bytes: Uint8Array): string {
  const isWide = /^utf-(?:16|32)/.test(markedEncoding(bytes) ?? '');
  const source = Buffer.from(isWide ? Buffer.from(decodeText(bytes)) : bytes).toString('latin1');
  const trimmed = source.replace(/^(?:\xef\xbb\xbf)*\s*/, '');
  return trimmed.includes('\n') ? trimmed : trimmed.replaceAll('\r', '\n');
}

/** Each header comes with the lines that it is folded onto. */
function splitHeaders(source: string): { headers: string[]; body: string } {
  const mail = source.replace(MBOX_LINE, '');
  const end = /\n[ \t\r]*\n(?![ \t]+\S)|\n\r*\n|\n(?=--\S+\r?\ncontent-)/i.exec(mail);
  return {
    headers: mail
      .slice(0, end?.index)
      .trimEnd()
      .split(/\n(?![ \t])/),
    body: end ? mail.slice(end.index + end[0].length) : '',
  };
}

export function isEmail(head: Uint8Array): boolean {
  const { headers } = splitHeaders(sourceOf(head));
  if (ANY_HEADER.test(headers[0]) && headers.some((header) => PROOF_OF_MAIL.test(header))) return true;
  const hasSender = headers.some((header) => /^from:/i.test(header));
  return hasSender && headers.length > 1 && headers.every((header) => USUAL_HEADER.test(header));
}

/** The source of each e-mail in a file. Only an mbox file holds more than one. */
export function splitMailbox(bytes: Uint8Array): string[] {
  const source = sourceOf(bytes);
  return MBOX_LINE.test(source) ? source.split(NEXT_IN_MAILBOX) : [source];
}

const fromWindows1252 = (text: string) => iconv.decode(Buffer.from(text, 'latin1'), 'windows-1252');

/** Node 20 takes Windows-1252 for Latin-1, and mail that was pasted or saved again is UTF-8 whatever it declares. */
function mended(text: string): string {
  return text
    .replace(/[\xc2\xc3][^\0-\x7f]|\xe2[^\0-\x7f]{2}/g, (run) => {
      const bytes = Buffer.from([...run].map((c) => (c <= '\xff' ? c.charCodeAt(0) : iconv.encode(c, 'cp1252')[0])));
      return isUtf8(bytes) ? bytes.toString() : run;
    })
    .replace(/[\x80-\x9f]/g, fromWindows1252);
}

const UNSEEN = /<!--.*?(?:-->|$)|<(style|script|title|xml)\b.*?(?:<\/\1\s*>|$)|<[!?][^<>]*>/gis;
const TAG = /<(\/?)([a-z][\w:]*)(?:[\s/][^<>]*)?>/gi;
const BLOCK_TAG = /^(?:p|div|li|dt|h\d|hr|table|caption|section|article|header|footer|blockquote|center|pre)$/;
const MARKS = { lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', ndash: '–', mdash: '—', hellip: '…', bull: '•' };
const ENTITIES = new Map(Object.entries({ ...MARKS, deg: '°', frac12: '½', eacute: 'é', ntilde: 'ñ', Ntilde: 'Ñ' }));

/** Mail programs write far richer HTML than a pager does, so it is first cut down to rows, cells and line breaks. */
function htmlText(html: string): string {
  const keepsLines = /<pre\b|white-space:\s*pre/i.test(html) || !/<(?:br|p|div|tr|li)\b/i.test(html);
  const seen = html.replace(UNSEEN, '');
  const simple = (keepsLines ? seen : seen.replace(/\s+/g, ' '))
    .replace(TAG, (_, closes: string, tag: string) => {
      const name = tag.toLowerCase();
      if (/^(?:t[dh]|dd)$/.test(name)) return closes ? '' : '<td>';
      if (name === 'tr') return '<tr>';
      return name === 'br' || BLOCK_TAG.test(name) ? '\n' : '';
    })
    .replace(/&(\w{2,8});/g, (entity, name: string) => ENTITIES.get(name) ?? entity)
    .replace(/&#(1[2-5]\d);/g, (_, code: string) => fromWindows1252(String.fromCharCode(Number(code))));
  const rows = simple.split('<tr>').map((row) => row.split('<td>').map((cell) => cell.trim()));
  return plainText(rows.map((cells) => cells.join('\t')).join('\n'))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}

const STUB = /\b(?:html|browser|mime|plain[ -]text|(?:e-?)?mail (?:client|reader|program))\b/i;
const MAX_STUB_LENGTH = 400;
const numbersIn = (text: string): string[] => text.replace(/https?:\S+/g, '').match(/\d+/g) ?? [];

function bodyOf(email: Email): string {
  const text = mended(email.text ?? '').trim();
  if (text.length > MAX_STUB_LENGTH) return text;
  const html = htmlText(mended(email.html ?? ''));
  const [inText, inHtml] = [numbersIn(text), numbersIn(html)];
  // A stub may be in any words, but it never has a number that the page itself lacks.
  const isStub = text === '' || STUB.test(text) || (inText.length === 0 && inHtml.length > 0);
  return html && isStub && inText.every((number) => inHtml.includes(number)) ? html : text;
}

/** Gives the text of a file, or rejects. */
type FileReader = (bytes: Uint8Array, name: string) => Promise<string>;

const MAX_ATTACHMENTS = 20;
const MAX_NAMES_LENGTH = 500;
/** These are about the sender. The address on a business card must not be taken for the call's. */
const SENDERS_OWN = /signature|vcard|pgp-keys/;
const NOT_PLAIN = /^(?:\{\\rtf|%!PS|BEGIN:V(?:CARD|CALENDAR))/;

const isLogo = ({ mimeType, disposition, contentId, related }: Attachment) =>
  mimeType.startsWith('image/') && (related || disposition === 'inline' || (contentId && !disposition));
const nameOf = ({ filename }: Attachment) => mended(filename ?? '').replace(/\s+/g, ' ') || 'one with no name';

/** Undefined for what cannot be read. Senders often give the wrong type, so the content decides. */
async function attachmentText(attachment: Attachment, readFile: FileReader): Promise<string | undefined> {
  const { mimeType, content } = attachment;
  if (/^(?:image|audio|video)\//.test(mimeType)) return undefined;
  const bytes = typeof content === 'string' ? Buffer.from(content) : new Uint8Array(content);
  const text = await readFile(bytes, nameOf(attachment)).catch(() => undefined);
  if (text === undefined || NOT_PLAIN.test(text)) return undefined;
  const isHtml = mimeType === 'text/html' || /^\s*<(?:!doctype )?html\b/i.test(text);
  return isHtml ? htmlText(text) : text.replace(/\r\n?/g, '\n').trim();
}

async function parse(source: string, name: string): Promise<{ email: Email; strayLines: string }> {
  const { default: PostalMime } = await import('postal-mime');
  // Where a claim of UTF-8 is false, the name of no known encoding makes the parser go by the bytes.
  const honest = isUtf8(Buffer.from(source, 'latin1')) ? source : source.replace(/(?<=charset="?)utf-8/gi, 'x-any');
  const { headers, body } = splitHeaders(honest);
  const mail = `${headers.filter((header) => ANY_HEADER.test(header)).join('\n')}\n\n${body}`;
  const strays = headers.filter((header) => !ANY_HEADER.test(header)).join('\n');
  try {
    // A forwarded e-mail that is left inline would bring its headers into the text.
    const email = await PostalMime.parse(Buffer.from(mail, 'latin1'), { forceRfc822Attachments: true });
    return { email, strayLines: decodeText(Buffer.from(strays, 'latin1')).replaceAll('\r', '') };
  } catch {
    throw new TurnoutError('bad-input', `${name} is a damaged e-mail.`);
  }
}

const wordsOf = (text: string) => ` ${(text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).join(' ')} `;
/** A house number or a corner. Some systems put the whole call in the subject. */
const MAY_HOLD_PLACE = /(?<![\w-])\d+[a-z]? +\w|\w ?[&/@] ?\p{L}/iu;

/** The subject, body and attachments of an e-mail, and the line that names any attachments that cannot be read. */
export async function readEmail(
  source: string,
  name: string,
  readFile: FileReader,
): Promise<{ text: string; unreadLine?: string }> {
  const { email, strayLines } = await parse(source, name);
  const subject = mended(email.subject ?? '')
    .replace(/\s+/g, ' ')
    .trim();
  const parts = [strayLines, bodyOf(email)].filter(Boolean);
  const attachments = email.attachments.filter(({ mimeType }) => !SENDERS_OWN.test(mimeType));
  const unread: string[] = [];
  for (const [i, attachment] of attachments.filter((each) => !isLogo(each)).entries()) {
    const text = i < MAX_ATTACHMENTS ? await attachmentText(attachment, readFile) : undefined;
    if (text === undefined) unread.push(nameOf(attachment));
    else if (text && !parts.some((part) => wordsOf(part).includes(wordsOf(text)))) parts.push(text);
  }

  const listed = (names: string[]) => names.join(', ').slice(0, MAX_NAMES_LENGTH);
  const lost = unread.length > 0 ? unread : attachments.filter(isLogo).map(nameOf);
  if (parts.length === 0 && lost.length > 0 && !MAY_HOLD_PLACE.test(subject)) {
    const cause = `its attachment (${listed(lost)}) is a scan, a picture or a file that cannot be read`;
    const about = subject && ` Its subject is "${subject.slice(0, MAX_NAMES_LENGTH)}".`;
    throw new TurnoutError('bad-input', `${name} has no text to read: ${cause}.${about}`);
  }
  return {
    text: [...(subject ? [`Subject: ${subject}`] : []), ...parts].join('\n\n'),
    unreadLine: unread.length > 0 ? `Attachment not read: ${listed(unread)}` : undefined,
  };
}
