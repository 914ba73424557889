/** The common shapes of dispatch page, round an address, its town and its two cross streets. */
export const PAGE_SHAPES = {
  semicolons: (at, _town, a) => `CAD:FYI: ;STRUCF;${at};${a};SMOKE FROM SHED [05/02/26 11:17:45 DISP2]`,
  lines: (at, town) => `Zone: F7\nNature: CO ALARM\nAddress: ${at}\nCity: ${town}\nResponding Units: E9 L1`,
  tags: (at, _town, a) => `TYP: WIRES DOWN LOC: HARROW DEPOT AD: ${at} XST: ${a} CMT1: 2 POLES DOWN UNTS: E3`,
  packed: (at, town, a) => `Unit:ENG5 UnitSts: Loc:${at}  XSts:${a}/COUNTY LINE Venue:${town} Inc:Smoke`,
  brackets: (at, town, a) => `(EMS >FALL) ${at} Apt: C Bldg XS: ${a} ${town} Cad: 2026-0000004321`,
  slashes: (at, town, a, b) => `261220311/05-02-26/13:05:41/Grass Fire/${at}/${town}/${a}/${b}/NEAR POND`,
  coordinates: (at, town) => `FIRE, DEBRIS: Inc# 004321: ${at} ,${town}  E12 WT3; ; X: -121 4.2500  Y: 37 9.750`,
  dashes: (at, _town, a) => `17B1 FALL - ${at} - Apt: - Cross Streets:Dead End/${a} - Box #:4402`,
  running: (at, town, a, b) => `RS2 VEHICLE FIRE ${at} ${town.slice(0, 3)} CFS# 2026-004321 CROSS: ${a}/${b}`,
};
