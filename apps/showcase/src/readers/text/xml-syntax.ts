import { decodeHTMLStrict } from 'entities/decode';
import { quoted } from '../../scenarios/wording.js';

/** The value of one of an element's attributes. `:id` asks for `id` under any namespace prefix. */
export type Attribute = (name: string) => string | undefined;

/** A piece of markup, and where it ends in the text. */
export type Markup = { readonly end: number } & (
  | { readonly kind: 'open'; readonly name: string; readonly attribute: Attribute; readonly isEmpty: boolean }
  | { readonly kind: 'close'; readonly name: string }
  | { readonly kind: 'cdata'; readonly text: string }
  | { readonly kind: 'aside' }
);

/** Its message says what is wrong, in words that fit between brackets. */
export class MalformedXml extends Error {}

const NAME = String.raw`[A-Za-z_:\u00C0-\uFFFF][\w:.\u00B7-\uFFFF-]*`;
const SPACE = String.raw`[ \t\n\r]`;
const ATTRIBUTE = `${SPACE}+(${NAME})${SPACE}*=${SPACE}*("[^"]*"|'[^']*')`;
const UNFINISHED_ATTRIBUTE = `${SPACE}+${NAME}${SPACE}*(?:=${SPACE}*(?:"[^"]*|'[^']*)?)?`;

/** As programs write tags. No value ends in `=`, so ` name="` can only be where that attribute begins. */
const PLAIN_OPEN = new RegExp(`<(${NAME})((?: ${NAME}="[^"]*(?<!=)")*) ?/?>`, 'y');
const OPEN = new RegExp(`<(${NAME})((?:${ATTRIBUTE})*)${SPACE}*/?>`, 'y');
const CLOSE = new RegExp(`</(${NAME})${SPACE}*>`, 'y');
const CDATA = /<!\[CDATA\[(.*?)\]\]>/sy;
const COMMENT = '<!--(?:(?!-->).)*-->';
const INSTRUCTION = String.raw`<\?(?:(?!\?>).)*\?>`;
const LITERAL = `"[^"]*"|'[^']*'`;
/** A quote is a literal's only where one may begin, after a space: a stray one must not hide the end. */
const IN_SUBSET = String.raw`${COMMENT}|${INSTRUCTION}|(?<=\s)(?:${LITERAL})|(?!<!--|<\?|(?<=\s)["']).`;
/** Only its end is looked for, outside its comments and literals: Apple's declarations are broken. */
const DOCTYPE = String.raw`<!DOCTYPE(?:${LITERAL}|[^[>"'])*(?:\[(?:${IN_SUBSET})*?\]\s*)?>`;
const ASIDE = new RegExp(String.raw`<!--.*?-->|<\?.*?\?>|${DOCTYPE}`, 'isy');
/** The beginning of any of those, which more text may complete. */
const UNFINISHED = new RegExp(
  String.raw`<!--|<\?|<!\[CDATA\[|<!DOCTYPE|<![^>]{0,7}$|` +
    `</?(?:${NAME}(?:${ATTRIBUTE})*(?:${UNFINISHED_ATTRIBUTE}|${SPACE}*/?))?$`,
  'iy',
);
const ATTRIBUTES = new RegExp(ATTRIBUTE, 'g');
const REFERENCE = /&(?:#(\d+);|#x([\da-f]+);|\w+;)?/gi;

/** The markup that begins with the `<` at `start`, or undefined if the text ends before it does. */
export function markupAt(text: string, start: number): Markup | undefined {
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = start;
    return pattern.exec(text);
  };

  const plain = match(PLAIN_OPEN);
  const open = plain ?? match(OPEN);
  if (open) {
    const [tag, name = '', attributes = ''] = open;
    const attribute = plain ? plainAttributes(attributes) : anyAttributes(attributes);
    return { kind: 'open', end: start + tag.length, name, attribute, isEmpty: tag.at(-2) === '/' };
  }
  const close = match(CLOSE);
  if (close) return { kind: 'close', end: CLOSE.lastIndex, name: close[1] ?? '' };
  const cdata = match(CDATA);
  if (cdata) return { kind: 'cdata', end: CDATA.lastIndex, text: cdata[1] ?? '' };
  if (match(ASIDE)) return { kind: 'aside', end: ASIDE.lastIndex };
  if (match(UNFINISHED)) return undefined;
  throw new MalformedXml(`${quoted(text.slice(start, start + 100))} is no tag`);
}

/** Finds only what is asked for, which halves the time for a health export: most attributes never are. */
function plainAttributes(text: string): Attribute {
  return (name) => {
    const opening = name.startsWith(':') ? `${name}="` : ` ${name}="`;
    const at = text.indexOf(opening);
    if (at < 0) return undefined;
    const start = at + opening.length;
    return withoutReferences(text.slice(start, text.indexOf('"', start)));
  };
}

function anyAttributes(text: string): Attribute {
  return (wanted) => {
    for (const [, name = '', value = ''] of text.matchAll(ATTRIBUTES)) {
      if (wanted.startsWith(':') ? name.endsWith(wanted) : name === wanted)
        return withoutReferences(value.slice(1, -1));
    }
    return undefined;
  };
}

/** Also takes what XML forbids but exports write: control characters, as in `&#11;`, and HTML's `&eacute;`. */
export function withoutReferences(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(REFERENCE, (reference, decimal?: string, hex?: string) => {
    const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    const named = Number.isNaN(code) ? decodeHTMLStrict(reference) : reference;
    if (named === reference) throw new MalformedXml(`${quoted(reference)} stands for no character`);
    return named;
  });
}
