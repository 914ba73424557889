const MAX_SENTENCE_LENGTH = 1000;

/** Cuts a stream into NMEA sentences and TAIP messages, wherever its chunks end and whatever lies between them. */
export class Framer {
  /** The sentence under way, or "" between sentences. */
  pending = '';
  private atLineStart = true;
  private inComment = false;

  push(text: string): string[] {
    const sentences: string[] = [];
    for (const character of text) {
      const endsLine = character === '\n' || character === '\r';
      // Logs quote sentences in their notes. A receiver's noise can start with # too, so a note needs "# ".
      if (this.pending === '#') [this.inComment, this.pending] = [character === ' ' || character === '\t', ''];
      if (endsLine) this.inComment = false;
      if (this.atLineStart && character === '#') this.pending = '#';
      else if (!this.inComment) this.take(character, sentences);
      this.atLineStart = endsLine;
    }
    return sentences;
  }

  private take(character: string, sentences: string[]): void {
    const starts = character === '$' || character === '>';
    if (starts || character === '<' || character < ' ' || character > '~') {
      // Some routers leave off the closing <.
      if (this.pending.startsWith('>')) sentences.push(this.pending.trimEnd());
      this.pending = starts ? character : '';
    } else if (this.pending) {
      this.pending += character;
      const isWhole = this.pending.at(-3) === '*';
      if (isWhole) sentences.push(this.pending);
      if (isWhole || this.pending.length > MAX_SENTENCE_LENGTH) this.pending = '';
    }
  }
}
