import type { ReactNode } from 'react';
import './field.css';

interface Props {
  /** Given the text of each field that has a `name`. */
  readonly onSubmit: (texts: Readonly<Record<string, string>>, form: HTMLFormElement) => void;
  readonly children: ReactNode;
}

/** Fields in a line with the button that submits them. */
export function Form({ onSubmit, children }: Props): ReactNode {
  return (
    <form
      className="field-row"
      onSubmit={(event) => {
        const form = event.currentTarget;
        event.preventDefault();
        onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>, form);
      }}
    >
      {children}
    </form>
  );
}
