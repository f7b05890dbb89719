import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { encode } from 'uqr';

/** Dark on light in either theme, and with the margin that scanners need. */
export function QrCode({ link }: { readonly link: string }): VNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(link, { border: 4, ecc: 'M' });
    return { size, path: data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('') };
  }, [link]);
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the join link">
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" shape-rendering="crispEdges" />
    </svg>
  );
}

export function CopyableLink({ link, name }: { readonly link: string; readonly name: string }): VNode {
  const anchor = useRef<HTMLAnchorElement>(null);
  const [copied, setCopied] = useState(false);
  function copy(): void {
    if (anchor.current) getSelection()?.selectAllChildren(anchor.current);
    // A page on plain HTTP has no navigator.clipboard.
    setCopied(document.execCommand('copy'));
  }
  return (
    <p class="copyable">
      <a ref={anchor} href={link} target="_blank" rel="noopener">
        {link}
      </a>
      <button type="button" class="button" onClick={copy} onBlur={() => setCopied(false)}>
        {copied ? 'Copied' : 'Copy'}
        <span class="spoken"> {name}</span>
      </button>
    </p>
  );
}

interface DangerButtonProps {
  readonly warning: string;
  readonly confirmation: string;
  readonly onConfirm: () => void;
  readonly children: ComponentChildren;
}

/** For what cannot be undone. The confirmation appears below, so that a double click cannot reach it. */
export function DangerButton({ warning, confirmation, onConfirm, children }: DangerButtonProps): VNode {
  const [asking, setAsking] = useState(false);
  return (
    <div class="danger">
      <button type="button" class="button" aria-expanded={asking} onClick={() => setAsking(!asking)}>
        {asking ? 'Cancel' : children}
      </button>
      <div role="alert">{asking && <p>{warning}</p>}</div>
      {asking && (
        <button type="button" class="button primary" onClick={onConfirm}>
          {confirmation}
        </button>
      )}
    </div>
  );
}

export function Card(props: { readonly title: string; readonly children: ComponentChildren }): VNode {
  return (
    <section class="card" aria-label={props.title}>
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** A form that the page handles itself. */
export function Form(props: {
  readonly onSubmit: (fields: FormData) => void;
  readonly children: ComponentChildren;
}): VNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit(new FormData(event.currentTarget));
      }}
    >
      {props.children}
    </form>
  );
}
