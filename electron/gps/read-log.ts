import type { Fix } from '../../shared/gps/fix';
import { decodeChunks, unreadableFile } from '../files/text';
import { Decoder } from './decoder';
import { JumpFilter } from './jump-filter';

/** The valid fixes of a recorded log, read as a stream. A log can hold several vehicles, one after another. */
export async function* readLog(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Fix> {
  const ready: Fix[] = [];
  let filter = new JumpFilter();
  let lastUnit: string | undefined;
  const decoder = new Decoder((fix, unit) => {
    if (unit !== lastUnit) {
      ready.push(...filter.end());
      [filter, lastUnit] = [new JumpFilter(), unit];
    }
    ready.push(...filter.push(fix));
  });
  try {
    for await (const text of decodeChunks(chunks)) {
      decoder.push(text);
      yield* ready.splice(0);
    }
  } catch (error) {
    throw unreadableFile(name, error);
  }
  decoder.end();
  yield* [...ready, ...filter.end()];
}
