import { withWholeAddresses } from './address-parts';
import { partsOf } from './labeled-lines';
import { pageOfLink } from './links';

const LAYOUT_TAG = /<\/?(?:br|p|div|tr|td|li|table|html|body|font|span)\b[^<>]{0,300}>|^\s*<(?:b|strong)>/i;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** Only a page that is laid out in HTML is taken for HTML. Elsewhere an angle bracket is dispatch's own. */
function withoutHtml(text: string): string {
  if (!LAYOUT_TAG.test(text)) return text;
  return text
    .replace(/<(style|script|title)\b[^<>]{0,300}>[^<]*<\/\1>|<!--[^<>]{0,2000}-->|<!doctype[^<>]{0,300}>/gi, '')
    .replace(/<\/t[dh]>\s{0,80}(?=<t[dh]\b)/gi, '\t')
    .replace(/<\/?(?:br|p|div|tr|li|table|h\d|hr)\b[^<>]{0,300}> *\n?/gi, '\n')
    .replace(
      /<\/?(?:html|head|body|meta|t[dh]|tbody|thead|font|span|[biua]|strong|em|pre|[uo]l|img|center)\b[^<>]{0,300}>/gi,
      '',
    )
    .replace(/\n{3,}/g, '\n\n');
}

const withoutEntities = (text: string) =>
  text.replace(/&(?:#(\d{1,4})|#x([\da-f]{1,4})|(amp|lt|gt|quot|apos|nbsp));/gi, (_, decimal, hex, name?: string) =>
    name ? ENTITIES[name.toLowerCase()] : String.fromCharCode(decimal ? Number(decimal) : parseInt(hex, 16)),
  );

/** E-mail may fold a line in the middle of a word. */
function withoutQuotedPrintable(text: string): string {
  if (!/=0[AD]|=20$|^.{70,76}=$/m.test(text)) return text;
  return text.replace(/=\n/g, '').replace(/=(0A|0D|09|20|3D)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** A page as a person would see it, however it was wrapped for sending. JSON and XML become labeled lines. */
export function plainText(source: string): string {
  const lines = (text: string) => text.replace(/\r\n?|\\r\\n|\\n|[\f\u2028]/g, '\n');
  const parts = partsOf(pageOfLink(source.replace(/^\uFEFF/, '')));
  const text = withoutQuotedPrintable(lines(parts.map((part) => part.text).join('\n')));
  return withWholeAddresses(withoutEntities(withoutHtml(lines(text))).replace(/[^\P{Cc}\n\t]|\u00a0/gu, ' ')).trim();
}
