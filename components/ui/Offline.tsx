"use client";

import { type ReactNode, useEffect, useState } from "react";
import styles from "./site.module.css";
import { sitePath } from "./site-path";

const SCOPE = sitePath("/");
const PROGRESS_INTERVAL = 400;

async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker?.getRegistration(SCOPE);
  return registration && new URL(registration.scope).pathname === SCOPE ? registration : undefined;
}

const ownCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.endsWith(location.origin + SCOPE));

/** Resolves once every file is saved, and tells the share that is saved meanwhile. */
async function saveSite(onProgress: (percent: number) => void): Promise<ServiceWorkerRegistration> {
  const { files } = (await (await fetch(sitePath("/offline.json"))).json()) as { files: number };
  const registration = await navigator.serviceWorker.register(sitePath("/sw.js"));
  while (registration.active?.state !== "activated") {
    if (!registration.installing && !registration.waiting && !registration.active)
      throw new Error("The worker gave up");
    const [name] = await ownCaches();
    if (name) onProgress(Math.floor((100 * (await (await caches.open(name)).keys()).length) / files));
    await new Promise((resolve) => setTimeout(resolve, PROGRESS_INTERVAL));
  }
  return registration;
}

/** Saves the site on this device when asked, and offers each new release once it has been saved whole. */
export function Offline(): ReactNode {
  const [registration, setRegistration] = useState<ServiceWorkerRegistration | null>();
  const [message, setMessage] = useState("");
  const [percent, setPercent] = useState<number>();
  const [release, setRelease] = useState<ServiceWorker | null>(null);

  useEffect(() => {
    ownRegistration().then(
      (found) => setRegistration(found ?? null),
      () => setRegistration(null),
    );
  }, []);

  useEffect(() => {
    if (!registration) return;
    const offer = (): void => setRelease(registration.active && registration.waiting);
    const watch = (): void => registration.installing?.addEventListener("statechange", offer);
    // Every open page follows, since the files that an old one would still ask for are gone. Work is in the address or in storage.
    const first = registration.active;
    const follow = (): void => void (first && navigator.serviceWorker.controller !== first && location.reload());
    offer();
    watch();
    registration.addEventListener("updatefound", watch);
    navigator.serviceWorker.addEventListener("controllerchange", follow);
    return () => {
      registration.removeEventListener("updatefound", watch);
      navigator.serviceWorker.removeEventListener("controllerchange", follow);
    };
  }, [registration]);

  async function save(): Promise<void> {
    if (!navigator.serviceWorker)
      return setMessage("This browser cannot save the site here. It needs an https address, outside a private window.");
    setPercent(0);
    setMessage("Saving…");
    try {
      setRegistration(await saveSite(setPercent));
      setMessage("");
    } catch {
      setMessage(
        "The site could not be saved. Check the connection and the free space on this device, then try again.",
      );
    }
    setPercent(undefined);
  }

  async function forget(): Promise<void> {
    await registration?.unregister();
    await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
    setRegistration(null);
  }

  const isSaved = Boolean(registration?.active);
  return (
    <div className="toolbar">
      <button
        type="button"
        className="button"
        disabled={registration === undefined || percent !== undefined}
        onClick={isSaved ? forget : save}
      >
        {isSaved ? "Remove offline copy" : "Save for offline"}
      </button>
      <span role="status">{isSaved ? "Saved on this device." : message}</span>
      {percent !== undefined && <progress aria-label="Files saved" max={100} value={percent} />}
      {release && (
        <div className={`notice toolbar ${styles.release}`} role="status">
          A new version is ready. Your work will be kept.
          <button
            type="button"
            className="button primary"
            onClick={() => release.postMessage({ type: "SKIP_WAITING" })}
          >
            Update
          </button>
          <button type="button" className="button quiet" onClick={() => setRelease(null)}>
            Later
          </button>
        </div>
      )}
    </div>
  );
}
