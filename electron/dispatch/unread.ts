import type { Field, Role, Span } from './fields';
import type { Stamp } from './stamps';
import { blankOut, phrasesOf, type Phrase } from './words';

export interface Piece extends Span {
  text: string;
}

const LOOSE_ENDS = /^[\s,;:/|"{}@*.\])=~^_>-]+|(?<![\s,;:/|"{}@*[(=~^_-])[\s,;:/|"{}@*[(=~^_-]+$/g;

/** Without the punctuation that only divided it from its neighbors. */
export function tidy(text: string): string {
  const trimmed = text.split(/\s+/).join(' ').replace(LOOSE_ENDS, '');
  return /^\([^()]*\)$|^\[[^[\]]*\]$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
}

const DIVIDER = /[\0\n;|\t~^]|\*{2,}|\.{2,}|$/g;

/** What is left of a page as its parts are taken, one by one. */
export class Unread {
  /** With the stamps blanked out too. */
  left: string;
  /** Where the town and the cross streets stood. */
  readonly names: Span[] = [];

  /** `untaken` starts as the page with its headers and coordinates blanked out. */
  constructor(
    readonly text: string,
    public untaken: string,
    readonly stamps: Stamp[],
    readonly fields: Field[],
  ) {
    this.left = stamps.reduce(blankOut, untaken);
  }

  take(span: Span): string {
    [this.left, this.untaken] = [blankOut(this.left, span), blankOut(this.untaken, span)];
    return this.text.slice(span.start, span.end);
  }

  /** For the name of a street or a town, which may be any word at all. */
  takeName(span: Span): string {
    this.names.push(span);
    return this.take(span);
  }

  /** Leaves words among the notes that were taken for something else too. */
  keep({ start, end }: Span): void {
    this.untaken = this.untaken.slice(0, start) + this.text.slice(start, end) + this.untaken.slice(end);
  }

  fieldsOf(...roles: Role[]): Field[] {
    return this.fields.filter(({ role }) => roles.includes(role));
  }

  phrasesOf(...roles: Role[]): Phrase[] {
    return this.fieldsOf(...roles).flatMap((field) =>
      // What the station has taught is that and nothing else.
      field.isTaught && field.role === 'nature' ? [] : phrasesOf(this.left, field),
    );
  }

  /** The parts of a span between its dividers, each with a letter or a digit in it. */
  pieces({ start, end }: Span, source = this.left): Piece[] {
    const pieces: Piece[] = [];
    let from = start;
    for (const { index, 0: divider } of source.slice(start, end).matchAll(DIVIDER)) {
      const raw = source.slice(from, start + index);
      if (/[\p{L}\p{N}]/u.test(raw)) pieces.push({ text: tidy(raw), start: from, end: start + index });
      from = start + index + divider.length;
    }
    return pieces;
  }

  labeled(role: Role): Piece | undefined {
    return this.fieldsOf(role)
      .flatMap((field) => this.pieces(field))
      .at(0);
  }
}
