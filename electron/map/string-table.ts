/** UTF-8 strings end to end; string i runs from offsets[i] to offsets[i + 1]. String 0 is always "". */
export interface StringTable {
  bytes: Uint8Array;
  offsets: Uint32Array;
}

const decoder = new TextDecoder();

export function stringAt({ bytes, offsets }: StringTable, id: number): string {
  return id === 0 ? '' : decoder.decode(bytes.subarray(offsets[id], offsets[id + 1]));
}

export class StringTableBuilder {
  private readonly ids = new Map<string, number>([['', 0]]);

  idOf(text = ''): number {
    let id = this.ids.get(text);
    if (id === undefined) this.ids.set(text, (id = this.ids.size));
    return id;
  }

  finish(): StringTable {
    const offsets = new Uint32Array(this.ids.size + 1);
    for (const [text, id] of this.ids) offsets[id + 1] = offsets[id] + Buffer.byteLength(text);
    const bytes = Buffer.alloc(offsets[this.ids.size]);
    for (const [text, id] of this.ids) bytes.write(text, offsets[id]);
    return { bytes: new Uint8Array(bytes), offsets };
  }
}
