import type { UserError } from '../../errors.js';
import { quoted } from '../../scenarios/wording.js';
import { LINE_LIMIT, NESTING_LIMIT } from '../limits.js';
import { lineFault } from './line-fault.js';
import { MalformedXml, markupAt, withoutReferences, type Attribute, type Markup } from './xml-syntax.js';

export type { Attribute };

/** `path` names the open elements, outermost first, the one at hand included. It is reused: do not keep it. */
export interface XmlVisitor {
  open?(path: readonly string[], attribute: Attribute, line: number): void;
  text?(path: readonly string[], text: string, line: number): void;
  close?(path: readonly string[], line: number): void;
  /** Asked after each chunk, with the characters read so far. If it is, the rest is left unread. */
  isDone?(characters: number): boolean;
}

/** Whether text, or the first bytes of a file read as Latin-1, begins like XML. */
export function looksLikeXml(start: string): boolean {
  return /^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?\s*<[?!A-Za-z]/.test(start.slice(0, 1024).replaceAll('\0', ''));
}

/**
 * Streams a document through `visitor`. It survives the broken DTD and the control characters of Apple's
 * exports, and never expands or fetches an entity that a document declares.
 *
 * No library, because those go character by character and make every attribute: on a health export, saxen,
 * saxes and htmlparser2 each take over three times as long as matching whole tags. The tests compare it with sax.
 */
export async function readXml(
  name: string,
  chunks: AsyncIterable<string>,
  visitor: XmlVisitor,
): Promise<void> {
  const walk = new XmlWalk(name, visitor);
  let characters = 0;
  for await (const chunk of chunks) {
    walk.write(chunk);
    characters += chunk.length;
    if (visitor.isDone?.(characters)) return;
  }
  walk.end();
}

class XmlWalk {
  readonly #file: string;
  readonly #visitor: XmlVisitor;
  /** The open elements as written, and as the visitor sees them: without a namespace prefix. */
  readonly #names: string[] = [];
  readonly #path: string[] = [];
  #hasRoot = false;
  #line = 1;
  /** What follows the last complete markup. */
  #rest = '';

  constructor(file: string, visitor: XmlVisitor) {
    this.#file = file;
    this.#visitor = visitor;
  }

  write(chunk: string): void {
    try {
      this.#rest = this.#walk(this.#rest + chunk);
      this.#checkLength(this.#rest.length);
    } catch (error) {
      throw error instanceof MalformedXml ? this.#fault(`the XML is malformed (${error.message})`) : error;
    }
  }

  end(): void {
    const isWhole = this.#hasRoot && this.#names.length === 0;
    if (isWhole && this.#rest.trim() === '') return;
    this.#line += this.#rest.split('\n').length - 1;
    throw this.#fault(
      isWhole && !this.#rest.includes('<')
        ? 'the XML is malformed (text follows the document)'
        : 'the file is cut short. Export it again',
    );
  }

  /** Goes as far as the text is complete, and returns the rest. */
  #walk(text: string): string {
    let lineEnd = text.indexOf('\n');
    const countLinesTo = (position: number): void => {
      for (; lineEnd >= 0 && lineEnd < position; lineEnd = text.indexOf('\n', lineEnd + 1)) this.#line++;
    };

    let done = 0;
    for (let start = text.indexOf('<'); start >= 0; start = text.indexOf('<', done)) {
      this.#checkLength(start - done);
      countLinesTo(start);
      if (start > done) this.#text(withoutReferences(text.slice(done, start)));
      done = start;

      const markup = markupAt(text, start);
      if (!markup) break;
      this.#checkLength(markup.end - start);
      countLinesTo(markup.end);
      this.#visit(markup);
      done = markup.end;
    }
    return text.slice(done);
  }

  #visit(markup: Markup): void {
    if (markup.kind === 'open') {
      this.#open(markup.name, markup.attribute);
      if (markup.isEmpty) this.#close(markup.name);
    } else if (markup.kind === 'close') {
      this.#close(markup.name);
    } else if (markup.kind === 'cdata') {
      this.#text(markup.text);
    }
  }

  #open(name: string, attribute: Attribute): void {
    if (this.#hasRoot && this.#names.length === 0) {
      throw this.#fault('a second document begins. Give one at a time');
    }
    this.#hasRoot = true;
    if (this.#names.push(name) > NESTING_LIMIT.most) {
      throw this.#fault(`the nesting is over the limit of ${NESTING_LIMIT.label}`);
    }
    this.#path.push(name.slice(name.indexOf(':') + 1));
    this.#visitor.open?.(this.#path, attribute, this.#line);
  }

  #close(name: string): void {
    if (this.#names.pop() !== name) throw new MalformedXml(`${quoted(name)} is closed out of turn`);
    this.#visitor.close?.(this.#path, this.#line);
    this.#path.pop();
  }

  #text(text: string): void {
    if (this.#path.length > 0) this.#visitor.text?.(this.#path, text, this.#line);
    else if (text.trim() !== '') throw new MalformedXml('text stands outside the document');
  }

  #checkLength(length: number): void {
    if (length > LINE_LIMIT.most)
      throw this.#fault(`a tag or a value is over the limit of ${LINE_LIMIT.label}`);
  }

  #fault(problem: string): UserError {
    return lineFault(this.#file, this.#line, problem);
  }
}
