import { isSenders } from './nature-words';
import { blankOut, isFirmType } from './words';

/** What e-mail and text gateways add to a page. */
const WRAPPING = new RegExp(
  [
    String.raw`\b(?:https?://|www\.)[^\s;|]{1,500}`,
    String.raw`(?:\b(?:fro?m|sender|to): ?)?<?\b[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,4}\.[a-z]{2,12}\b>?`,
    String.raw`^(?:sent|cc|reply-to|mime-version|content-[\w-]{1,20}|message-id|importance):.*`,
    String.raw`^-{2,20} ?(?:original|forwarded) message.*`,
    String.raw`\b(?:text|txt|reply) stop\b(?: to [a-z -]{1,30})?|\(con'?t\)|\(end\)`,
    String.raw`(?:^confidentiality notice\W{1,3})?\b(?:if you (?:have )?(?:received this|are not the intended)|to (?:unsubscribe|cancel these))\b[^.\n]{0,300}`,
    String.raw`\bsubj(?:ect)? ?:`,
  ].join('|'),
  'gim',
);

/** "1/2", "(1 of 2)" and "Part 1/2". */
const PART_NUMBER = /^(?:(?:part|msg|page) ?)?[([]?[1-9] ?(?:\/|of) ?[1-9][)\]]?(?![\w/])/i;
const BRACKETED = /^(?:\([^()\n]{1,60}\)|\[[^[\]\n]{1,60}\]|\{[^{}"\n]{1,60}\})/;
const SENDER_BY_NUMBER =
  /^(?:e-?)?911[ -](?:page|call|center|dispatch|alert|message|cad)\b(?! (?:st|rd|ave?|dr|ln|ct)\b)/i;
const FROM_LINE = /^(?:fro?m|to): ?[^\d\n:]{0,60}(?=\n)/i;
const MAX_HEADERS = 8;

function headerAt(text: string): string | undefined {
  const bracketed = BRACKETED.exec(text)?.[0];
  const holdsStreet = bracketed?.split(/\W+/).some((word, i) => i > 2 && isFirmType({ text: word }));
  if (bracketed && !holdsStreet && isSenders(bracketed) && !/\d{4}/.test(bracketed)) return bracketed;
  return (PART_NUMBER.exec(text) ?? SENDER_BY_NUMBER.exec(text) ?? FROM_LINE.exec(text))?.[0];
}

export const withoutWrapping = (text: string): string => text.replace(WRAPPING, (found) => '\0'.repeat(found.length));

/** The page with whatever its sender put round it blanked out, so that none of it is taken for a place or a nature. */
export function withoutHeaders(text: string): string {
  let left = withoutWrapping(text);
  for (let i = 0; i < MAX_HEADERS; i++) {
    const start = left.search(/[^\0\s:/*-]/);
    const header = start < 0 ? undefined : headerAt(left.slice(start));
    if (!header) break;
    left = blankOut(left, { start, end: start + header.length });
  }
  return left;
}
