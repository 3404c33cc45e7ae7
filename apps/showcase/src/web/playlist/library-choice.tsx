import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import type { FileSlot } from '../files/file-model.js';
import { formQuestion } from '../files/questions.js';
import { SelectField } from '../ui/select-field.js';

/** The playlists of a library that holds several. */
export function LibraryChoice({ slot }: { slot: FileSlot }): ReactNode {
  const loaded = useValue(slot.loaded);
  const { choices } = formQuestion('playlist', loaded?.asked);
  if (!loaded || !choices) return null;
  return (
    <SelectField
      label="Playlist"
      options={choices}
      value={loaded.answers.playlist ?? ''}
      onChange={(playlist) => slot.open(loaded.file, { ...loaded.answers, playlist })}
    />
  );
}
