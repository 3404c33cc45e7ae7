import { ArrowDownAZ, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/text-field.js';
import { model } from './model.js';

export function AddWord(): ReactNode {
  const [word, setWord] = useState('');
  return (
    <form
      className="field-row"
      onSubmit={(event) => {
        event.preventDefault();
        if (word.trim() !== '') model.add(word.trim());
        setWord('');
      }}
    >
      <TextField label="Another word" placeholder="Fourth" required value={word} onChange={setWord} />
      <Button type="submit" icon={Plus}>
        Add
      </Button>
      <Button look="quiet" icon={ArrowDownAZ} onClick={() => model.sort()}>
        Sort alphabetically
      </Button>
    </form>
  );
}
