import { addressAt, addressCount } from '../../electron/map/addresses';
import { createSearch } from '../../electron/search';
import { seededRandom } from '../../tests/support/seeded-random';
import { packOf } from './maps';
import { figure, percentile, report, spread, timeMs } from './measure';

/** Every keystroke of 300 addresses, a third of them with two letters swapped. */
export async function suggestions(): Promise<void> {
  const pack = await packOf('million');
  const search = createSearch(pack);
  report('million: building the search index', `${figure(timeMs(() => search.warm()))} ms`);
  const random = seededRandom(4);
  const times = Array.from({ length: 300 }, () =>
    addressAt(pack.addresses, random.below(addressCount(pack.addresses))),
  ).flatMap((address, i) => {
    const street = i % 3 === 0 ? address.street.replace(/^(..)(.)(.)/, '$1$3$2') : address.street;
    const text = `${address.number} ${street}`.toLowerCase();
    return [...text].map((_, end) => timeMs(() => search.find(text.slice(0, end + 1), { near: address })));
  });
  report(`million: suggestions, ${figure(times.length)} keystrokes`, spread(times), percentile(times, 0.99) < 10);
}
