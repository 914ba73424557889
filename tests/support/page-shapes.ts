const minutes = (degrees) => `${Math.trunc(degrees)} ${(Math.abs(degrees % 1) * 60).toFixed(4)}`;
const withDoor = (unit, word) => (unit ? ` ${word}${unit}` : '');

/** Invented pages in the common shapes, round a call: its nature, address, door, town, two cross streets and position. */
export const PAGE_SHAPES = {
  semicolons: ({ nature, at, unit, a }) =>
    `CAD:FYI: ;${nature};${at}${withDoor(unit, '#')};${a};SMOKE FROM SHED [05/02/26 11:17:45 DISP2]`,
  lines: ({ nature, at, unit, town }) =>
    `Zone: F7\nNature: ${nature}\nAddress: ${at}${withDoor(unit, 'APT ')}\nCity: ${town}\nResponding Units: E9 L1`,
  tags: ({ nature, at, unit, a }) =>
    `TYP: ${nature} LOC: HARROW DEPOT AD: ${at}${withDoor(unit, '')} XST: ${a} CMT1: 2 POLES DOWN UNTS: E3`,
  packed: ({ nature, at, unit, town, a }) =>
    `Unit:ENG5 UnitSts: Loc:${at}${withDoor(unit, 'LOT ')}  XSts:${a}/COUNTY LINE Venue:${town} Inc:${nature}`,
  brackets: ({ nature, at, unit = '', town, a }) =>
    `(${nature}) ${at} Apt: ${unit} Bldg XS: ${a} ${town} Cad: 2026-0000004321`,
  slashes: ({ nature, at, unit, town, a, b }) =>
    `261220311/05-02-26/13:05:41/${nature}/${at}${withDoor(unit, 'TRLR ')}/${town}/${a}/${b}/NEAR POND`,
  coordinates: ({ nature, at, unit, town, lat, lon }) =>
    `${nature}: Inc# 004321: ${at}${withDoor(unit, 'SPC ')} ,${town}  E12 WT3; ; X: ${minutes(lon)}  Y: ${minutes(lat)}`,
  dashes: ({ nature, at, unit = '', a }) =>
    `${nature} - ${at} - Apt: ${unit} - Cross Streets:Dead End/${a} - Box #:4402`,
  running: ({ nature, at, unit, town, a, b }) =>
    `RS2 ${nature} ${at}${withDoor(unit, 'STE ')} ${town.slice(0, 3)} CFS# 2026-004321 CROSS: ${a}/${b}`,
  addressFirst: ({ nature, at, unit, town }) =>
    `ELM911:${at}${withDoor(unit, '')} ${town} 2026004321 14:22:10 ${nature} 67 YOF SEE SIDE DOOR`,
  email: ({ nature, at, unit, town, a, b }) =>
    `From: cad@example.org\nSubject: [Station 5 Alert]\n\n${nature}\nHARROW DEPOT\n${at}${withDoor(unit, 'BLDG 2 APT ')}\n${town}\n${a} & ${b}\nE4,M2`,
  html: ({ nature, at, unit = '', town, a, b }) =>
    `<table><tr><td>Call Type:</td><td>${nature}</td></tr><tr><td>Location:</td><td>${at}, ${town}</td></tr><tr><td>Apt:</td><td>${unit}</td></tr><tr><td>Cross Streets:</td><td>${a} &amp; ${b}</td></tr></table>`,
  form: ({ nature, at, unit, town, a, b }) =>
    `Incident Number . : 2026-00004321\nIncident Type . . : ${nature}     Priority: 1\nIncident Location : ${at}${withDoor(unit, 'RM ')}     Venue: ${town}\nLocated Between . : ${a}/${b}\nDispatch - 20:30:32   En-route-   Cleared-\nCall Source: TEL`,
  stars: ({ nature, at, unit = '', town, a }) =>
    `Dispatch ** 04:28 ** ${nature} ** ${at} ** ${unit} ** ${town} ** ${a} ** DOG IN YARD`,
  pipes: ({ nature, at, unit = '', town, lat, lon }) =>
    `1/1 Elmstead Fire Dept|26-004321|${nature}|${at}|${unit}|${town}|${lat.toFixed(5)}|${lon.toFixed(5)}|E1`,
  json: ({ nature, at, unit, town, a, b }) => {
    const [number, ...name] = at.split(' ');
    const location = { street: { number, name: name.join(' ') }, unit, city: town, crossStreets: [a, b] };
    const units = [{ id: 'E4', status: 'Dispatched', clearedAt: null }];
    return JSON.stringify({ incident: { id: '26-004321', type: { name: nature }, location, units, canceled: false } });
  },
  xml: ({ nature, at, unit = '', town, a }) =>
    `<?xml version="1.0"?><cad:Export xmlns:cad="x"><Call number="7"><CallType>${nature}</CallType><Site apt="${unit}"><Address>${at}</Address><City>${town}</City><CrossStreet>${a}</CrossStreet></Site><Closed/></Call></cad:Export>`,
  spoken: ({ nature, at, unit, a }) =>
    `Engine 4 respond to ${at}${withDoor(unit, 'apartment ')} for a ${nature}, cross of ${a}`,
};
