import { asyncSeq } from '@patterns/iterator';
import fc from 'fast-check';
import sax from 'sax';
import { expect, it } from 'vitest';
import { readXml } from '../../src/readers/text/xml.js';

const NAMES = ['a', 'b', 'ab', 'é'];

/** What a visitor is told, when the document comes `size` characters at a time. */
async function events(xml: string, size = xml.length) {
  const told: string[] = [];
  const chunks = asyncSeq(xml.match(new RegExp(`[^]{1,${Math.max(1, size)}}`, 'g')) ?? []);
  await readXml('file', chunks, {
    open: (path, attribute, line) =>
      told.push(`<${path.at(-1)} ${JSON.stringify(NAMES.map(attribute))} ${line}>`),
    text: (_, text) => told.push(text),
    close: (path, line) => told.push(`</${path.at(-1)} ${line}>`),
  });
  return told.join('');
}

function eventsOfSax(xml: string) {
  const told: string[] = [];
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }) =>
    told.push(`<${name} ${JSON.stringify(NAMES.map((each) => attributes[each]))} ${parser.line + 1}>`);
  parser.ontext = parser.oncdata = (text) => told.push(text);
  parser.onclosetag = (name) => told.push(`</${name} ${parser.line + 1}>`);
  parser.write(xml).close();
  return told.join('');
}

const name = fc.constantFrom(...NAMES);
const joined = (part: fc.Arbitrary<string>) => fc.array(part, { maxLength: 4 }).map((all) => all.join(''));
const words = joined(
  fc.constantFrom('x', ' a=', '"', "'", '>', '/', '\n', '&amp;', '&#233;', '&#x1F600;', '&eacute;'),
);
const attribute = fc
  .tuple(
    fc.constantFrom(' ', ' ', '\n '),
    name,
    fc.constantFrom('=', '=', ' = '),
    fc.constantFrom('"', '"', "'"),
    words,
  )
  .map(
    ([space, key, equals, quote, value]) =>
      space + key + equals + quote + value.replaceAll(quote, '') + quote,
  );
const { element } = fc.letrec<{ element: string; content: string }>((tie) => ({
  element: fc
    .tuple(name, joined(attribute), joined(tie('content')))
    .map(([tag, attributes, content]) => `<${tag}${attributes}${content ? `>${content}</${tag}>` : '/>'}`),
  content: fc.oneof(
    { maxDepth: 3 },
    words,
    fc.constantFrom('<!-- <a> -->', '<![CDATA[<a>&]]>', '<?say a>b ?>'),
    tie('element'),
  ),
}));
const document = fc
  .tuple(
    fc.constantFrom('', '<?xml version="1.0"?>', '<!DOCTYPE a [\n<!-- [b]> c --><!ELEMENT a EMPTY>\n]>'),
    element,
  )
  .map((parts) => parts.join(''));

it('reads what sax reads, wherever the chunks end', async () => {
  const agrees = async (xml: string, size: number) => {
    expect(await events(xml, size)).toBe(eventsOfSax(xml));
  };
  await fc.assert(fc.asyncProperty(document, fc.integer({ min: 1, max: 60 }), agrees), {
    seed: 1,
    numRuns: 500,
  });
});

it('notices a cut, wherever it is', async () => {
  const notices = async (xml: string, at: number) => {
    await expect(events(xml.slice(0, at % xml.length))).rejects.toThrow('cut short');
  };
  await fc.assert(fc.asyncProperty(document, fc.nat(), notices), { seed: 1, numRuns: 500 });
});

it.each([
  '<!DOCTYPE a [<!ENTITY x "]>">]>',
  `<!DOCTYPE a [<!ENTITY x '"]>'><!ENTITY y "<!--">]>`,
  '<!DOCTYPE a SYSTEM "b[1]>.dtd">',
  "<!DOCTYPE a [<!-- it 's --><?say 'tis ]> ?><!ELEMENT it's EMPTY>]>",
])('finds the end of %s, wherever the chunks end', async (doctype) => {
  for (const size of [1, 7, 100])
    expect(await events(`${doctype}<a>"x"</a>`, size)).toBe(await events('<a>"x"</a>'));
});

it.each([
  '<a>\n<b></a>',
  '<a>\n<b c=1/></a>',
  '<a>\n<b c="1/><b c="2"/></a>',
  '<a>\n1 < 2</a>',
  '<a>\nthis & that</a>',
  '<a>\n&#x110000;</a>',
  '<a>\n<b a="&own;"/></a>',
  '<a/>\nmore',
  '<a/>\n</a>',
])('refuses %j, naming the line', async (xml) => {
  await expect(events(xml)).rejects.toThrow('file, line 2: the XML is malformed');
});
