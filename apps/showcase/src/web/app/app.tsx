import { useValue } from '@patterns/observer/react';
import { Suspense, useEffect, type ReactNode } from 'react';
import { ForgetButton } from '../kept/forget-button.js';
import { StorageNotices } from '../kept/storage-notices.js';
import { ConfirmDialog } from '../ui/confirm-dialog.js';
import { Spinner } from '../ui/spinner.js';
import { ErrorBoundary } from './error-boundary.js';
import { Header } from './header.js';
import { currentScenario, PAGES } from './route.js';
import './app.css';

export function App(): ReactNode {
  const scenario = useValue(currentScenario);
  const Page = PAGES[scenario.hash];
  useEffect(() => {
    document.title = `${scenario.pattern}: ${scenario.label} · patterns`;
    scrollTo(0, 0);
  }, [scenario]);

  return (
    <>
      <Header current={scenario} />
      <main className="frame">
        <StorageNotices />
        <ErrorBoundary key={scenario.hash}>
          <Suspense
            fallback={
              <p className="page-loading" role="status">
                <Spinner>Loading…</Spinner>
              </p>
            }
          >
            <Page />
          </Suspense>
        </ErrorBoundary>
      </main>
      <footer className="frame footer note row apart">
        <p>
          The patterns run in your browser, which keeps your work. Files go only to{' '}
          <code>patterns serve</code>, on this machine.
        </p>
        <ForgetButton />
      </footer>
      <ConfirmDialog />
    </>
  );
}
