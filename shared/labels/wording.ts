const STREET_TYPES = new Map(
  Object.entries({
    Avenue: 'Ave',
    Boulevard: 'Blvd',
    Circle: 'Cir',
    Court: 'Ct',
    Drive: 'Dr',
    Expressway: 'Expy',
    Freeway: 'Fwy',
    Highway: 'Hwy',
    Lane: 'Ln',
    Parkway: 'Pkwy',
    Place: 'Pl',
    Road: 'Rd',
    Square: 'Sq',
    Street: 'St',
    Terrace: 'Ter',
    Trail: 'Trl',
    Turnpike: 'Tpke',
  }),
);

const DIRECTIONS = new Map(
  Object.entries({
    North: 'N',
    South: 'S',
    East: 'E',
    West: 'W',
    Northeast: 'NE',
    Northwest: 'NW',
    Southeast: 'SE',
    Southwest: 'SW',
  }),
);

const MAX_LABEL_CHARACTERS = 60;

export function clipText(text: string): string {
  const characters = [...text.trim().replace(/\s+/g, ' ')];
  const tooLong = characters.length > MAX_LABEL_CHARACTERS;
  return tooLong ? `${characters.slice(0, MAX_LABEL_CHARACTERS - 1).join('')}…` : characters.join('');
}

/** As on a street sign: "SW Main St". The word that is the name itself stays whole, as in "North Ave". */
export function signName(name: string): string {
  if (/^\d+$/.test(name)) return clipText(`Route ${name}`);
  const words = name.trim().split(/\s+/);
  const shorten = (at: number, table: Map<string, string>) => (words[at] = table.get(words[at]) ?? words[at]);
  let last = words.length - 1;
  if (last >= 2 && STREET_TYPES.has(words[last - 1]) && DIRECTIONS.has(words[last])) shorten(last--, DIRECTIONS);
  const isQuadrant = /^(North|South)(east|west)$/.test(words[0]);
  if (last >= 2 || (last === 1 && isQuadrant && !STREET_TYPES.has(words[1]))) shorten(0, DIRECTIONS);
  if (last >= 1 && words[last - 1] !== 'The') shorten(last, STREET_TYPES);
  return clipText(words.join(' '));
}

/** The text in two rows as even as its spaces allow, or in one if it has none. */
export function twoRows(text: string): string[] {
  const middle = text.length / 2;
  const spaces = [...text.matchAll(/ /g)].map((match) => match.index);
  const [cut] = spaces.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  return spaces.length === 0 ? [text] : [text.slice(0, cut), text.slice(cut + 1)];
}
