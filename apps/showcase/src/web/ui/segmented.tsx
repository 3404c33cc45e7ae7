import { useId, type ReactNode } from 'react';
import './segmented.css';

interface Props<T extends string> {
  readonly label: string;
  /** The text of each value. */
  readonly options: Readonly<Record<T, string>>;
  readonly value: T | undefined;
  readonly onChange: (value: T) => void;
}

/** Radio buttons beneath, so the arrow keys work. */
export function Segmented<T extends string>({ label, options, value, onChange }: Props<T>): ReactNode {
  const id = useId();
  return (
    <div className="segmented row note" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{label}</span>
      <div>
        {(Object.keys(options) as T[]).map((option) => (
          <label key={option}>
            <input type="radio" name={id} checked={option === value} onChange={() => onChange(option)} />
            {options[option]}
          </label>
        ))}
      </div>
    </div>
  );
}
