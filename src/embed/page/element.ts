import type { Emit, EventDetails, RunResult, Widget, WidgetModule } from '../contract.ts';
import { readContent } from './content.ts';

const TAG = 'vcs-dojo';

export type DojoEventMap = { [Type in keyof EventDetails]: CustomEvent<EventDetails[Type]> };

export interface DojoElement extends HTMLElement {
  /** Runs a line as if it were typed, starting the widget if needed, and resolves once its effects are saved. */
  run(line: string): Promise<RunResult>;
  /** Stops a running command, and starts the lesson or sandbox afresh. */
  reset(): Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    'vcs-dojo': DojoElement;
  }
  interface GlobalEventHandlersEventMap extends DojoEventMap {}
}

export interface ElementSettings {
  /** Imports the site's `widget.js`. */
  load(): Promise<WidgetModule>;
  readonly untrusted?: boolean;
}

/** The widget's room is kept from the start, so that the page does not jump when it loads. */
const STYLES = `:host{display:block;height:var(--dojo-height,600px);margin:1em 0;color-scheme:light dark}
:host([hidden]){display:none}
:host([theme=light]){color-scheme:light!important}
:host([theme=dark]){color-scheme:dark!important}
.frame{all:initial;color-scheme:inherit;visibility:inherit;direction:ltr;display:block;box-sizing:border-box;height:100%;
overflow:clip;isolation:isolate;border:1px solid #8886;border-radius:var(--dojo-radius,8px)}
.failure{margin:0;padding:16px;font:15px/1.5 system-ui,sans-serif;white-space:pre-wrap;color:CanvasText;background:Canvas}`;

function parsed(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading') return undefined;
  return new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
}

function explainLoading(cause: unknown): never {
  throw new Error('its code could not be loaded. Its host may be down, or may not allow it (CORS).', { cause });
}

function describeFailure(message: string): HTMLElement {
  const textContent = `This playground could not start: ${message}`;
  return Object.assign(document.createElement('p'), { className: 'failure', role: 'alert', textContent });
}

/** Defines `<vcs-dojo>`, unless it is defined already. The class is made here so that importing this needs no DOM. */
export function defineElement({ load, untrusted = false }: ElementSettings): void {
  if (customElements.get(TAG)) return;
  /** The elements in the page, in the order that they came, each with the number that it has among its twins. */
  const connected = new Map<Element, number | undefined>();

  /** Twins, which nothing else tells apart, are numbered so that each keeps its own work. */
  function claimPlace(element: Element): string {
    const identity = (other: Element): string => JSON.stringify([other.id, readContent(other)]);
    const twins = [...connected.keys()].filter((other) => identity(other) === identity(element));
    let number = twins.indexOf(element);
    while (twins.some((twin) => twin !== element && connected.get(twin) === number)) number++;
    connected.set(element, number);
    return JSON.stringify([location.pathname.replace(/(?:\/|\/index\.html|\.html)$/, ''), element.id, number]);
  }

  class VcsDojo extends HTMLElement implements DojoElement {
    static observedAttributes = ['lesson', 'src', 'setup'];
    readonly #frame = Object.assign(document.createElement('div'), { className: 'frame' });
    // A failure is shown in the frame and sent as an event.
    readonly #sight = new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) this.#start().catch(() => {});
    });
    #life = new AbortController();
    #widget: Promise<Widget> | undefined;

    constructor() {
      super();
      const style = Object.assign(document.createElement('style'), { textContent: STYLES });
      this.attachShadow({ mode: 'open' }).append(style, this.#frame);
      // A page sees these as coming from an ordinary element, and would take what is typed for its own shortcuts.
      for (const type of ['keydown', 'keypress', 'keyup'])
        this.#frame.addEventListener(type, (event) => event.stopPropagation());
    }

    connectedCallback(): void {
      connected.set(this, undefined);
      this.#sight.observe(this);
    }

    disconnectedCallback(): void {
      connected.delete(this);
      this.#stop();
    }

    attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
      if (before === after || !connected.has(this)) return;
      this.#stop();
      this.connectedCallback();
    }

    async run(line: string): Promise<RunResult> {
      if (typeof line !== 'string') throw new TypeError('run() takes a command line, as a string');
      return (await this.#start()).run(line);
    }

    async reset(): Promise<void> {
      return (await this.#start()).reset();
    }

    async #start(): Promise<Widget> {
      if (!this.isConnected) throw new Error('the <vcs-dojo> element is not in the page');
      this.#sight.disconnect();
      this.#widget ??= this.#mount(this.#life.signal);
      return this.#widget;
    }

    async #mount(signal: AbortSignal): Promise<Widget> {
      const emit: Emit = (type, detail) =>
        void this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
      try {
        // An inline lesson is not whole until the parser has passed it.
        const [{ mount }] = await Promise.all([load().catch(explainLoading), parsed()]);
        signal.throwIfAborted();
        this.#frame.replaceChildren();
        return await mount(this.#frame, {
          content: readContent(this),
          place: claimPlace(this),
          untrusted,
          emit,
          signal,
        });
      } catch (error) {
        signal.throwIfAborted();
        const { message } = error as Error;
        this.#stop();
        this.#frame.replaceChildren(describeFailure(message));
        emit('dojo-error', { message });
        throw error;
      }
    }

    #stop(): void {
      this.#sight.disconnect();
      this.#life.abort(new Error('the widget was removed, or given other content'));
      this.#life = new AbortController();
      this.#widget = undefined;
      this.#frame.replaceChildren();
    }
  }

  customElements.define(TAG, VcsDojo);
}
