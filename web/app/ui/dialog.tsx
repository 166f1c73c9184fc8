import { type ReactNode, Suspense, useId, useLayoutEffect, useRef, useState } from 'react';
import { Form } from './form.js';

export function Dialog({
  title,
  onClose,
  children,
  className,
  focusOn = 'input, select',
}: {
  title: string;
  className?: string;
  /** A selector for what gets the focus. */
  focusOn?: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>(focusOn)?.focus();
    // Closing it, unlike removing it, hands the focus back to where it was.
    return () => element?.close();
  }, [focusOn]);
  return (
    <dialog
      ref={dialog}
      className={className}
      aria-labelledby={heading}
      onCancel={(event) => {
        event.stopPropagation();
        if (event.target === dialog.current) onClose();
      }}
    >
      <header className="heading">
        <h2 id={heading}>{title}</h2>
        <button type="button" className="icon" aria-label="Close" onClick={onClose}>
          ×
        </button>
      </header>
      <Suspense>{children}</Suspense>
    </dialog>
  );
}

interface ButtonProps {
  readonly label: string;
  readonly title?: string;
  readonly children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title = label, children }: ButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}

interface ConfirmProps {
  readonly label: string;
  readonly question: string;
  readonly consequence: string;
  readonly onConfirm: () => Promise<unknown>;
}

/** Asks before something that can't be undone, or that takes much away. */
export function ConfirmButton({ label, question, consequence, onConfirm }: ConfirmProps): ReactNode {
  return (
    <DialogButton label={label} title={question}>
      {(close) => (
        <Form action={label} isDangerous onSubmit={() => onConfirm().then(close)}>
          <p>{consequence}</p>
        </Form>
      )}
    </DialogButton>
  );
}
