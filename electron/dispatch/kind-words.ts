import type { PageKind } from '../../shared/dispatch/page';
import { anyOf } from './words';

export interface Sign {
  kind: Exclude<PageKind, 'call'>;
  words: RegExp;
  /**
   * What it takes to be believed, in a heading or in a type or status field. `alone`: nothing but filler beside it.
   * `with-nature`: the call's nature may stand there too. `calm`: alone, on a page that names no trouble. `labeled`:
   * alone, and under a label if the page has a place. `anyhow`: nothing more, since it silences no page.
   */
  believed: 'alone' | 'with-nature' | 'calm' | 'labeled' | 'anyhow';
  /** When it is not believed, where it is still a doubt: anywhere, alone or leading a heading, or on a page that names no trouble. */
  doubted?: 'anywhere' | 'alone' | 'calm';
}

const CALL = '(?:call|event|incident|inc|cfs|run|response|assignment|alarm|page)';
const OVER = '(?:closed?|clear(?:ed)?|completed?|finished)';
const NEEDED = '(?:needed|required|necessary)';
const words = (list: string) => anyOf(list, 'g');

/** The first that is believed decides. */
export const SIGNS: Sign[] = [
  {
    kind: 'cancel',
    words:
      words(String.raw`(?!un|no)\p{L}{0,8}cancel\p{L}* canx cxld? cnc?ld? disregard(?:ed)? stand(?:ing)?_down stood_down
      called_off (?:paged|sent|dispatched|toned)_in_error ignore_(?:the_)?(?:last|previous) no_(?:(?:further|additional|fire|ems|fd)_)?(?:response|units?|assistance|resources)_(?:is_|are_)?${NEEDED}
      no_need_to_respond do_not_respond (?:units?|fd|fire|ems)_(?:is_|are_)?not_${NEEDED} no_longer_${NEEDED} (?:removed|released)_from_(?:the_|this_)?${CALL}
      return_to_(?:quarters|station|service) (?:units?|all)_(?:can|may)_(?:clear|return|go_(?:back_)?in_service)`),
    believed: 'with-nature',
    doubted: 'anywhere',
  },
  { kind: 'cancel', words: words(String.raw`(?<![\d#/.-])10-22(?![\d/-])`), believed: 'labeled', doubted: 'anywhere' },
  {
    kind: 'cancel',
    words: words('canc cx recall(?:ed)? void(?:ed)? false_alarm unfounded duplicate'),
    believed: 'labeled',
    doubted: 'alone',
  },
  {
    kind: 'close',
    words: words(String.raw`${CALL}\s*(?:is_|has_been_|was_)?${OVER} (?:${OVER}|end_of)_${CALL} close_out
      (?:times?|final|clear|clos(?:e|ing|ure)|completion)_(?:report|summary) (?:unit|${CALL})_times
      all_units_(?:are_)?(?:clear(?:ed)?|available|(?:back_)?in_service)`),
    believed: 'with-nature',
    doubted: 'anywhere',
  },
  {
    kind: 'close',
    words: words(`${OVER} clr clsd ended terminated times resolved`),
    believed: 'alone',
    doubted: 'alone',
  },
  {
    kind: 'notice',
    words:
      words(String.raw`this_is_(?:only_|just_)?an?_(?:\w+\s)?(?:test|drill|exercise) (?:test|drill|exercise)_only only_a_test
      test_(?:${CALL}|message|msg|alert|tone|dispatch) (?:radio|pager|paging|page|tone|siren|cad|daily|weekly|monthly|nightly)_test`),
    believed: 'alone',
    doubted: 'anywhere',
  },
  {
    kind: 'notice',
    words:
      words(String.raw`(?:(?:hydrant|system|sprinkler|alarm)_)?test(?:ing)? (?:live_)?(?:(?:burn|cpr|\w+ation)_)?(?:training|drills?|exercise)
      meeting mtg reminder announcement parade banquet fundraiser open_house work_(?:detail|night|session) funeral
      (?:general|admin\w*)_(?:info\w*|message|page) info(?:rmation(?:al)?)?_only (?:road|street|bridge|lanes?)_(?:is_|will_be_)?clos(?:ed|ures?)
      closed_(?:for|until|from|to|at|between|today|tonight) re_opened detour (?:(?:hydrant|system)s?_(?:is_)?)?(?:out_of|back_in)_service oos
      burn_(?:ban|permit) (?:controlled|permitted|prescribed)_burn (?:weather|storm|tornado|flood|red_flag)_(?:watch|warning|advisory)`),
    believed: 'calm',
    doubted: 'calm',
  },
  {
    kind: 'update',
    words:
      words(String.raw`(?<!last\s)updated? upd updt correct(?:ion|ed) amended revised supplement(?:al)? (?:up|down)grade[ds]?
      (?:address|location|addr|loc|type|nature)_chang\w+ change_of_(?:address|location) new_(?:address|location) under_control
      (?:additional|add'?l|more|further)_(?:info\w*|comments?|notes?|details)`),
    believed: 'anyhow',
  },
];

/** What may stand beside a sign and leave its sense as it is. A word that is missing here costs a question, and no call. */
export const FILLER =
  words(String.raw`${CALL} (?:per|by)\s.* this the an? all is are was has have been will be can may you your please
  now further at on for of to in and cad fyi dispatch alert notice notification message msg report status type flag date time
  units? crews? members company stations? sta fire ems fd rescue engine truck ladder medic ambulance squad tanker rig
  today tonight tomorrow next week annual monthly weekly (?:mon|tues|wednes|thurs|fri|satur|sun)day hrs hours [ap]m`);

/** Just before a sign, these turn it round. */
export const DENIAL = /\b(?:not|n['’]?t|no|never|unable to|cannot|refus\w+ to)(?: (?:be|been|to|an?))? ?$/i;

/** Someone is still to go, whoever else is called off. */
export const GOES_ON = anyOf(String.raw`continu\w* still keep_(?:coming|going) proceed`);

/** The steps of a run, as a times report names them. */
export const STEPS = {
  sent: words('disp? dsp dispatch(?:ed)? paged toned assigned'),
  enRoute: words('enr? er enrt en_route resp(?:onding)?'),
  arrived: words('arr arv arrvd? arrived? arrival os ons onsc on_scene? at_scene'),
  cleared: words(`clr cl clrd clsd clear(?:ed)? closed? completed? cmp avl avail(?:able)? in_serv(?:ice)? insv
    in_(?:quarters|qtrs|station) qtrs? aiq finished ended`),
};

/** A form's ways to tick a box, and to leave one clear. */
export const YES = /^(?:true|yes|y|1|x|\[x\])$/i;
export const NO = /^(?:false|no|n|f|0+|none|null|n\/?a|[-_:/ .0[\]]*)$/i;
