import { Option, type Command } from 'commander';
import {
  addSheetOptions,
  databaseOption,
  jsonOption,
  nonEmpty,
  outputPath,
  wholeNumber,
} from '../shell/options.js';
import type { PlaylistOptions } from './options.js';

export function definePlaylist(program: Command): void {
  const command = program
    .command('playlist')
    .description('Iterator: play through a playlist, in any order')
    .argument(
      '<file...>',
      'M3U, PLS, XSPF, a Spotify, Apple Music or YouTube Music export, any sheet, or a folder of audio files; - for standard input',
    )
    .option('--playlist <name>', 'which playlist, of a library that holds several', nonEmpty)
    .addOption(new Option('--order <order>', 'the playing order').choices(['forward', 'reverse', 'shuffle']))
    .option('--seed <seed>', 'shuffle, the same way every time', nonEmpty)
    .option('--favorites', 'only the tracks marked as favourites')
    .option('--skip-disliked', 'pass over the tracks marked as disliked')
    .option('--unique', 'leave out repeats of a file or URL')
    .option('--unique-songs', 'leave out repeats of a title and artist')
    .option('--limit <n>', 'stop after n tracks', wholeNumber(0))
    .option('--resume', 'go on after the last track of the previous --resume run')
    .addOption(new Option('--interactive', 'move with the keyboard').conflicts(['json', 'limit', 'out']))
    .option('--keep-locations', 'take locations as they are spelt, and look for no files')
    .option('--out <file>', 'also write the result: as CSV for a .csv name, or else as M3U', outputPath);
  addSheetOptions(command)
    .addOption(databaseOption())
    .addOption(jsonOption())
    .action(async (files: string[], options: PlaylistOptions) =>
      (await import('./run.js')).runPlaylist(files, options),
    );
}
