import iconv from 'iconv-lite';
import { isAscii } from 'node:buffer';
import { UserError } from '../../errors.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import type { Streamed } from '../source.js';

/** A name that iconv-lite knows. */
export type Encoding = string;

const FOREIGN_SIGNATURES = [
  ['PK\x03\x04', 'a zip archive or a workbook. Unpack it, or save the sheet as CSV'],
  ['\xD0\xCF\x11\xE0', 'an .xls workbook, or one locked with a password. Save it as .xlsx or CSV'],
  ['\x1F\x8B', 'compressed with gzip. Unpack it first'],
  ['%PDF-', 'a PDF. Export the data as CSV'],
  ['{\\rtf', 'rich text. Save it as plain text'],
  ['\xFF\xFE\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xFE\xFF', 'in UTF-32. Save it as UTF-8'],
] as const;

/** iconv-lite knows these too, but they turn bytes into digits, not into the text that they hold. */
const NOT_CHARACTER_SETS = /^(hex|base64)$/i;

const XML_DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/;
/** Programs that declare these write Windows-1252, of which they are parts. */
const WITHIN_WINDOWS_1252 = /^((us-)?ascii|iso[-_]?8859-1|latin-?1)$/;

/** The encoding that a file's first bytes prove, if they do. Refuses what is not text at all. */
export function evidentEncoding(name: string, head: Buffer): Encoding | undefined {
  const start = head.toString('latin1', 0, 1024);
  const foreign = FOREIGN_SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (foreign) throw new UserError(`${name} is ${foreign[1]}.`);

  if (start.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  // Every format here begins in ASCII, which in UTF-16 has a zero for every other byte.
  if (/^(\xFF\xFE|([^\0]\0){4})/.test(start)) return 'utf-16le';
  if (/^(\xFE\xFF|(\0[^\0]){4})/.test(start)) return 'utf-16be';
  if (start.includes('\0')) throw new UserError(`${name} is not a text file.`);
  return undefined;
}

/** The legacy encoding that XML declares. That it is in Unicode, only its bytes can prove. */
function declaredEncoding(head: Buffer): Encoding | undefined {
  const declared = XML_DECLARATION.exec(head.toString('latin1', 0, 1024))?.[1]?.toLowerCase();
  if (declared === undefined || /^(utf|ucs|unicode)/.test(declared) || !isCharacterSet(declared))
    return undefined;
  return WITHIN_WINDOWS_1252.test(declared) ? 'windows-1252' : declared;
}

/** Goes by the beginning alone, for XML that may be too large for a pass of `detectEncoding`. */
export function xmlEncoding(name: string, head: Buffer): Encoding {
  return evidentEncoding(name, head) ?? declaredEncoding(head) ?? 'utf-8';
}

/**
 * A file in Unicode is read as that, whatever is named: one of several files may need the user's name for an
 * encoding, and an editor leaves XML's declaration as it was.
 */
export async function detectEncoding(source: Streamed, { warn, encoding }: ReadOptions): Promise<Encoding> {
  const named = encoding === undefined ? declaredEncoding(source.head) : knownEncoding(encoding);
  const evident = evidentEncoding(source.name, source.head);
  if (evident && evident !== 'utf-8') {
    if (source.size % 2 === 0) return evident;
    throw new UserError(`${source.name} seems cut short: it is UTF-16, and ends in half a character.`);
  }

  const { valid, invalid } = await countUtf8(source);
  if (invalid === 0) return 'utf-8';
  const withLosses = (taken: Encoding): Encoding => {
    warn(`${source.name}: some bytes are not valid ${taken.toUpperCase()}, and show as \uFFFD.`);
    return taken;
  };
  if (evident) return withLosses(evident);
  if (named) return (await isValidIn(named, source)) ? named : withLosses(named);
  if (invalid <= valid) return withLosses('utf-8');

  // Loaded on need: its library is large.
  const { guessLegacyEncoding } = await import('./legacy-encoding.js');
  const guess = await guessLegacyEncoding(source);
  if (guess.doubtfulWord !== undefined) {
    warn(
      `${source.name} is not Unicode: took it for ${guess.encoding}, in which it has ${quoted(guess.doubtfulWord)}.`,
      {
        field: 'encoding',
        condition: 'If that is garbled',
      },
    );
  }
  return guess.encoding;
}

function knownEncoding(name: string): Encoding {
  const encoding = name.trim().toLowerCase();
  if (isCharacterSet(encoding)) return encoding;
  throw new Refusal({ problem: `${quoted(name)} is no known encoding.`, question: { field: 'encoding' } });
}

function isCharacterSet(name: string): boolean {
  return !NOT_CHARACTER_SETS.test(name) && iconv.encodingExists(name);
}

async function isValidIn(encoding: Encoding, source: Streamed): Promise<boolean> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of source.bytes()) if (decoder.write(chunk).includes('\uFFFD')) return false;
  return !decoder.end()?.includes('\uFFFD');
}

/** Of the characters beyond ASCII. It looks at the whole file: its one accent may be on its last line. */
async function countUtf8(source: Streamed): Promise<{ valid: number; invalid: number }> {
  const decoder = new TextDecoder();
  let valid = 0;
  let invalid = 0;
  for await (const chunk of source.bytes()) {
    const text = decoder.decode(chunk, { stream: true });
    if (isAscii(chunk) && text.length === chunk.length) continue;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === 0xfffd) invalid++;
      else if (code > 0x7f) valid++;
    }
    // A replacement character that the file itself holds is valid UTF-8.
    const spelledOut = chunk.toString('latin1').split('\xEF\xBF\xBD').length - 1;
    invalid -= spelledOut;
    valid += spelledOut;
  }
  if (decoder.decode() !== '') invalid++;
  return { valid, invalid };
}
