import { expect, test } from 'vitest';
import { MAX_PAGE_BYTES } from '../../../shared/dispatch/page';
import { emailOf, pdfOf, PNG, scanPdf } from '../../../tests/support/page-documents';
import { decodePage, isDocument, unwrapText } from '../page-file';

const CALL = 'Nature: FIRE\nAddress: 418 Quillfeather Dr';
const FROM = 'From: cad@elmstead.example';
const read = (source) => decodePage(Buffer.from(source, 'latin1'), '/pages/call.eml');
const file = (name, type, content) => ({ name, type, content });
const plain = emailOf({ subject: 'Page', text: CALL }).toString();

test.each([
  ['as it is', plain],
  ['with a byte-order mark', `\xef\xbb\xbf${plain}`],
  ['from a mailbox', `From cad@elmstead.example Sat Mar 14 04:17:09 2026\n${plain}`],
  ['as UTF-16', Buffer.from(`\uFEFF${plain}`, 'utf16le')],
  ['with bare returns', plain.replaceAll('\n', '')],
  ['with the fewest headers', `${FROM}\nSubject: Page\n\n${CALL}`],
  ['with 6 KB of headers', plain.replace('From:', `X-Pad: ${'a'.repeat(6000)}\r\nFrom:`)],
  ['with no blank line after its headers', `${FROM}\nMIME-Version: 1.0\nSubject: Page\n${CALL}`],
])('an e-mail saved %s gives its subject and body', async (_, source) => {
  expect(await read(source)).toBe(`Subject: Page\n\n${CALL}`);
});

test.each([
  `Date: 03/14/26\nFrom: Elmstead Dispatch\n${CALL}`,
  `Date: 03/14/26 04:17\n${FROM}\nSubject: FIRE\n\n${CALL}`,
  `${FROM}\nTo: E4 L2\nSubject: FIRE\n\n${CALL}`,
  `${FROM}\nSubject: FIRE\nX-Streets: Tansy Trl\n\n${CALL}`,
  `Received: by phone 04:17\nMessage-ID: 26-0412\n${CALL}`,
  `${CALL}\nContent-Type: text/plain`,
  `Subject: FIRE\n\n${CALL}`,
])('a form that only looks like mail keeps every line (%#)', async (form) => {
  expect([isDocument(Buffer.from(form)), await read(form), await unwrapText(form)]).toEqual([false, form, form]);
});

test.each([
  ['charset=windows-1252\nContent-Transfer-Encoding: quoted-printable', '=93St. Charles=92=94 C=\nt'],
  ['charset=iso-8859-1', '\x93St. Charles\x92\x94 Ct'],
  ['charset=utf-8', '\x93St. Charles\x92\x94 Ct'],
  ['charset=windows-1252', Buffer.from('“St. Charles’” Ct').toString('latin1')],
  ['charset=utf-8; format=flowed', Buffer.from('“St. \nCharles’” Ct').toString('latin1')],
])('a body in %j is decoded', async (type, body) => {
  const source = `Subject: =?windows-1252?Q?CAF=C9=92S?=\n =?utf-8?B?IEZJUkU=?=\nContent-Type: text/plain; ${type}\n\n${body}`;
  expect(await read(source)).toBe('Subject: CAFÉ’S FIRE\n\n“St. Charles’” Ct');
});

const HTML = `<html><head><style>p > b { color: red }</style><!--[if mso]><xml>96</xml><![endif]--></head><body>
<table><tr><td style="${'margin: 0; '.repeat(40)}"><p>Address<o:p></o:p></p></td>
<td><p>418
Quillfeather Dr</p></td></tr></table><div>Chief&rsquo;s &amp; crew&#146;s</div></body></html>`;

test.each([
  undefined,
  ' ',
  'Please view this message in HTML.',
  'See https://elmstead.example/c/77',
  'Sent by dispatch',
])('the HTML is read when the text part is %j', async (text) => {
  expect(await read(emailOf({ text, html: HTML }))).toBe('Address\t418 Quillfeather Dr\nChief’s & crew’s');
});

test('a short text part that holds the call is no stub', async () => {
  const text = `${CALL}\nView in browser`;
  expect(await read(emailOf({ text, html: '<p>Elmstead 911</p>' }))).toBe(text);
});

test('attachments follow the body, but for repeats and business cards, and what is not read is named', async () => {
  const attachments = [
    file('scan.pdf', 'application/pdf', await scanPdf()),
    file('same.pdf', 'application/pdf', await pdfOf(CALL.split('\n'))),
    file('run', 'application/octet-stream', await pdfOf(['Units: E4'])),
    file('call.json', 'application/json', '{"apt":"4B"}'),
    file('call.xml', 'application/xml', '<Table><city>Elmstead</city></Table>'),
    file('more.html', 'text/html', '<p>Gate code 12</p>'),
    file('first.eml', 'message/rfc822', emailOf({ subject: 'Alarm', text: 'Zone 3' })),
    file('card.vcf', 'text/vcard', 'BEGIN:VCARD\nADR:;;100 N Main St'),
    file('photo.png', 'image/png', PNG),
  ];
  expect((await read(emailOf({ text: CALL, attachments }))).split('\n\n')).toEqual([
    ...[
      CALL,
      'Units: E4',
      '{"apt":"4B"}',
      '<Table><city>Elmstead</city></Table>',
      'Gate code 12',
      'Subject: Alarm',
      'Zone 3',
    ],
    'Attachment not read: scan.pdf, photo.png',
  ]);
});

test('neither a logo nor the headers of a forwarded e-mail reach the text', async () => {
  const parts = [`Content-Type: message/rfc822\n\n${plain}`, 'Content-Type: image/png\nContent-ID: <logo>\n\nx'];
  const source = `Content-Type: multipart/mixed; boundary=b\n\n--b\n${parts.join('\n--b\n')}\n--b--\n`;
  expect(await read(source)).toBe(`Subject: Page\n\n${CALL}`);
});

test('an e-mail with only a scan is refused, unless its subject may hold the call', async () => {
  const attachments = [file('scan.pdf', 'application/pdf', await scanPdf())];
  await expect(read(emailOf({ subject: 'Run 26-0412', attachments }))).rejects.toThrow(
    /^call.eml has no text to read: .*scan.pdf.* is a scan.*"Run 26-0412"/,
  );
  expect(await read(emailOf({ subject: 'FIRE 418 Quillfeather Dr', attachments }))).toBe(
    'Subject: FIRE 418 Quillfeather Dr\n\nAttachment not read: scan.pdf',
  );
});

test('a long e-mail keeps its start, and says that it was cut', async () => {
  const attachments = [file('photo.png', 'image/png', PNG)];
  const text = await read(emailOf({ text: `${CALL}\n${'Praça '.repeat(20_000)}`, attachments }));
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(MAX_PAGE_BYTES);
  expect(text).toMatch(/^Nature: FIRE\n.* Praça\n\nAttachment not read: photo.png\n\nThe rest was cut[^\n]*$/s);
});

test('a mailbox grows like a log, and is refused before a cut could hide its newest call', async () => {
  const entry = (text) => `From cad@elmstead.example Sat Mar 14 04:17:09 2026\n${emailOf({ text })}\n`;
  expect(await read(entry(CALL) + entry('MVA 9 South Street'))).toBe(`${CALL}\n\nMVA 9 South Street`);
  await expect(read(entry('x '.repeat(20_000)).repeat(2))).rejects.toThrow('too large');
});

test('the pasted source of an e-mail is unwrapped', async () => {
  expect(await unwrapText(`\n${plain}`)).toBe(`Subject: Page\n\n${CALL}`);
});
