import type { Block } from './columns';
import { text } from './marks';

const collator = new Intl.Collator('en', { numeric: true });

function initialOf(name: string): string {
  const [first = ''] = name.normalize('NFD').trim();
  return /\p{L}/u.test(first) ? first.toUpperCase() : '#';
}

export const byName = (a: string, b: string): number =>
  collator.compare(initialOf(a), initialOf(b)) || collator.compare(a, b);

export function subheading(title: string): Block {
  return { height: 19, staysWithNext: true, draw: ([x, y]) => [text(title, [x, y + 11.5], { size: 11, bold: true })] };
}

/** Named blocks in alphabetical order, with a heading for each letter. Namesakes keep their order. */
export function alphabetical(blocks: Block[]): Block[] {
  return [...blocks]
    .sort((a, b) => byName(a.name ?? '', b.name ?? ''))
    .flatMap((block, i, all) => {
      const initial = initialOf(block.name ?? '');
      return i > 0 && initial === initialOf(all[i - 1].name ?? '') ? [block] : [subheading(initial), block];
    });
}
