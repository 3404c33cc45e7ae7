import { ArrowDownAZ, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Form } from '../ui/form.js';
import { TextField } from '../ui/text-field.js';
import { model } from './model.js';

export function AddWord(): ReactNode {
  return (
    <Form
      onSubmit={({ word = '' }, form) => {
        if (word.trim() !== '') model.add(word.trim());
        form.reset();
      }}
    >
      <TextField name="word" label="Another word" placeholder="Fourth" required />
      <Button type="submit" icon={Plus}>
        Add
      </Button>
      <Button look="quiet" icon={ArrowDownAZ} onClick={() => model.sort()}>
        Sort alphabetically
      </Button>
    </Form>
  );
}
