import type { Network } from './parse';

/** "A @ B" lies on A and B. Another name, such as "Station 8", says nothing. */
function streetsOf(name: string): string[] {
  const streets = name.split(name.includes('@') ? '@' : / & /).map((street) => street.trim());
  return streets.length > 1 ? streets.filter(Boolean) : [];
}

function common(a: string[], b: string[]): string[] {
  return a.filter((street) => b.some((other) => other.toLowerCase() === street.toLowerCase()));
}

/** "Rio Rd W" and "Rio Rd E" are two halves of one street. */
const stem = (street: string): string => street.toLowerCase().replace(/^[nsew] | [nsew]$/, '');

/** Where the ends name different halves of a street, the end that names it first lies along it. */
function halfBetween(a: string[], b: string[]): string | undefined {
  const halves = (own: string[], other: string[]) => own.filter((x) => other.some((y) => stem(x) === stem(y)));
  const [ofA, ofB] = [halves(a, b).at(0), halves(b, a).at(0)];
  return ofB === b[0] ? ofB : ofA;
}

/** Each link's street: its stated name, or the one that both its ends lie on, or "". */
export function streetNames({ intersections, links }: Network): string[] {
  const stated = intersections.map(({ name }) => streetsOf(name));
  const neighbours = intersections.map((): number[] => []);
  for (const { source, target } of links) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }

  // A run of places with no street in their names lies on a street that two of the junctions around it share.
  const streets = [...stated];
  const visited = new Set<number>();
  for (const start of intersections.keys()) {
    if (stated[start].length > 0 || visited.has(start)) continue;
    const run = new Set([start]);
    const around = new Set<number>();
    for (const place of run) for (const next of neighbours[place]) (stated[next].length > 0 ? around : run).add(next);
    const seen = new Set<string>();
    const shared = [...around].flatMap((end) => stated[end]).filter((street) => seen.has(street) || !seen.add(street));
    for (const place of run) {
      visited.add(place);
      streets[place] = [...new Set(shared)];
    }
  }

  return links.map(
    ({ source, target, name }) =>
      name ?? common(streets[source], streets[target]).at(0) ?? halfBetween(stated[source], stated[target]) ?? '',
  );
}
