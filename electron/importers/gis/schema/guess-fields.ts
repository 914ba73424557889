import { ROLE_FIELDS, type Field, type LayerRole, type Mapping } from '../../../../shared/importing/fields';
import { distinctShare, share, type Column } from './columns';
import { ruleFor, SECOND_RULES, type FieldRule } from './field-rules';
import { hasLetters, isType, isWholeStreetName, splitAddress } from './names';

const MOSTLY = 0.6;
const NEARLY_ALL = 0.9;

/** Best first. */
const STREET_KEYS = [
  /^(full|complete|whole)(st|str|street|rd|road)?(n|na|nam|name|nm)?$|^(st|street|rd|road)?(name?)?full(name)?$/,
  /^a?(st|str|street|rd|road|base|fe|primary)(n|na|nam|name|nm)$/,
  /^(street|road|rd|str|st|sn|name|label|stlabel)$/,
  /^(?!.*(alt|alias|old|from|cross|city|town|muni|county|sub|own|user|edit|file|place|comm|bus|bldg|lst))(.*(name|street|label).*)$/,
];
const NOT_OWN_STREET = /^(from|to(?!wn)|[ftx](st|rd|road|name|cross)|cross|alt|alias|old|begin|end|mail|own|lst)/;

function byName(columns: Column[], { keys, holds }: FieldRule): Column | undefined {
  const fits = (column: Column) => !holds || share(column, holds) >= MOSTLY;
  return keys.map((key) => columns.find((column) => key.test(column.key) && fits(column))).find(Boolean);
}

/** A column with one value tells too little. */
function byValues(columns: Column[], { telling }: FieldRule): Column | undefined {
  const tells = ({ values }: Column) => new Set(values).size > 1;
  return columns.find((column) => telling && tells(column) && share(column, telling) >= NEARLY_ALL);
}

/** `STREET` and `ST_NAME` each hold "Main" in one county and "Main St" in the next, so the values decide. */
function streetColumns(columns: Column[], mapping: Mapping, role: LayerRole): Mapping {
  const worded = columns.filter((column) => share(column, hasLetters) >= 0.5 && share(column, isType) < NEARLY_ALL);
  const named = STREET_KEYS.flatMap((key) => worded.filter((column) => key.test(column.key)));
  const wholeShare = (column: Column) => share(column, isWholeStreetName);
  const isWhole = (column: Column) => wholeShare(column) > 0.5 || STREET_KEYS[0].test(column.key);
  // Beside addresses, NAME and LABEL are a building's or the address itself.
  const isStreet = (column: Column) =>
    role !== 'addresses' || (/^(a?st|r(oa)?d|sn|full|base)|street/.test(column.key) && share(column, isAddress) < 0.5);
  const candidates = named.filter(isStreet);
  const [whole, bare] = [candidates.find(isWhole), candidates.find((column) => !isWhole(column))];
  const inParts = mapping.type ?? mapping.preType;
  const nena = columns.find(({ key }) => key === 'stname');
  if (nena && inParts && !STREET_KEYS[0].test(whole?.key ?? '') && /postyp|pretyp/i.test(inParts)) {
    return { baseName: nena.name };
  }
  if (whole) return { street: whole.name, ...(bare && inParts && { baseName: bare.name }) };
  if (bare && inParts) return { baseName: bare.name };
  if (role === 'addresses' && mapping.address && !bare) return {};
  const telling = worded.find((column) => !NOT_OWN_STREET.test(column.key) && wholeShare(column) >= MOSTLY);
  if (telling) return { street: telling.name };
  if (bare) return { baseName: bare.name };
  const varied = worded.filter(
    (column) => !NOT_OWN_STREET.test(column.key) && share(column, /^[\p{L}\d .']{3,}$/u) > NEARLY_ALL,
  );
  const likeliest = varied.sort((a, b) => distinctShare(b) - distinctShare(a)).at(0);
  return inParts && likeliest ? { baseName: likeliest.name } : {};
}

const isAddress = (value: string) => splitAddress(value) && !isWholeStreetName(value);

const AREA_NAME_KEYS = [
  /^(dsplayname|displayname|(fire|district|dist|zone|box|area|station)?name?)$/,
  /^(fire|resp\w*)?(district|dist|zone|box|beat|firstdue|esn|esz)(id|no|num\w*)?$/,
  /^(label|station|company|id|number|placemarkname)$/,
  /name|district|zone|box|station/,
];

function districtName(columns: Column[]): string | undefined {
  const named = AREA_NAME_KEYS.flatMap((key) => columns.filter((column) => key.test(column.key)));
  return (named.find((column) => distinctShare(column) >= NEARLY_ALL) ?? named.at(0))?.name;
}

/** Works out which column holds what, from names and values. `taken` columns are spoken for. */
export function guessFields(all: Column[], role: LayerRole, taken: string[] = []): Mapping {
  const mapping: Mapping = {};
  let free = all.filter((column) => column.values.length > 0 && !taken.includes(column.name));
  const pass = (find: (field: Field) => Column | undefined) => {
    for (const field of ROLE_FIELDS[role]) {
      const column = mapping[field] ? undefined : find(field);
      if (column) mapping[field] = column.name;
      free = free.filter((other) => other !== column);
    }
  };
  const using = (rule: FieldRule | undefined, find: typeof byName) => rule && find(free, rule);
  pass((field) => using(ruleFor(role, field), byName));
  pass((field) => (field === 'class' ? undefined : using(SECOND_RULES[field], byName)));
  pass((field) => (field === 'class' ? undefined : using(ruleFor(role, field), byValues)));
  if (ROLE_FIELDS[role].includes('street')) {
    const names = streetColumns(free, mapping, role);
    Object.assign(mapping, names);
    free = free.filter((column) => !Object.values(names).includes(column.name));
  }
  // A class in words beats a numbered one, but "Railroad Ave" must first be known as a name.
  pass((field) =>
    field === 'class' ? (using(ruleFor(role, field), byValues) ?? using(SECOND_RULES.class, byName)) : undefined,
  );
  if (role === 'districts') mapping.name = districtName(free);
  if (role === 'stations')
    mapping.name ??= free.find(({ key }) => /^(fire)?(station|sta|stn)|^(id|number)$/.test(key))?.name;
  // Type and directions are of no use without a name, and would pass for one.
  if (!mapping.street && !mapping.baseName)
    for (const part of ['preDirection', 'type', 'postDirection'] as const) mapping[part] = undefined;
  return Object.fromEntries(Object.entries(mapping).filter(([, name]) => name !== undefined));
}
