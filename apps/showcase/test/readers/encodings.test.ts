import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { linesOf, readText } from '../../src/readers/text/text.js';
import { patternsError, patternsJson, readContent, scratchFile } from '../harness.js';

const read = (bytes: Uint8Array, encoding?: string) =>
  readContent(bytes, async (source, { warn }) => {
    const lines = await linesOf(await readText(source, { warn, encoding })).toArray();
    return lines.map(({ text }) => text).join('\n');
  });

describe('the encoding that XML declares', () => {
  it.each([
    ['windows-1250', 'windows-1250', 'Večer', undefined],
    ['Shift_JIS', 'shift_jis', '雨', undefined],
    ['ISO-8859-1', 'windows-1252', 'Þú – 5 €', undefined],
    ['windows-1250', 'utf-8', 'Večer', undefined],
    ['UTF-8', 'windows-1252', 'Café', undefined],
    ['unheard-of', 'windows-1252', 'Café', undefined],
    ['windows-1250', 'windows-1251', 'Вечер', 'windows-1251'],
  ])('is %s, of a file in %s', async (declared, actual, word, named) => {
    const xml = `<?xml version="1.0" encoding="${declared}"?><a>${word}</a>`;
    expect(await read(iconv.encode(xml, actual), named)).toEqual({ result: xml, warnings: [] });
  });
});

describe('a file that is not Unicode', () => {
  it.each([
    'Élodie – Où êtes-vous, cœur brisé… «déjà»',
    'Größe: 3 m², Straße, „Übermut“, 20 °C, 5 €',
    '¿Qué año? ¡Ningún pingüino! 1º, Col·lecció',
    'Coração, São João, você, 2ª edição',
    'Città, perché, così, però, più',
    'Blåbærsyltetøy, Hääyö, Smörgås, £5, Brand®, ½ price',
  ])('is Windows-1252 without a warning if it spells Western words: %s', async (text) => {
    expect(await read(iconv.encode(text, 'windows-1252'))).toEqual({ result: text, warnings: [] });
  });

  it.each([
    ['gbk', '我们在这里等你回来\n今天的天气很好\n一个人的时候'],
    ['big5', '我們在這裡等你回來\n今天的天氣很好\n一個人的時候'],
    ['shift_jis', '夜の窓からひかりが見える\nサクラのうた'],
    ['euc-jp', '夜の窓からひかりが見える\nサクラのうた'],
    ['euc-kr', '우리는 여기에서 기다린다\n오늘은 좋은 날이다'],
    ['windows-1251', 'Последний поезд на север\nЧто такое осень\nПесня о старом доме'],
    ['koi8-r', 'Последний поезд на север\nЧто такое осень\nПесня о старом доме'],
    ['windows-1250', 'Příliš žluťoučký kůň\nPřes řeku a přes město\nJeště jednou při měsíčku'],
    ['windows-1250', 'Nie będzie już więcej pieśni\nKiedy się śmiałaś\nPrzyszła miłość, która była'],
    ['windows-1253', 'Τα παιδιά της πόλης και το καλοκαίρι'],
    ['windows-1254', 'Dağların ardında bir ışık\nYağmurlu sabahların şarkısı'],
    ['windows-1255', 'השיר של הערב על הים'],
    ['windows-1256', 'الليل في المدينة القديمة'],
  ])('is detected as %s, with a warning that shows a word of it', async (encoding, text) => {
    const { result, warnings } = await read(iconv.encode(text, encoding));
    expect(result).toBe(text);
    expect(warnings).toEqual([expect.stringMatching(/is not Unicode: took it for .* --encoding/)]);
    expect(text).toContain(/"(.+)"/.exec(warnings.join())?.[1]);
  });

  it.each([
    ['gbk', '晚风小路'],
    ['euc-kr', '봄날'],
    ['windows-874', 'สวัสดีครับ'],
    ['macintosh', 'Café Motör'],
    ['cp850', 'Café Motör'],
  ])('in too little %s to tell gets a warning, and is read rightly once named', async (encoding, text) => {
    const bytes = iconv.encode(`Title\n${text}`, encoding);
    expect((await read(bytes)).warnings).toEqual([expect.stringContaining('--encoding')]);
    expect(await read(bytes, encoding)).toEqual({ result: `Title\n${text}`, warnings: [] });
  });

  it('stays Windows-1252 in Icelandic, which is spelt like no other Western language', async () => {
    const text = 'Það er kominn dagur\nVið förum út á sjó\nÞú og ég í nótt\nGóða ferð, vinur minn';
    expect((await read(iconv.encode(text, 'windows-1252'))).result).toBe(text);
  });
});

describe('a named encoding', () => {
  it('leaves a file in Unicode as it is', async () => {
    for (const actual of ['utf-8', 'utf-16le']) {
      expect(await read(iconv.encode('Title 夜の窓', actual), 'gbk')).toEqual({
        result: 'Title 夜の窓',
        warnings: [],
      });
    }
  });

  it('gets a warning if the file has bytes that it lacks', async () => {
    const { warnings } = await read(iconv.encode('café ouvert', 'windows-1252'), 'shift_jis');
    expect(warnings).toEqual([expect.stringContaining('not valid SHIFT_JIS')]);
  });

  it('is refused if unknown, and otherwise reported', async () => {
    const file = scratchFile('list.m3u', iconv.encode('#EXTM3U\n#EXTINF:200,晚风小路\na.mp3\n', 'gbk'));
    expect(await patternsError(['playlist', file, '--encoding', 'hex'])).toContain(
      '"hex" is no known encoding',
    );
    const { tracks, reading } = await patternsJson(['playlist', file, '--encoding', 'GBK']);
    expect(tracks[0].title).toBe('晚风小路');
    expect(reading[0].encoding).toBe('gbk');
  });
});
