import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import type { Streamed } from '../source.js';

const WESTERN = 'windows-1252';
const MOST_WORDS = 5000;
/** Below this, out of 100, chardet names an encoding merely because the bytes are legal in it. */
const LEAST_CONFIDENCE = 25;
/** A Western playlist may well have a few names that no Western language could spell. */
const MOST_ODD_SHARE = 0.1;

/** A run of bytes that has one beyond ASCII. The second byte of an East Asian character may be any from `@` on. */
const WORD = /(?<![@-\xFF])[@-\x7F]{0,50}[\x80-\xFF][@-\xFF]{0,100}/g;
const BETWEEN_WORDS = /[@[-`{-~\u00A0–—’´·×…]/;
const SIGNS_AROUND = /^[«»“„‘‚¿¡€£¥°©§•±µ¼½¾]{1,2}|[«»“”‘€£°©®™ºª²³]{1,2}$/g;
/** The spelling of French, Spanish and Catalan, Portuguese, Italian, and German and the Nordic languages. */
const WESTERN_SPELLINGS = [
  /^[a-zàâæçéèêëîïôœùûüÿ]*$/,
  /^[a-zàáçèéíïñòóúü]*$/,
  /^[a-záâãàçéêíóôõúü]*$/,
  /^[a-z]*[ìò]$/,
  /^[a-zåäæéöøüß]*$/,
];
const NEVER_WESTERN = /[^a-z]{3}/;

/** Where a sample fits both, the Windows code page is far more likely to be what saved the file. */
const WINDOWS_TWINS: Readonly<Record<string, string>> = {
  'iso-8859-1': WESTERN,
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

export interface EncodingGuess {
  readonly encoding: string;
  /** A word as it then reads, for the user to judge by. There is none if the text is plainly Western. */
  readonly doubtfulWord?: string;
}

/**
 * Any bytes are valid Windows-1252, and on a few words chardet cannot tell it from its neighbours. So it is asked only
 * about text that does not spell Western words.
 */
export async function guessLegacyEncoding(source: Streamed): Promise<EncodingGuess> {
  const words = await wordsBeyondAscii(source);
  const odd = words.filter((word) => !iconv.decode(word, WESTERN).split(BETWEEN_WORDS).every(isWestern));
  const [example] = odd;
  if (!example) return { encoding: WESTERN };

  const encoding = odd.length > words.length * MOST_ODD_SHARE ? likeliestEncoding(words) : WESTERN;
  return { encoding, doubtfulWord: iconv.decode(example, encoding) };
}

async function wordsBeyondAscii(source: Streamed): Promise<Buffer[]> {
  const words = new Set<string>();
  let unfinished = '';
  for await (const chunk of source.bytes()) {
    const text = unfinished + chunk.toString('latin1');
    const end = text.lastIndexOf('\n') + 1 || text.length;
    for (const [word] of text.slice(0, end).matchAll(WORD)) words.add(word);
    unfinished = text.slice(end);
    if (words.size > MOST_WORDS) break;
  }
  for (const [word] of unfinished.matchAll(WORD)) words.add(word);
  return [...words].map((word) => Buffer.from(word, 'latin1'));
}

function isWestern(word: string): boolean {
  const letters = word.replace(SIGNS_AROUND, '').toLowerCase();
  return !NEVER_WESTERN.test(letters) && WESTERN_SPELLINGS.some((spelling) => spelling.test(letters));
}

function likeliestEncoding(words: readonly Buffer[]): string {
  const sample = Buffer.concat(words.flatMap((word) => [word, Buffer.from(' ')]));
  const readsAll = (name: string): boolean =>
    iconv.encodingExists(name) && !iconv.decode(sample, name).includes('\uFFFD');
  const best = analyse(sample).find(
    ({ name, confidence }) => confidence >= LEAST_CONFIDENCE && readsAll(name),
  );
  const name = best?.name.toLowerCase() ?? WESTERN;
  return WINDOWS_TWINS[name] ?? name;
}
