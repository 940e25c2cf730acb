/** Talks to the integration: commands, actions, subscriptions and downloads. */

import type { Connection } from "home-assistant-js-websocket";
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { DOMAIN, type Hass } from "./hass";
import { COMMON, say } from "./texts";

const RETRY_MS = 3000;
const CONNECTION_LOST = 3;

type Fields = Record<string, unknown>;

/** A websocket command. Its `type` leaves out the `panel_instruments/` in front. */
export type Command = { type: string } & Fields;

interface Failure {
  code?: string | number;
  message?: string;
  error?: Failure;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Fields;
}

function addressed(command: Command): Command {
  return { ...command, type: `${DOMAIN}/${command.type}` };
}

/** Send a command, and give its result. */
export function send<T>(hass: Hass, command: Command): Promise<T> {
  return hass.connection.sendMessagePromise<T>(addressed(command));
}

/** Run an action such as `button.press` or `panel_instruments.acknowledge`. */
export async function perform<T = void>(
  hass: Hass,
  action: string,
  data: Fields,
  wantsResponse = false,
): Promise<T> {
  const [domain, service] = action.split(".");
  const result = await hass.connection.sendMessagePromise<{ response: T }>({
    type: "call_service",
    domain,
    service,
    service_data: data,
    return_response: wantsResponse,
  });
  return result.response;
}

function failureOf(thrown: unknown): Failure {
  return (thrown as Failure | undefined)?.error ?? thrown ?? {};
}

/** Give the field that a refusal is about, if it names one. */
export function fieldOf(thrown: unknown): string | undefined {
  return failureOf(thrown).translation_placeholders?.field as string | undefined;
}

/** Put what a command or an action threw into the user's language. */
export async function explain(hass: Hass, thrown: unknown): Promise<string> {
  const failure = failureOf(thrown);
  if (!hass.connected || thrown === CONNECTION_LOST || failure.code === CONNECTION_LOST) {
    return say(hass.language, COMMON.disconnected);
  }
  const { translation_domain: domain, translation_key: key } = failure;
  if (domain && key) {
    const localize = await hass.loadBackendTranslation("exceptions", domain).catch(() => undefined);
    const path = `component.${domain}.exceptions.${key}.message`;
    const translated = localize?.(path, failure.translation_placeholders);
    if (translated) return translated;
  }
  if (failure.code === "unknown_command") return say(hass.language, COMMON.notRunning);
  if (failure.code === "unauthorized" || failure.message === "Unauthorized") {
    return say(hass.language, COMMON.unauthorized);
  }
  return failure.message ?? String(thrown);
}

/** Sign a path for a minute without a login. A relative one is under `/api/panel_instruments/`. */
async function signedUrl(hass: Hass, path: string): Promise<string> {
  const signed = await hass.connection.sendMessagePromise<{ path: string }>({
    type: "auth/sign_path",
    path: path.startsWith("/") ? path : `/api/${DOMAIN}/${path}`,
    expires: 60,
  });
  return hass.hassUrl(signed.path);
}

/** Show a page from under `/api/panel_instruments/` in a new tab. */
export async function openPage(hass: Hass, path: string): Promise<void> {
  // Browsers allow a new tab only straight after a click, so it opens before its address is known.
  const tab = window.open();
  try {
    // Once its signature has run out, the page links back to here.
    const back = new URLSearchParams({ back: location.pathname });
    const url = await signedUrl(hass, `${path}${path.includes("?") ? "&" : "?"}${back}`);
    if (tab) tab.location.href = url;
    else location.href = url;
  } catch (thrown) {
    tab?.close();
    throw thrown;
  }
}

/** Save a file from under `/api/panel_instruments/`. Without a name, the backend's is used. */
export async function download(hass: Hass, path: string, name = ""): Promise<void> {
  const link = document.createElement("a");
  link.href = await signedUrl(hass, path);
  link.download = name;
  link.click();
}

export type Host = Pick<ReactiveControllerHost, "addController" | "requestUpdate"> & {
  hass?: Hass;
};

/**
 * Keeps the latest event of a subscription, for as long as its element is on the page.
 *
 * It subscribes again when the command changes or the connection returns. It retries by itself,
 * because after a restart Home Assistant accepts connections before the integration is set up.
 */
export class Live<T> implements ReactiveController {
  /** The latest event. It stays while the connection is lost. */
  value?: T;
  /** Why there is no subscription, in the user's language. */
  error?: string;
  /** Whether `value` came from a subscription that is still open. */
  current = false;

  private wanted?: string;
  private attached = false;
  private stop?: () => void;

  /** `merge` is for subscriptions whose events build on those before. */
  constructor(
    private readonly host: Host,
    private readonly command: () => Command | undefined,
    private readonly merge: (event: T, before: T | undefined) => T = (event) => event,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.attached = true;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.attached = false;
    this.close();
  }

  hostUpdate(): void {
    const { hass } = this.host;
    const command = this.command();
    const wanted = JSON.stringify(command);
    if (wanted !== this.wanted) {
      this.close();
      this.wanted = wanted;
      this.value = this.error = undefined;
    }
    if (this.attached && hass?.connected && command && !this.stop) this.open(hass, command);
  }

  private open(hass: Hass, command: Command): void {
    const connection: Connection = hass.connection;
    let open = true;
    let unsubscribe: (() => Promise<void>) | undefined;
    let retry: number | undefined;
    const restart = () => {
      this.close();
      this.host.requestUpdate();
    };
    const lose = () => {
      // The server has forgotten the subscription, and its number may be given to another.
      unsubscribe = undefined;
      this.current = false;
      this.host.requestUpdate();
    };
    const receive = (event: T) => {
      if (!open) return;
      this.value = this.merge(event, this.current ? this.value : undefined);
      this.current = true;
      this.error = undefined;
      this.host.requestUpdate();
    };

    connection.addEventListener("disconnected", lose);
    connection.addEventListener("ready", restart);
    this.stop = () => {
      open = false;
      clearTimeout(retry);
      // Later, because older connections skip a listener if one is removed while they call them.
      queueMicrotask(() => {
        connection.removeEventListener("disconnected", lose);
        connection.removeEventListener("ready", restart);
      });
      unsubscribe?.().catch(() => {});
    };
    connection.subscribeMessage<T>(receive, addressed(command), { resubscribe: false }).then(
      (end) => {
        if (open) unsubscribe = end;
        else end().catch(() => {});
      },
      async (thrown) => {
        const reason = await explain(hass, thrown);
        if (!open) return;
        this.error = reason;
        retry = window.setTimeout(restart, RETRY_MS);
        this.host.requestUpdate();
      },
    );
  }

  private close(): void {
    this.stop?.();
    this.stop = undefined;
    this.current = false;
  }
}
