import type { MapFacts } from '../facts';

const LAYER_WORDS = /cent(er|re).?line|roads?(?![a-z])|streets?(?![a-z])|(?<![a-z])(rcl|edges|addrfeat)/i;
const MOSTLY = 0.6;

/** A file's name such as "Road_Centerlines" says nothing of where it is, so the town of most addresses stands in. */
export function placeName(fileName: string, { addresses, addressRanges }: MapFacts): string {
  if (!LAYER_WORDS.test(fileName)) return fileName;
  const located = addresses.some(({ town }) => town) ? addresses : addressRanges;
  const counts = new Map<string, number>();
  for (const { town } of located) if (town) counts.set(town, (counts.get(town) ?? 0) + 1);
  // Some counties give the town as a short code.
  const town = [...counts].find(([name, count]) => name.length > 4 && count > MOSTLY * located.length)?.[0];
  if (!town || /\p{Ll}/u.test(town)) return town ?? fileName;
  return town.replace(/(?<=\p{L})\p{L}+/gu, (rest) => rest.toLowerCase());
}
