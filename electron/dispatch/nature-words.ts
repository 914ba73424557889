import { anyOf } from './words';

/** What is wrong. A word that ends in \w* is also the start of dispatch's codes, such as STRUCF. */
const TROUBLE = anyOf(String.raw`
  struc\w* dwelling chimney brush grass woods wildland veg\w* dumpster trash rubbish debris mulch burn\w* smok\w* fumes
  odou?r smell explo\w* alarms? alrm\w* alm \w{2,8}alarm afa detector activation sprinkler waterflow water.flow monoxide
  gas leak\w* spill\w* haz\w* fuel propane wires? lines?.down arcing transformer electr\w* appliance oven stove
  lightning tree flood\w* collapse\w* elevator lock.?(?:out|in) entrap\w* trapped extric\w* pin.?in rollover
  crash collision accid\w* acc m\.?v\.?[aci]\w{0,2} tc t/c pia 10-?5[02] wreck vehicle veh struck pedestrian motorcycle traffic
  aircraft derail\w* drown\w* sick\w* ill illness unwell falls? fallen fell lift assist\w* asst pains? chest chst\w*
  cardiac heart arrest cpr breath\w* dyspnea sob resp respiratory asthma chok\w* stroke cva seiz\w* convuls\w*
  diab\w* allerg\w* anaph\w* abdom\w* abd unconc?s?\w* unresp\w* faint\w* syncop\w* dizz\w* weak\w* altered ams
  overdose od poison\w* ingest\w* intox\w* psych\w* suicid\w* mental behavioral hemor\w* bleed\w* lacerat\w*
  inj inju\w* traum\w* fracture assault\w* stab\w* shoot\w* gunshot gsw bites? stings? headache pregnan\w* childbirth
  labor maternity nausea vomit\w* fever exposure doa death deceased (?:man|person|subject).down welfare unknown unk\w{0,5}
  problems? prob difficulty diff distress trouble investig\w* invest standby stand.by cover move.?up relocat\w*
  heat cold hypotherm\w* dehydrat\w* sepsis pressure nosebleed wound cut broken hurt amputat\w* not.alert lift.assist
  hang.?up pendant lifeline panic fight down stuck smoldering (?:water|ice|rope|trench|technical).rescue
  transfer mutual.aid service.call public.service missing search bomb landing.zone domestic disturbance \w{2,8}fire fire\w{2,4}(?<!fire(?:man|men|hall|side|wood))
`);

/** Only which service is wanted. */
const SERVICE = anyOf('fire ems med medic medical rescue ambulance als bls emergency emerg aid co(?!\\W?\\d)');

/** Who sends a page, and what it is. None of it is about the call. */
const SENDER_WORDS = String.raw`
  (?:active|e-?)?911 9-1-1 cad\w* pages? paging pager dispatch(?:ed)? disp alerts? notif\w* notice message msg text sms info
  information incident inc event call cfs new fyi automatic auto report details? center centre communications? comm ecc
  county cnty city dept department district station sta st[an]?\d+ company vol volunteer vfc \w{0,4}fd \w{0,3}fr psap subject subj
  no re fwd? from for of the to rip run and r&r response respond initial original system sent external update[ds]?
  mon tue wed thu fri sat sun address addr location loc nature type units? priority pri box zone toned? out attention attn`;
const SENDER = anyOf(SENDER_WORDS);
const AGENCY = anyOf(String.raw`dept department district station sta company vol volunteer \w{0,4}fd dispatch cad
  communications county (?:active|e-?)?911 alerts? pages? paging notif\w* message fire.co`);

export const namesTrouble = (text: string): boolean => TROUBLE.test(text);
export const isNatureWord = (text: string): boolean => TROUBLE.test(text) || SERVICE.test(text);
export const isSenderWord = (word: string): boolean => SENDER.exec(word)?.[0].length === word.length;

/** "Elmstead Fire Dept", "Station 5 ALERT", "911 Page". */
export function isSenders(text: string): boolean {
  const words = text.match(/[\p{L}\d&-]*\p{L}[\p{L}\d&-]*/gu) ?? [];
  return !namesTrouble(text) && (AGENCY.test(text) || words.every(isSenderWord));
}

/** 2 if the words say what is wrong, 1 if they only name a service, and otherwise 0. */
export function natureScore(text: string): number {
  if (namesTrouble(text) || /\b\d\d?-?[A-EO]-?\d\d?[A-Z]?\b/.test(text)) return 2;
  return SERVICE.test(text) && !isSenders(text) ? 1 : 0;
}

/** These tell how a call came or how large it is, or are only its code, so any other nature says more. */
const VAGUE = anyOf(String.raw`(?:\d\w\w\s)?alarms? alrm mutual_aid \d\d?-?[a-eo]-?\d\d?[a-z]?`, 'g');

export const isVague = (text: string): boolean => !isNatureWord(text.replace(VAGUE, ' '));

const PLACE =
  anyOf(`apts apartments school elementary high academy church inn hotel motel market store plaza mall center manor
  residence llc inc home house restaurant hospital health bank club park hall diner cafe shop depot office entrance lobby`);

/** Whether the words look like a building's name. */
export const namesPlace = (text: string): boolean => PLACE.test(text);
