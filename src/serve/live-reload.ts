/** Reloads the open pages of `langtour dev`, and shows errors on them, by server-sent events. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Html, html } from '../model/html.ts';

const EVENTS_URL = '/_langtour/events';
const SCRIPT_URL = '/_langtour/reload.js';

/** A hidden tab closes its connection, since a browser allows only a few for each host. */
const CLIENT_SCRIPT = `
const shown = new URL(import.meta.url).searchParams.get('version');
const banner = document.createElement('pre');
banner.role = 'alert';
banner.style.cssText = 'position:fixed;inset:auto 0 0;z-index:99;max-height:50vh;overflow:auto;'
  + 'margin:0;padding:1rem;white-space:pre-wrap;background:#4a1212;color:#fff;'
  + 'font:14px/1.5 monospace';
let events;
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('${EVENTS_URL}');
  events.onmessage = ({ data }) => {
    const { version, errorText } = JSON.parse(data);
    if (version !== shown) return location.reload();
    banner.textContent = errorText;
    if (errorText) document.body.append(banner);
    else banner.remove();
  };
}
document.addEventListener('visibilitychange', listen);
listen();
`;

export interface LiveReload {
  /** Returns the script tag to append to each page. */
  tag(): Html;
  /** Makes open pages load again, and then show `errorText` unless it is empty. */
  announce(errorText: string): void;
  /** Answers a request for the script or its events. Returns false for any other request. */
  intercept(request: IncomingMessage, response: ServerResponse): boolean;
}

export function createLiveReload(): LiveReload {
  const listeners = new Set<ServerResponse>();
  let changeCount = 0;
  let state = { version: '', errorText: '' };

  function sendState(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(state)}\n\n`);
  }

  function subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.on('close', () => listeners.delete(response));
    listeners.add(response);
    sendState(response);
  }

  return {
    tag: () => html`<script type="module" src="${SCRIPT_URL}?version=${state.version}"></script>`,
    announce(errorText) {
      changeCount++;
      // The process id makes open pages reload after a restart too.
      state = { version: `${process.pid}-${changeCount}`, errorText };
      for (const listener of listeners) sendState(listener);
    },
    intercept({ url = '' }, response) {
      if (url.startsWith(SCRIPT_URL)) {
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(CLIENT_SCRIPT);
        return true;
      }
      if (url === EVENTS_URL) {
        subscribe(response);
        return true;
      }
      return false;
    },
  };
}
