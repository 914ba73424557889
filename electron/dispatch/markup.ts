import { SaxesParser } from 'saxes';

/** JSON and XML are both read into this. A list's items are siblings of one name. */
export interface Element {
  name: string;
  text: string;
  children: Element[];
}

/** One JSON value or run of XML elements, and where it stands in its text. */
export interface Markup {
  start: number;
  end: number;
  root: Element;
}

const MAX_DEPTH = 40;
/** A brace or a tag that starts nothing costs a look at all that follows. */
const MAX_FALSE_STARTS = 20;
const OPENING = /(?:\[\s*)?\{\s*"|<\?xml|<[a-z_][\w:.-]*[\s/>]/gi;
const HTML_TAG =
  /^<(?:html|head|body|meta|style|table|tbody|t[rdh]|div|span|font|pre|br|strong|em|img|h\d|[uo]l|[abipu])\W/i;

function fromJson(name: string, value: unknown, depth: number): Element[] {
  if (value === null || depth > MAX_DEPTH) return [];
  if (Array.isArray(value)) return value.flatMap((item) => fromJson(name, item, depth + 1));
  if (typeof value !== 'object') return [{ name, text: String(value), children: [] }];
  return [{ name, text: '', children: Object.entries(value).flatMap(([key, item]) => fromJson(key, item, depth + 1)) }];
}

function jsonAt(text: string, start: number): Markup | undefined {
  const part = /"(?:[^"\\]|\\.)*"?|[[\]{}]/gs;
  part.lastIndex = start;
  let depth = 0;
  do {
    const [sign] = part.exec(text) ?? [];
    if (!sign) return undefined;
    depth += Number('[{'.includes(sign)) - Number(']}'.includes(sign));
  } while (depth > 0);
  try {
    const children = fromJson('', JSON.parse(text.slice(start, part.lastIndex)), 0);
    return { start, end: part.lastIndex, root: { name: '', text: '', children } };
  } catch {
    return undefined;
  }
}

/** Where the next document starts, which is when the first element comes again after it has closed. */
function endOfXml(text: string, start: number): number {
  const rest = text.slice(start);
  const first = /<([\w:.-]+)[^>]*?(\/?)>/.exec(rest);
  const closed = !first ? -1 : first[2] ? first.index + 1 : rest.indexOf(`</${first[1]}>`);
  const again = closed < 0 ? -1 : rest.slice(closed).search(new RegExp(String.raw`<\?xml|<${first?.[1]}[\s/>]`));
  return start + rest.lastIndexOf('>', again < 0 ? Infinity : closed + again) + 1;
}

/** Dispatch systems write a bare "&", and a log may never close its root, so whatever can be read is. */
function xmlAt(text: string, start: number): Markup | undefined {
  if (HTML_TAG.test(text.slice(start, start + 8))) return undefined;
  const end = endOfXml(text, start);
  const root: Element = { name: '', text: '', children: [] };
  const open = [root];
  const parser = new SaxesParser({ fragment: true });
  const inner = () => open[Math.min(open.length - 1, MAX_DEPTH)];
  parser.on('error', () => {});
  parser.on('opentag', ({ name, attributes }) => {
    const children = Object.entries(attributes).flatMap(([key, value]) =>
      /^(?:xmlns|xsi:|i:)/.test(key) ? [] : { name: key, text: value, children: [] },
    );
    const element = { name: name.replace(/^.*:/, ''), text: '', children };
    inner().children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.length > 1 && open.pop());
  parser.on('text', (words) => (inner().text += words));
  parser.on('cdata', (words) => (inner().text += words));
  const escaped = text
    .slice(start, end)
    .replace(
      /(<!\[CDATA\[.*?\]\]>)|<\?xml[^>]*>|<!doctype[^>]*>|&(?!#?\w+;)|<(?![\w/!?])/gis,
      (found, data?: string) => (found.length === 1 ? `&#${found.charCodeAt(0)};` : (data ?? '')),
    );
  parser.write(escaped).close();
  // An angle bracket in a plain page is dispatch's own.
  return /<\/[\w:.-]+>|"\s*\/>/.test(escaped) ? { start, end, root } : undefined;
}

/** Each stretch of JSON or XML in a text. */
export function markupIn(text: string): Markup[] {
  const found: Markup[] = [];
  let falseStarts = 0;
  for (const { index } of text.matchAll(OPENING)) {
    if (index < (found.at(-1)?.end ?? 0)) continue;
    const markup = text[index] === '<' ? xmlAt(text, index) : jsonAt(text, index);
    if (markup) found.push(markup);
    // The objects inside JSON that is cut short are not pages of their own.
    else if (text[index] !== '<' || ++falseStarts > MAX_FALSE_STARTS) break;
  }
  return found;
}
