/** Keeps each distinct record once, so that a column of small numbers can stand for them. */
export class RecordTable<Item extends object> {
  readonly items: Item[];
  private readonly byContent = new Map<string, number>();
  private readonly byIdentity = new Map<Item, number>();

  /** The records already there keep their numbers. */
  constructor(existing: readonly Item[] = []) {
    this.items = [...existing];
    existing.forEach((item, id) => this.byContent.set(JSON.stringify(item), id));
  }

  idOf(item: Item): number {
    let id = this.byIdentity.get(item);
    if (id !== undefined) return id;
    const content = JSON.stringify(item);
    id = this.byContent.get(content);
    if (id === undefined) this.byContent.set(content, (id = this.items.push(item) - 1));
    this.byIdentity.set(item, id);
    return id;
  }
}
