import type { IncomingMessage, ServerResponse } from 'node:http';

const EVENTS = '/_langtour/events';
const SCRIPT = '/_langtour/reload.js';

/** Runs in the browser. A hidden tab lets go of its connection, since a host allows few. */
const CLIENT = `
const shown = new URL(import.meta.url).searchParams.get('edition');
const banner = document.createElement('pre');
banner.role = 'alert';
banner.style.cssText = 'position:fixed;inset:auto 0 0;z-index:99;max-height:50vh;overflow:auto;margin:0;padding:1rem;'
  + 'white-space:pre-wrap;background:#4a1212;color:#fff;font:14px/1.5 monospace';
let events;
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('${EVENTS}');
  events.onmessage = ({ data }) => {
    const { edition, fault } = JSON.parse(data);
    if (edition !== shown) return location.reload();
    banner.textContent = fault;
    if (fault) document.body.append(banner);
    else banner.remove();
  };
}
document.addEventListener('visibilitychange', listen);
listen();
`;

export interface LiveReload {
  /** To append to each page. */
  tag(): string;
  /** Has open pages load again, and then show `fault` if there is one. */
  announce(fault: string): void;
  intercept(request: IncomingMessage, response: ServerResponse): boolean;
}

export function createLiveReload(): LiveReload {
  const listeners = new Set<ServerResponse>();
  let count = 0;
  let state = { edition: '', fault: '' };
  const tell = (listener: ServerResponse): boolean =>
    listener.write(`data: ${JSON.stringify(state)}\n\n`);
  return {
    tag: () => `<script type="module" src="${SCRIPT}?edition=${state.edition}"></script>`,
    announce(fault) {
      state = { edition: `${process.pid}-${++count}`, fault };
      listeners.forEach(tell);
    },
    intercept({ url = '' }, response) {
      if (url.startsWith(SCRIPT)) {
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(CLIENT);
      }
      if (url !== EVENTS) return url.startsWith(SCRIPT);
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      listeners.add(response.on('close', () => listeners.delete(response)));
      tell(response);
      return true;
    },
  };
}
