import type { ReactNode } from 'react';
import { PATTERNS, SCENARIOS, type Scenario } from './scenarios.js';

export function Header({ current }: { current: Scenario }): ReactNode {
  return (
    <header className="header">
      <div className="frame row apart">
        <p className="brand row">
          <img src="/icon.svg" alt="" width={24} height={24} /> patterns
        </p>
        <nav aria-label="Scenarios">
          {PATTERNS.map((pattern) => (
            <div key={pattern} className="nav-group" role="group" aria-label={pattern}>
              <span className="eyebrow" aria-hidden>
                {pattern}
              </span>
              {SCENARIOS.filter((scenario) => scenario.pattern === pattern).map(({ hash, label }) => (
                <a key={hash} href={hash} aria-current={hash === current.hash ? 'page' : undefined}>
                  {label}
                </a>
              ))}
            </div>
          ))}
        </nav>
      </div>
    </header>
  );
}
