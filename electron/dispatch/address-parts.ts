import { spacedLabel } from './labels';

/** In the order in which they are written. */
const ADDRESS_PARTS = [
  /^(?:house|civic|(?:house |civic )?(?:number|num|no|nbr))$/,
  /^(?:house )?(?:number suffix|num suf|fraction)$/,
  /^(?:pre ?dir|dir|direction|pre ?direction|(?:pre ?)?directional|(?:dir )?prefix(?: direction(?:al)?)?)$/,
  /^(?:name)?$/,
  /^(?:type|suffix|post? ?typ(?:e)?)$/,
  /^(?:post? ?dir|(?:post ?|suffix )direction(?:al)?|dir suffix)$/,
];
const STREET_NAME = 3;
const BEFORE_CELL = /(?=[\n;|])|(?<=[^\s:])(?=(?: {2,20}|\t)[a-z][\w #]{0,20}:)/i;
const PART_LINE = /^[\s;|]*(?<label>[a-z][\w #]{0,40}?)(?: *[:=]|\t)\s*(?<value>.*?) *$/i;
const PART_LABEL =
  /^(?<whose>(?:caller|cross|patient|contact) )?(?<of>(?:(?:incident|location|address|addr?|street|st|road) )*)(?<part>.*)$/;

function addressPart(line: string) {
  const { label = '', value = '' } = PART_LINE.exec(line)?.groups ?? {};
  const {
    whose = '',
    of,
    part,
  } = PART_LABEL.exec(`${spacedLabel(label.replace('#', ' No')).toLowerCase()} `)?.groups ?? {};
  const order = ADDRESS_PARTS.findIndex((pattern) => pattern.test(part.trim()));
  const isStreets = /(?:street|st|road) $/.test(of);
  // "Name" and "Type" are a caller's and a call's, and "Incident Number" is no house's.
  const needsStreet = order === STREET_NAME || part === 'type ';
  const fits = label && order >= 0 && (isStreets || !needsStreet) && (order > 0 || of !== 'incident ');
  return fits
    ? { whose, order, value, isLoose: of === '' && /^(?:number|num|no|nbr|dir|direction) $/.test(part) }
    : undefined;
}

/** An address that is given in parts, each under a label of its own, becomes one field. */
export function withWholeAddresses(text: string): string {
  const cells = text.split(BEFORE_CELL);
  const lines: (string | undefined)[] = [...cells];
  const parts = cells.map(addressPart);
  parts.forEach((name, at) => {
    if (name?.order !== STREET_NAME || !name.value) return;
    const own = ADDRESS_PARTS.flatMap((_, order) => {
      const fits = (i: number) => {
        const part = parts[i];
        const isBeside = parts.slice(Math.min(i, at), Math.max(i, at)).every(Boolean);
        if (lines[i] === undefined || part?.order !== order || part.whose !== name.whose) return false;
        return (isBeside || !part.isLoose) && (order > 0 || !/^\d+ \p{L}+ \p{L}/u.test(name.value));
      };
      const near = ADDRESS_PARTS.flatMap((_, away) => [at - away, at + away]);
      return near.find(fits) ?? [];
    });
    if (own.length < 2) return;
    const words = own.map((i) => parts[i]?.value).filter(Boolean);
    for (const i of own) lines[i] = undefined;
    lines[at] =
      `${/^[\s;|]*/.exec(cells[at])?.[0]}${name.whose ? spacedLabel(`${name.whose}street`) : 'Address'}: ${words.join(' ')}`;
  });
  return lines.filter((line) => line !== undefined).join('');
}
