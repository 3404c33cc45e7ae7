import { useId, type ReactNode } from 'react';
import './segmented.css';

interface Props<T> {
  readonly label: string;
  readonly options: readonly (readonly [value: T, label: string])[];
  readonly value: T | undefined;
  readonly onChange: (value: T) => void;
}

/** Radio buttons beneath, so the arrow keys work. */
export function Segmented<T extends string | number>({
  label,
  options,
  value,
  onChange,
}: Props<T>): ReactNode {
  const id = useId();
  return (
    <div className="segmented row note" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{label}</span>
      <div>
        {options.map(([option, text]) => (
          <label key={option}>
            <input type="radio" name={id} checked={option === value} onChange={() => onChange(option)} />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}
